package org.fitxa.database;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** Where a PostgreSQL database is, and how to log in to it. */
public record DatabaseAddress(String url, String user, String password) {
    private static final String SCHEME = "jdbc:postgresql:";
    private static final int SILENCE_SECONDS = 10;

    /** The external server that {@code FITXA_DB_URL} names, if it is set. */
    public static Optional<DatabaseAddress> external(Map<String, String> environment) {
        String url = environment.getOrDefault("FITXA_DB_URL", "").strip();
        if (url.isEmpty()) {
            return Optional.empty();
        }
        if (!url.startsWith(SCHEME)) {
            throw new Failure(Message.of("database.badUrl"));
        }
        return Optional.of(new DatabaseAddress(
                url, environment.getOrDefault("FITXA_DB_USER", ""), environment.getOrDefault("FITXA_DB_PASSWORD", "")));
    }

    public Connection connect() throws SQLException {
        return connect(0);
    }

    /** A connection that gives up on a server that is silent for this long, or never with 0. */
    Connection connect(int seconds) throws SQLException {
        Properties settings = new Properties();
        if (!user.isEmpty()) {
            settings.put("user", user);
        }
        if (!password.isEmpty()) {
            settings.put("password", password);
        }
        settings.put("socketTimeout", String.valueOf(seconds));
        if (seconds > 0) {
            settings.put("connectTimeout", String.valueOf(seconds));
        }
        return DriverManager.getConnection(url, settings);
    }

    /** Fails with the server's own reason unless the database answers and can hold any text. */
    public void verify() {
        try (Connection connection = connect(SILENCE_SECONDS)) {
            String encoding = new Sql(connection)
                    .first("show server_encoding", row -> row.getString(1))
                    .orElseThrow();
            if (!encoding.equals("UTF8")) {
                throw new Failure(Message.of("database.notUtf8", encoding));
            }
        } catch (SQLException e) {
            throw new Failure(Message.of("database.unreachable", this, String.valueOf(e.getMessage())), e);
        }
    }

    public Map<String, String> quarkusSettings() {
        // Configuration would expand a ${…} in a password.
        return Map.of(
                "quarkus.datasource.jdbc.url", url.replace("${", "\\${"),
                "quarkus.datasource.username", user,
                "quarkus.datasource.password", password.replace("${", "\\${"));
    }

    /** The address without its parameters, which may hold a password. */
    @Override
    public String toString() {
        return url.replaceAll("\\?.*", "");
    }
}
