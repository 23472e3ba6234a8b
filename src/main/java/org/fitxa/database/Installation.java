package org.fitxa.database;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;

/** Facts about the installation as a whole, which every server that uses the database must agree on. */
@Singleton
public class Installation {
    /** The profile that the installation last served. */
    public static final String PROFILE = "profile";

    private final Database database;

    Installation(Database database) {
        this.database = database;
    }

    public Optional<String> get(String name) {
        return database.transaction(sql -> get(sql, name));
    }

    /** Reads a fact before the application has started, when the database may still be empty. */
    public static Optional<String> before(DatabaseAddress address, String name) {
        try (Connection connection = address.connect()) {
            Sql sql = new Sql(connection);
            return sql.first("select 1 where to_regclass('installation') is not null", row -> true)
                    .flatMap(migrated -> get(sql, name));
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    private static Optional<String> get(Sql sql, String name) {
        return sql.first("select value from installation where name = ?", row -> row.getString(1), name);
    }

    public void set(String name, String value) {
        database.run(sql -> sql.run(
                "insert into installation values (?, ?) on conflict (name) do update set value = excluded.value",
                name,
                value));
    }
}
