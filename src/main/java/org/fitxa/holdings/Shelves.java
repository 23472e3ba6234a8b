package org.fitxa.holdings;

import java.util.Comparator;
import java.util.List;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;

/** The lists of holdings records that staff work on. Another's drafts are left out. */
public final class Shelves {
    public static final int PER_PAGE = Copies.MOST_AT_ONCE;

    public record Page(List<StoredRecord> records, boolean more) {}

    private Shelves() {}

    /** A library's copies of a title: the {@code marked} ones, and then the newest first. Pages count from 1. */
    public static Page of(Sql sql, int title, String library, List<Integer> marked, int page, User reader) {
        return page(
                sql,
                sql.list(
                        "select id from holding where bib = ? and library = ?"
                                + " order by id = any(?) desc, id desc offset ? limit ?",
                        row -> row.getInt(1),
                        title,
                        library,
                        marked.toArray(Integer[]::new),
                        (page - 1L) * PER_PAGE,
                        PER_PAGE + 1),
                reader);
    }

    /** The records without a title whose numbers come after this one. */
    public static Page unattached(Sql sql, int after, User reader) {
        return page(
                sql,
                sql.list(
                        "select id from holding where bib is null and id > ? order by id limit ?",
                        row -> row.getInt(1),
                        after,
                        PER_PAGE + 1),
                reader);
    }

    /** Counting stops at {@code most}, since a whole network's copies may be waiting for their titles. */
    public static int countUnattached(Sql sql, int most) {
        return sql.first(
                        "select count(*) from (select from holding where bib is null limit ?) some_of_them",
                        row -> row.getInt(1),
                        most)
                .orElse(0);
    }

    /** Those of these records that exist, in the order given. */
    public static List<StoredRecord> byIds(Sql sql, List<Integer> ids, User reader) {
        return Catalogue.byIds(sql, Kind.HOLDINGS, ids).stream()
                .filter(record -> !record.deleted() && record.isVisibleTo(reader))
                .sorted(Comparator.comparingInt(record -> ids.indexOf(record.id())))
                .toList();
    }

    private static Page page(Sql sql, List<Integer> ids, User reader) {
        return new Page(byIds(sql, ids.stream().limit(PER_PAGE).toList(), reader), ids.size() > PER_PAGE);
    }
}
