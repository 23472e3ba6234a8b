package org.fitxa.database;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.fitxa.threads.Daemons;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Asks the database twice a second whether it is there, on a connection of its own, which no load on the pool can
 * delay. It tells {@link Contact}, logs each change once, and has an embedded PostgreSQL that died started again.
 */
public final class Watch implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Watch.class);
    private static final int PAUSE_MILLIS = 500;
    private static final int SILENCE_SECONDS = 5;
    private static final String TOO_MANY_CONNECTIONS = "53300";

    private final DatabaseAddress address;
    private final @Nullable Reviver reviver;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(new Daemons("database-watch"));
    private volatile @Nullable Connection connection;

    /** {@code embedded} is the data folder, unless the database is external. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public Watch(DatabaseAddress address, @Nullable Path embedded) throws IOException {
        this.address = address;
        reviver = embedded == null ? null : new Reviver(DataFolder.in(embedded), EmbeddedDatabase.port(address));
        thread.scheduleWithFixedDelay(this::look, 0, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void look() {
        try {
            ask();
            if (Contact.outage().isPresent()) {
                LOG.warn("The database is back");
                Contact.restore();
            }
        } catch (SQLException | RuntimeException e) {
            hangUp();
            if (!thread.isShutdown()) {
                lost(e);
            }
        }
    }

    private void ask() throws SQLException {
        Connection kept = connection;
        if (kept != null) {
            try (Statement statement = kept.createStatement()) {
                statement.execute("select 1");
                return;
            } catch (SQLException e) {
                // After a failover the old connections are silent even though a new one would be answered.
                if (e.getCause() instanceof SocketTimeoutException) {
                    throw e;
                }
                hangUp();
            }
        }
        try {
            connection = address.connect(SILENCE_SECONDS);
        } catch (SQLException e) {
            if (!TOO_MANY_CONNECTIONS.equals(e.getSQLState())) {
                throw e;
            }
        }
    }

    private void lost(Exception cause) {
        Outage outage = reviver != null && reviver.lacksRoom() ? Outage.STARVED : Outage.AWAY;
        if (Contact.outage().orElse(null) != outage) {
            Contact.cut(outage);
            LOG.warnf(
                    "The database at %s is away%s: %s",
                    address,
                    outage == Outage.STARVED ? ", and its disk is full" : "",
                    cause.getCause() instanceof SocketTimeoutException
                            ? "no answer in " + SILENCE_SECONDS + " s"
                            : cause.getMessage());
        }
        if (reviver != null) {
            reviver.revive();
        }
    }

    private void hangUp() {
        Connection kept = connection;
        connection = null;
        try {
            if (kept != null) {
                kept.abort(Runnable::run);
            }
        } catch (SQLException e) {
            LOG.debug("The watch's connection did not close", e);
        }
    }

    /** Afterwards nothing starts PostgreSQL again. */
    @Override
    public void close() {
        thread.shutdownNow();
        try {
            if (reviver != null && !thread.awaitTermination(2L * SILENCE_SECONDS, TimeUnit.SECONDS)) {
                LOG.debug("The watch is still waiting for an answer");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        hangUp();
    }
}
