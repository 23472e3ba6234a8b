package org.fitxa.holdings;

import jakarta.inject.Singleton;
import java.time.Year;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.PublicView;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.holdings.statements.Coverage;
import org.fitxa.holdings.statements.Statement;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;

/** Who holds a title, as patrons may know it: no draft counts. */
@Singleton
public class Holders {
    private final LocalHoldings local;

    private record Tally(int records, Coverage coverage) {}

    Holders(LocalHoldings local) {
        this.local = local;
    }

    /** The libraries with a holdings record or a local field, by name. It reads none of the records. */
    public List<Holder> of(Sql sql, StoredRecord title) {
        Map<String, Tally> tallies = new HashMap<>();
        sql.each(
                "select library, count(*), coalesce(string_agg(distinct years, ' '), '') from holding"
                        + " where bib = ? and not draft group by library",
                row -> Map.entry(row.getString(1), new Tally(row.getInt(2), coverage(row.getString(3)))),
                entry -> tallies.put(entry.getKey(), entry.getValue()),
                title.id());
        Map<String, List<LocalHolding>> fields =
                local.of(PublicView.of(title.marc())).stream().collect(Collectors.groupingBy(LocalHolding::library));
        fields.keySet().forEach(code -> tallies.putIfAbsent(code, new Tally(0, Coverage.NONE)));
        Map<String, String> names = Libraries.names(sql, tallies.keySet());

        Map<String, Holder> byName = new TreeMap<>();
        tallies.forEach((code, tally) -> {
            List<LocalHolding> own = fields.getOrDefault(code, List.of());
            Coverage coverage = own.stream()
                    .map(each -> Statement.coverage(each.statements()))
                    .reduce(tally.coverage(), Coverage::plus);
            String name = names.getOrDefault(code, code);
            byName.put(
                    Folding.key(name) + "\t" + code,
                    new Holder(code, name, tally.records(), own, coverage.closedAt(lastYear(title.marc()))));
        });
        return List.copyOf(byName.values());
    }

    /** Where an open run ends: with a serial that has ceased (008/06 and 11-14), or else today. */
    private static int lastYear(MarcRecord title) {
        int now = Year.now(ZoneId.systemDefault()).getValue();
        return title.control("008")
                .filter(codes -> codes.matches("(?s).{6}d.{4}[0-9]{4}.*"))
                .map(codes -> Math.min(now, Integer.parseInt(codes.substring(11, 15))))
                .orElse(now);
    }

    private static Coverage coverage(String stored) {
        return stored.isEmpty()
                ? Coverage.NONE
                : Arrays.stream(stored.split(" ")).map(Coverage::stored).reduce(Coverage.NONE, Coverage::plus);
    }

    /** Up to {@code limit} published records of each of these libraries, oldest first and in their public view. */
    public static Map<String, List<MarcRecord>> records(
            Sql sql, int title, List<String> libraries, int offset, int limit) {
        List<Integer> ids = libraries.isEmpty()
                ? List.of()
                : sql.list(
                        "select id from unnest(?) code, lateral (select id from holding where bib = ? and library = code"
                                + " and not draft order by id offset ? limit ?) page",
                        row -> row.getInt(1),
                        libraries.toArray(String[]::new),
                        title,
                        offset,
                        limit);
        return Catalogue.byIds(sql, Kind.HOLDINGS, ids).stream()
                .filter(record -> !record.deleted())
                .sorted(Comparator.comparingInt(StoredRecord::id))
                .map(record -> PublicView.of(record.marc()))
                .collect(Collectors.groupingBy(Holding::library));
    }
}
