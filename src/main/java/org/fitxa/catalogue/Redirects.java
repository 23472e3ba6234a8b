package org.fitxa.catalogue;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;

/** The numbers of records that were merged into others. */
public final class Redirects {
    private Redirects() {}

    /** Numbers that led to {@code from} lead straight to {@code to} as well. */
    public static void add(Sql sql, Kind kind, int from, int to) {
        sql.run("delete from redirect where kind = ? and id in (?, ?)", kind.id(), from, to);
        sql.run("update redirect set target = ? where kind = ? and target = ?", to, kind.id(), from);
        sql.run("insert into redirect values (?, ?, ?)", kind.id(), from, to);
    }

    /** A merged record that is brought back has its own number again. */
    static void dropForRevived(Batch batch) {
        batch.sql()
                .batch(
                        "delete from redirect where kind = ? and id = ?",
                        batch.writes().stream().filter(Write::revives).toList(),
                        write -> Sql.row(write.kind().id(), write.id()));
    }

    /** Where each of these numbers leads, for those that lead elsewhere. */
    public static Map<Integer, Integer> of(Sql sql, Kind kind, Collection<Integer> ids) {
        Map<Integer, Integer> targets = new HashMap<>();
        if (!ids.isEmpty()) {
            sql.each(
                    "select id, target from redirect where kind = ? and id = any(?)",
                    row -> Map.entry(row.getInt(1), row.getInt(2)),
                    entry -> targets.put(entry.getKey(), entry.getValue()),
                    kind.id(),
                    ids.toArray(Integer[]::new));
        }
        return targets;
    }
}
