package org.fitxa.search;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.fitxa.database.Disk;

/** Tells an index that ran out of room when to try again. Opening it reads every file, so it must not try in vain. */
final class Room {
    private static final long LEAST = 8 << 20;
    private static final Duration BETWEEN_TRIES = Duration.ofMinutes(10);

    private final Path folder;
    private final long atFault;
    private final Instant since = Instant.now();

    Room(Path folder) {
        this.folder = folder;
        // A merge may fail with much room left, once its unfinished files are gone.
        atFault = Disk.room(folder);
    }

    boolean isWorthTrying() {
        long now = Disk.room(folder);
        return now - LEAST >= atFault
                || (now >= LEAST && since.plus(BETWEEN_TRIES).isBefore(Instant.now()));
    }
}
