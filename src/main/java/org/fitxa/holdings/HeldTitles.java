package org.fitxa.holdings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Redirects;
import org.fitxa.catalogue.SystemFields;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;

/** The published titles that the 004 fields of a batch name. They are locked against deletion meanwhile. */
final class HeldTitles {
    private final boolean imported;
    private final SystemFields system;
    private final Map<Integer, Title> byId = new HashMap<>();
    private final Map<String, Title> bySourceNumber = new HashMap<>();
    private final Map<Integer, Integer> mergedInto;

    private record Title(int id, String sourceNumber, boolean deleted) {}

    HeldTitles(Sql sql, List<MarcRecord> holdings, boolean imported, SystemFields system) {
        this.imported = imported;
        this.system = system;
        List<TitleNumber> foreign =
                holdings.stream().flatMap(holding -> foreign(holding).stream()).toList();
        load(
                sql,
                Stream.concat(
                        holdings.stream().flatMap(holding -> titn(holding).stream()),
                        foreign.stream().flatMap(number -> number.titn(system.agency()).stream())),
                foreign.stream().flatMap(number -> number.spellings().stream()));
        mergedInto = Redirects.of(
                sql,
                Kind.BIBLIOGRAPHIC,
                byId.values().stream().filter(Title::deleted).map(Title::id).toList());
        if (!mergedInto.isEmpty()) {
            load(sql, mergedInto.values().stream(), Stream.empty());
        }
    }

    private void load(Sql sql, Stream<Integer> ids, Stream<String> sourceNumbers) {
        sql.each(
                "select id, coalesce(source_number, ''), deleted from record where kind = 'bibs' and state <> 'draft'"
                        + " and id = any(? || array(select id from record where " + Catalogue.ARRIVED_AS
                        + " = 'bibs')) order by id for share",
                row -> new Title(row.getInt(1), row.getString(2), row.getBoolean(3)),
                title -> {
                    byId.put(title.id(), title);
                    bySourceNumber.merge(title.sourceNumber(), title, (old, next) -> old.deleted() ? next : old);
                },
                ids.toArray(Integer[]::new),
                sourceNumbers.toArray(String[]::new));
    }

    /** The title that a holding names, or the one that it has since been merged into. */
    Optional<Integer> of(MarcRecord holding) {
        return titn(holding)
                .map(byId::get)
                .or(() -> foreign(holding).flatMap(this::arrivedAs))
                .map(title -> byId.get(mergedInto.getOrDefault(title.id(), title.id())))
                .filter(title -> !title.deleted())
                .map(Title::id);
    }

    private Optional<Title> arrivedAs(TitleNumber number) {
        Optional<Integer> titn = number.titn(system.agency());
        // A new title that happened to be given the awaited TITN is not the awaited title.
        return titn.isPresent()
                ? titn.map(byId::get)
                        .filter(title -> TitleNumber.read(title.sourceNumber(), "")
                                .titn(system.agency())
                                .equals(titn))
                : number.spellings().stream()
                        .flatMap(spelling -> Stream.ofNullable(bySourceNumber.get(spelling)))
                        .findFirst();
    }

    /** In a file from another system, 004 is that system's number, however much it looks like a TITN. */
    Optional<Integer> titn(MarcRecord holding) {
        boolean othersRecord = imported
                && holding.control("001").isPresent()
                && system.ownNumber(holding).isEmpty();
        return othersRecord ? Optional.empty() : Holding.title(holding);
    }

    private Optional<TitleNumber> foreign(MarcRecord holding) {
        return imported || Holding.title(holding).isEmpty() ? TitleNumber.of(holding) : Optional.empty();
    }
}
