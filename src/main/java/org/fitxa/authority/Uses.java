package org.fitxa.authority;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;

/** Which titles use an authority. A twin counts as a use. */
public final class Uses {
    private Uses() {}

    /** How many titles use any of these. */
    public static long count(Sql sql, Collection<Integer> ids) {
        return sql.list(
                        "select count(distinct bib) from heading_use where authority = any(?)",
                        row -> row.getLong(1),
                        (Object) ids.toArray(Integer[]::new))
                .get(0);
    }

    /** In the order of their numbers, from the first one after {@code after}. */
    public static List<StoredRecord> titles(Sql sql, int authority, int after, int limit) {
        return sorted(
                sql,
                sql.list(
                        "select bib from heading_use where authority = ? and bib > ? order by bib limit ?",
                        row -> row.getInt(1),
                        authority,
                        after,
                        limit));
    }

    /** The titles that have a heading which is linked to no authority. */
    public static List<StoredRecord> looseTitles(Sql sql, Heading heading, int after, int limit) {
        return sorted(
                sql,
                sql.list(
                        "select distinct bib from loose_heading where key = ? and type = ? and bib > ? order by bib limit ?",
                        row -> row.getInt(1),
                        heading.key(),
                        heading.type(),
                        after,
                        limit));
    }

    private static List<StoredRecord> sorted(Sql sql, List<Integer> ids) {
        return Catalogue.byIds(sql, Kind.BIBLIOGRAPHIC, ids).stream()
                .sorted(Comparator.comparing(StoredRecord::id))
                .toList();
    }
}
