package org.fitxa.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fitxa.authority.Authority;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;

/** What other tables know of a batch of titles: their authorities, who holds them, and who catalogued them. */
final class Surroundings {
    /** A variant of a heading. */
    record Variant(String filing, String text) {}

    private final Map<Integer, Authority> authorities;
    private final Map<Integer, List<Variant>> variants = new HashMap<>();
    private final Map<Integer, List<String>> libraries = new HashMap<>();
    private final Map<Integer, List<String>> cataloguers = new HashMap<>();

    Surroundings(Sql sql, List<StoredRecord> records) {
        int[] titles = records.stream().mapToInt(StoredRecord::id).toArray();
        int[] touched = records.stream()
                .filter(record -> record.version() > 1 || record.createdBy() != null)
                .mapToInt(StoredRecord::id)
                .toArray();
        authorities = Authority.withTwins(
                sql,
                sql.list(
                        "select distinct authority from heading_use where bib = any(?)", row -> row.getInt(1), titles));
        gather(
                sql,
                variants,
                row -> new Variant(row.getString(2), row.getString(3)),
                "select authority, filing, text from authority_form where authority = any(?) and role = 'variant'",
                (Object) authorities.keySet().toArray(Integer[]::new));
        gather(
                sql,
                libraries,
                row -> row.getString(2),
                "select distinct bib, library from holding where bib = any(?) and not draft and library <> ''",
                titles);
        gather(
                sql,
                cataloguers,
                row -> row.getString(2),
                "select distinct v.id, lower(a.login) from (select id, saved_by, reason from record where kind = 'bibs' and id = any(?)"
                        + " union all select id, saved_by, reason from record_version where kind = 'bibs' and id = any(?)) v"
                        + " join account a on a.id = v.saved_by where v.reason = any(?)",
                touched,
                touched,
                Stream.of(Reason.values())
                        .filter(Reason::isEdit)
                        .map(Reason::id)
                        .toArray(String[]::new));
    }

    private static <T> void gather(
            Sql sql, Map<Integer, List<T>> lists, Sql.RowReader<T> value, String query, Object... values) {
        sql.each(
                query,
                row -> Map.entry(row.getInt(1), value.read(row)),
                entry -> lists.computeIfAbsent(entry.getKey(), key -> new ArrayList<>())
                        .add(entry.getValue()),
                values);
    }

    Map<Integer, Authority> authorities() {
        return authorities;
    }

    List<Variant> variants(Authority authority) {
        return variants.getOrDefault(authority.id(), List.of());
    }

    List<String> libraries(int title) {
        return libraries.getOrDefault(title, List.of());
    }

    List<String> cataloguers(int title) {
        return cataloguers.getOrDefault(title, List.of());
    }
}
