package org.fitxa.backup;

import java.util.List;
import java.util.stream.Collectors;
import org.fitxa.database.Migration;
import org.fitxa.database.Sql;

/** The tables and sequences of Fitxa's schema, as the database itself lists them. */
final class Relations {
    /** What an extension brought is not the catalogue's. */
    private static final String OWN = """
            c.relnamespace = coalesce(
                (select relnamespace from pg_class where oid = to_regclass('%s')),
                (select oid from pg_namespace where nspname = current_schema()))
            and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')
            """.formatted(Migration.HISTORY);

    /** A condition on {@code pg_class c}. Flyway's history is left out: migrating writes it again. */
    static final String IS_TABLE = OWN + " and c.relkind = 'r' and c.relname <> '" + Migration.HISTORY + "'";

    /**
     * @param quoted its name as SQL writes it
     * @param columns all but those that the database computes
     */
    record Relation(String name, String quoted, List<String> columns) {}

    private Relations() {}

    static List<Relation> tables(Sql sql) {
        return where(sql, IS_TABLE);
    }

    static List<Relation> sequences(Sql sql) {
        return where(sql, OWN + " and c.relkind = 'S'");
    }

    static List<Relation> all(Sql sql) {
        return where(sql, OWN + " and c.relkind in ('r', 'p', 'v', 'm', 'f', 'S')");
    }

    private static List<Relation> where(Sql sql, String condition) {
        return sql.list(
                "select c.relname, c.oid::regclass::text, array(select attname::text from pg_attribute where attrelid = c.oid"
                        + " and attnum > 0 and not attisdropped and attgenerated = '' order by attnum)"
                        + " from pg_class c where " + condition + " order by c.relname",
                row -> new Relation(row.getString(1), row.getString(2), List.of((String[])
                        row.getArray(3).getArray())));
    }

    static String quoted(List<String> columns) {
        return columns.stream()
                .map(column -> '"' + column.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(", "));
    }
}
