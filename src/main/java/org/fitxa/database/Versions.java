package org.fitxa.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** Refuses data that this release would misread, before anything is written to it. */
public final class Versions {
    /** The major version of the PostgreSQL in the jar, which can open no other's files. */
    public static final String EMBEDDED = "17";

    /** The first that knows a column's compression. */
    private static final int OLDEST_EXTERNAL = 14;

    private Versions() {}

    static void checkCluster(Path cluster) throws IOException {
        Path file = cluster.resolve("PG_VERSION");
        String found = Files.exists(file) ? Files.readString(file).strip() : EMBEDDED;
        if (!found.equals(EMBEDDED)) {
            throw new Failure(Message.of("versions.otherMajor", cluster, found, EMBEDDED));
        }
    }

    public static void check(DatabaseAddress address) {
        try (Connection connection = address.connect()) {
            checkServer(connection.getMetaData().getDatabaseMajorVersion());
            Sql sql = new Sql(connection);
            // A restore shows nothing until it commits, so its database would pass for a new one.
            if (sql.first("select 1 where pg_try_advisory_xact_lock_shared(hashtext('restore'))", row -> true)
                    .isEmpty()) {
                throw new Failure(Message.of("versions.restoring"));
            }
            Migration.unknown(Migration.applied(sql)).ifPresent(newer -> {
                throw new Failure(Message.of("versions.newerDatabase", newer.script()));
            });
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    /** Makes {@link #check} refuse the database until the transaction ends, and waits for any other restore. */
    public static void holdForRestore(Sql sql) {
        sql.run("select pg_advisory_xact_lock(hashtext('restore'))");
    }

    static void checkServer(int major) {
        if (major < OLDEST_EXTERNAL) {
            throw new Failure(Message.of("versions.oldServer", major, OLDEST_EXTERNAL));
        }
    }
}
