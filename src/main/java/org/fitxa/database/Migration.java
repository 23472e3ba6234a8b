package org.fitxa.database;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** One of the scripts in {@code db/migrations}, as Flyway notes it in a database that has run it. */
public record Migration(String script, int checksum) {
    /** The table of those notes. */
    public static final String HISTORY = "flyway_schema_history";

    private static final Pattern NAME = Pattern.compile("V([\\d._]+?)__[^/\\\\]+\\.sql");

    /** In the order in which they ran; none if the database is empty. */
    public static List<Migration> applied(Sql sql) {
        if (sql.first("select 1 where to_regclass(?) is not null", row -> true, HISTORY)
                .isEmpty()) {
            return List.of();
        }
        // Quarkus notes the script with its folder, and plain Flyway without.
        return sql.list(
                "select regexp_replace(script, '.*/', ''), checksum from " + HISTORY
                        + " where type = 'SQL' and version is not null and success order by installed_rank",
                row -> new Migration(row.getString(1), row.getInt(2)));
    }

    /** The first of them that this release does not have, which only a later release can have run. */
    public static Optional<Migration> unknown(List<Migration> migrations) {
        return migrations.stream()
                .filter(migration -> !NAME.matcher(migration.script).matches()
                        || Thread.currentThread().getContextClassLoader().getResource("migrations/" + migration.script)
                                == null)
                .findFirst();
    }

    public String version() {
        return NAME.matcher(script).replaceFirst("$1");
    }
}
