package org.fitxa.database;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Starts the embedded PostgreSQL again when it has died, on the port that it had, since the pool knows no other. */
final class Reviver {
    private static final Logger LOG = Logger.getLogger(Reviver.class);

    private final DataFolder folder;
    private final Control control;
    private final int port;
    private String lastFault = "";

    Reviver(DataFolder folder, int port) {
        this.folder = folder;
        this.port = port;
        control = new Control(folder);
    }

    boolean lacksRoom() {
        return folder.lacksRoom();
    }

    /** Does nothing while PostgreSQL runs, as it does when it is recovering by itself from the death of a child. */
    void revive() {
        if (lacksRoom()) {
            return;
        }
        try (FileChannel gate = folder.lockFile(EmbeddedDatabase.GATE)) {
            gate.lock();
            Optional<Postmaster> running = Postmaster.find(folder.cluster());
            if (running.isPresent()) {
                if (running.get().port() == port) {
                    return;
                }
                // A command came first, and started it where this server cannot follow.
                control.stop();
            }
            control.start(port);
            LOG.warn("PostgreSQL had stopped, and was started again");
            lastFault = "";
        } catch (InterruptedIOException | ClosedByInterruptException | FileLockInterruptionException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException e) {
            // The times and process numbers in it differ at each try.
            String fault = e.toString().replaceAll("\\d", "");
            if (!fault.equals(lastFault)) {
                LOG.warnf(
                        "PostgreSQL does not start; its log is in %s: %s",
                        folder.cluster().resolve("log"), e);
            }
            lastFault = fault;
        }
    }
}
