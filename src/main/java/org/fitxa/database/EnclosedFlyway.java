package org.fitxa.database;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.Objects;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Runs Flyway inside a transaction that it cannot end. Left to itself it commits each migration, and a restore that
 * failed would leave a schema with no records, which a server would take for a new catalogue.
 */
final class EnclosedFlyway {
    private EnclosedFlyway() {}

    static void migrate(Connection connection, String version) throws SQLException {
        Savepoint start = connection.setSavepoint();
        Connection enclosed = enclosed(connection, start);
        try {
            Flyway.configure()
                    .dataSource(new PGSimpleDataSource() {
                        @Override
                        public Connection getConnection() {
                            return enclosed;
                        }
                    })
                    .locations("classpath:migrations")
                    .failOnMissingLocations(true)
                    .target(version)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw e.getCause() instanceof SQLException cause ? cause : new SQLException(e.getMessage(), e);
        }
        connection.releaseSavepoint(start);
    }

    private static Connection enclosed(Connection connection, Savepoint start) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            try {
                return switch (method.getName()) {
                    case "commit", "setAutoCommit", "close" -> null;
                    case "rollback" -> {
                        connection.rollback(start);
                        yield null;
                    }
                    default -> method.invoke(connection, arguments);
                };
            } catch (InvocationTargetException e) {
                throw Objects.requireNonNullElse(e.getCause(), e);
            }
        };
        return (Connection) Proxy.newProxyInstance(
                EnclosedFlyway.class.getClassLoader(), new Class<?>[] {Connection.class}, handler);
    }
}
