package org.fitxa.faults;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Server;

/** A connection to a server's database that holds locks, so that work stops at a known point. */
class Hold implements AutoCloseable {
    private final Connection connection;

    Hold(Server server, String locking) {
        try {
            connection = server.database().connect();
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
        run(locking);
    }

    /** Waits until this many sessions are waiting for it. */
    final void awaitWaiting(int count) {
        Patience.until(count + " to wait for a lock", () -> waiting().size() >= count);
    }

    /** The process numbers of the sessions that wait for it. */
    final List<String> waiting() {
        return run("select pid from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))");
    }

    final List<String> run(String text) {
        return Server.sql(connection, text);
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }
}
