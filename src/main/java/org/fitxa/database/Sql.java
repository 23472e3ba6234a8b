package org.fitxa.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/** Statements in one transaction. Values always travel as parameters. */
public final class Sql {
    private static final int ROWS_PER_FETCH = 500;

    private static final int COPIED_AT_ONCE = 32_000;

    private final Connection connection;

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    Sql(Connection connection) {
        this.connection = connection;
    }

    /** The parameters of one row of a batch. */
    public static @Nullable Object[] row(@Nullable Object... values) {
        return values;
    }

    /** Hands over the rows one by one, without holding them all in memory. */
    public <T> void each(String query, RowReader<T> reader, Consumer<T> consumer, @Nullable Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            bind(statement, values);
            statement.setFetchSize(ROWS_PER_FETCH);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    consumer.accept(reader.read(rows));
                }
            }
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    public <T> List<T> list(String query, RowReader<T> reader, @Nullable Object... values) {
        List<T> rows = new ArrayList<>();
        each(query, reader, rows::add, values);
        return rows;
    }

    public <T> Optional<T> first(String query, RowReader<T> reader, @Nullable Object... values) {
        return list(query, reader, values).stream().findFirst();
    }

    /** Runs a statement and answers how many rows it changed, or -1 if it was a query. */
    public int run(String statementText, @Nullable Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(statementText)) {
            bind(statement, values);
            statement.execute();
            return statement.getUpdateCount();
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    public <T> void batch(String statementText, Collection<T> items, Function<T, @Nullable Object[]> parameters) {
        if (items.isEmpty()) {
            return;
        }
        try (PreparedStatement statement = connection.prepareStatement(statementText)) {
            for (T item : items) {
                bind(statement, parameters.apply(item));
                statement.addBatch();
            }
            statement.executeBatch();
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    /**
     * Adds rows by COPY, which costs PostgreSQL far less than inserts. {@code table} may list columns in brackets, and
     * {@link CopyRows} says what their values may be.
     */
    public <T> void insert(String table, Collection<T> items, Function<T, @Nullable Object[]> values) {
        if (items.isEmpty()) {
            return;
        }
        try {
            CopyIn copy = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy " + table + " from stdin (format binary)");
            try {
                CopyRows rows = new CopyRows();
                for (T item : items) {
                    rows.add(values.apply(item));
                    if (rows.length() > COPIED_AT_ONCE) {
                        rows.sendTo(copy);
                    }
                }
                rows.end();
                rows.sendTo(copy);
                copy.endCopy();
            } finally {
                if (copy.isActive()) {
                    copy.cancelCopy();
                }
            }
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            statement.setObject(i + 1, value instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : value);
        }
    }
}
