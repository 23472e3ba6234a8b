package org.fitxa.holdings;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fitxa.catalogue.SystemFields;
import org.fitxa.catalogue.Titn;
import org.fitxa.catalogue.Write;
import org.fitxa.database.Sql;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.MarcRecord;

/** The published titles that the 004 fields of a batch name. They are locked against deletion meanwhile. */
final class HeldTitles {
    private final boolean imported;
    private final SystemFields system;
    private final Set<Integer> existing = new HashSet<>();
    private final Map<String, Integer> bySourceNumber = new HashMap<>();

    private record Title(int id, String sourceNumber) {}

    HeldTitles(Sql sql, List<Write> writes, boolean imported, SystemFields system) {
        this.imported = imported;
        this.system = system;
        sql.each(
                "select id, coalesce(source_number, '') from record where kind = 'bibs' and not deleted"
                        + " and state <> 'draft' and (id = any(?) or source_number = any(?)) order by id for share",
                row -> new Title(row.getInt(1), row.getString(2)),
                title -> {
                    existing.add(title.id());
                    bySourceNumber.putIfAbsent(title.sourceNumber(), title.id());
                },
                writes.stream().flatMap(write -> titn(write.marc()).stream()).toArray(Integer[]::new),
                writes.stream()
                        .flatMap(write -> foreignNumbers(write.marc()).stream())
                        .toArray(String[]::new));
    }

    Optional<Integer> of(MarcRecord holding) {
        return titn(holding)
                .filter(existing::contains)
                .or(() -> foreignNumbers(holding).stream()
                        .filter(bySourceNumber::containsKey)
                        .map(bySourceNumber::get)
                        .findFirst());
    }

    /** The holding with the source of its 004 in front of the number, or {@code ()} when that is unknown. */
    static MarcRecord unattached(MarcRecord holding) {
        return holding.control("004")
                .filter(number -> !number.strip().startsWith("("))
                .flatMap(number -> SystemFields.qualified(holding, number))
                .map(number -> holding.with(new ControlField("004", number.startsWith("(") ? number : "()" + number)))
                .orElse(holding);
    }

    /** In a file from another system, 004 is that system's number, however much it looks like a TITN. */
    private Optional<Integer> titn(MarcRecord holding) {
        boolean foreign = imported
                && holding.control("001").isPresent()
                && system.ownNumber(holding).isEmpty();
        return foreign ? Optional.empty() : holding.control("004").flatMap(Titn::parse);
    }

    private List<String> foreignNumbers(MarcRecord holding) {
        String number =
                holding.control("004").orElse("").replaceAll("\\p{Cntrl}", "").strip();
        return imported && !number.isEmpty()
                ? List.of(SystemFields.qualified(holding, number).orElse(number), number.replaceFirst("^\\(\\)", ""))
                : List.of();
    }
}
