package org.fitxa.rules.checks.order;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fitxa.rules.Place;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Piece;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;

/** Subfields in order of their codes. When a repair moves one, the mark that introduces it moves too. */
public final class SubfieldOrder {
    private SubfieldOrder() {}

    /** The codes under {@code order} come in that order, which starts again at each further one of the first code. */
    public static Check ordered(Settings settings) {
        Selection at = settings.subject();
        String order = Parse.codes(settings.get("order"));
        String shown = order.chars().mapToObj(code -> "«" + (char) code + "»").collect(Collectors.joining(" "));
        return (sheet, faults) -> {
            for (Row row : at.rows(sheet)) {
                List<Value> values = row.values(order);
                Comparator<Value> ranks = ranks(values, order);
                int early = Sorting.firstOutOfOrder(values, ranks);
                if (early >= 0) {
                    List<Value> sorted = values.stream().sorted(ranks).toList();
                    faults.add(Fault.at(values.get(early).place(), "order", shown)
                            .about("order")
                            .fixedBy(Fix.subfields(row, "sort", "", pieces -> move(pieces, values, sorted))));
                }
            }
        };
    }

    private static Comparator<Value> ranks(List<Value> values, String order) {
        Map<Place, Integer> ranks = new HashMap<>();
        int starts = 0;
        for (Value value : values) {
            int rank = order.indexOf(value.code());
            starts += rank == 0 ? 1 : 0;
            ranks.put(value.place(), Math.max(1, starts) * order.length() + rank);
        }
        return Comparator.comparingInt(value -> ranks.getOrDefault(value.place(), 0));
    }

    private static void move(List<Piece> pieces, List<Value> values, List<Value> sorted) {
        List<Piece> old = List.copyOf(pieces);
        for (int i = 0; i < values.size(); i++) {
            pieces.set(
                    values.get(i).place().subfield(),
                    old.get(sorted.get(i).place().subfield()));
        }
    }

    /** Each subfield precedes all those under {@code before}, and follows those under {@code after} that do too. */
    public static Check placed(Settings settings) {
        Selection at = settings.subject();
        String before = Parse.codes(settings.get("before"));
        String after = settings.find("after").map(Parse::codes).orElse("");
        return (sheet, faults) -> {
            for (List<Value> values : at.byField(sheet)) {
                Value value = values.get(0);
                int index = value.place().subfield();
                int limit = value.row().values(before).stream()
                        .mapToInt(other -> other.place().subfield())
                        .min()
                        .orElse(Integer.MAX_VALUE);
                int earliest = value.row().values(after).stream()
                        .mapToInt(other -> other.place().subfield())
                        .filter(other -> other < limit)
                        .max()
                        .orElse(-1);
                if (index > limit || (index >= 0 && index < earliest)) {
                    int target = index > limit ? limit : earliest;
                    faults.add(Fault.at(value.place(), "misplaced")
                            .about("order")
                            .fixedBy(Fix.subfields(
                                    value.row(),
                                    "move",
                                    "«" + value.code() + "»",
                                    pieces -> pieces.add(target, pieces.remove(index)))));
                }
            }
        };
    }
}
