package org.fitxa.search;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Puts off the indexing of bulk changes while a heading is being carried to its titles. Side by side, the job, the
 * index and the merges that it sets off fill a small server, and the job takes up to twice as long.
 */
final class Deferral {
    /** A longer job, or one that is stuck, has the index beside it from then on. */
    static final Duration LONGEST = Duration.ofSeconds(30);

    /** With so many cores, nothing need wait. */
    private static final int ENOUGH_CORES = 4;

    private final boolean crowded;
    private @Nullable Instant began;

    Deferral(int cores) {
        crowded = cores < ENOUGH_CORES;
    }

    boolean isAllowed(Instant now) {
        return crowded && (began == null || now.isBefore(began.plus(LONGEST)));
    }

    void putOff(Instant now) {
        began = began == null ? now : began;
    }

    /** Whether searches still lack something that was put off. */
    boolean isOwed() {
        return began != null;
    }

    void settle() {
        began = null;
    }
}
