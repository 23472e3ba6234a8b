package org.fitxa.database;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * A transaction on a connection of its own, for work on the whole database without the application. Closing it undoes
 * whatever was not committed, migrations included.
 */
public final class LongTransaction implements AutoCloseable {
    /** No limit on time, whatever the server sets for its users, and values spelled alike on every server. */
    private static final String SETTINGS = """
            select set_config(name, value, false) from pg_settings join (values
                ('statement_timeout', '0'), ('lock_timeout', '0'), ('transaction_timeout', '0'),
                ('idle_in_transaction_session_timeout', '0'), ('default_transaction_isolation', 'read committed'),
                ('row_security', 'off'), ('TimeZone', 'UTC'), ('IntervalStyle', 'postgres'),
                ('extra_float_digits', '3'), ('bytea_output', 'hex')) wanted (name, value) using (name)""";

    private final Connection connection;

    private LongTransaction(Connection connection) {
        this.connection = connection;
    }

    public static LongTransaction open(DatabaseAddress address) {
        try {
            Connection connection = address.connect();
            try {
                // Building an index is silent for minutes.
                connection.setNetworkTimeout(Runnable::run, 0);
                new Sql(connection).run(SETTINGS);
                connection.setAutoCommit(false);
                return new LongTransaction(connection);
            } catch (SQLException | RuntimeException e) {
                connection.close();
                throw e;
            }
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    /** Waits while a PostgreSQL that has crashed recovers. Told to stop meanwhile, it can hang for good. */
    public static void awaitRecovery(DatabaseAddress address) {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(2));
        while (Instant.now().isBefore(deadline)) {
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
            try {
                address.connect().close();
                return;
            } catch (SQLException e) {
                if (!"57P03".equals(e.getSQLState())) {
                    return;
                }
            }
        }
    }

    public Sql sql() {
        return new Sql(connection);
    }

    /** Runs a statement as it is written: a question mark in it is no parameter. */
    public void execute(String text) {
        try (Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            statement.execute(text);
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    /** Answers the number of rows. */
    public long copyOut(String statement, OutputStream rows) throws IOException {
        try {
            return copier().copyOut(statement, rows);
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    /** Answers the number of rows. */
    public long copyIn(String statement, InputStream rows) throws IOException {
        try {
            return copier().copyIn(statement, rows);
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    private CopyManager copier() throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }

    /** Runs this release's migrations up to a version, or to {@code latest}. */
    public void migrate(String version) {
        try {
            EnclosedFlyway.migrate(connection, version);
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    /** What is run afterwards is a new transaction. */
    public void commit() {
        try {
            connection.commit();
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    /** Makes the work of another thread fail at once. */
    public void abort() {
        try {
            if (!connection.isClosed()) {
                connection.unwrap(PGConnection.class).cancelQuery();
                connection.abort(Runnable::run);
            }
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }
}
