package org.fitxa.rules.checks.order;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fitxa.marc.Digits;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.checks.text.Forms;
import org.fitxa.rules.reading.Edits;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;

/** Things in order of their values. The repair moves them only among the places that they already hold. */
public final class Sorting {
    /** Numbers go by their size, and anything else by its characters. */
    private static final Comparator<String> NATURAL = Comparator.comparing(Sorting::sortable);

    private Sorting() {}

    private static String sortable(String text) {
        return Digits.value(text) < 0 ? text : "0".repeat(9 - text.length()) + text;
    }

    /** The fields that have the first selection under {@code by} are sorted by it, and then by the others. */
    public static Check fields(Settings settings) {
        List<Selection> by = settings.selections("by");
        return (sheet, faults) -> {
            List<Row> rows = by.get(0).rows(sheet);
            if (rows.size() < 2) {
                return;
            }
            Comparator<Row> order = by.stream()
                    .map(selection -> orderBy(selection.values(sheet)))
                    .reduce(Comparator::thenComparing)
                    .orElseThrow();
            List<Row> sorted = rows.stream().sorted(order).toList();
            int early = firstOutOfOrder(rows, order);
            if (early >= 0) {
                faults.add(Fault.at(rows.get(early).place(), "unsorted")
                        .about("order")
                        .fixedBy(Fix.of("sort", record -> moved(record, rows, sorted))));
            }
        };
    }

    private static Comparator<Row> orderBy(List<Value> values) {
        Map<Integer, String> keys = new HashMap<>();
        values.forEach(value -> keys.putIfAbsent(value.row().index(), value.text()));
        return Comparator.comparing(row -> keys.getOrDefault(row.index(), ""), NATURAL);
    }

    private static MarcRecord moved(MarcRecord record, List<Row> rows, List<Row> sorted) {
        return Edits.fields(record, fields -> {
            for (int i = 0; i < rows.size(); i++) {
                fields.set(
                        rows.get(i).index(), record.fields().get(sorted.get(i).index()));
            }
        });
    }

    /** The values of each field, which are whole subfields, are sorted. */
    public static Check subfields(Settings settings) {
        Selection at = settings.selection("at");
        return (sheet, faults) -> {
            for (List<Value> values : at.byField(sheet)) {
                List<String> texts = values.stream().map(Value::text).toList();
                int early = firstOutOfOrder(texts, NATURAL);
                if (early >= 0) {
                    List<String> sorted = texts.stream().sorted(NATURAL).toList();
                    faults.add(Fault.at(values.get(early).place(), "order", String.join(", ", sorted))
                            .comparedWith(values.get(early - 1))
                            .fixedBy(Fix.of("sort", record -> written(record, values, sorted))));
                }
            }
        };
    }

    private static MarcRecord written(MarcRecord record, List<Value> values, List<String> texts) {
        MarcRecord result = record;
        for (int i = 0; i < values.size(); i++) {
            result = values.get(i).write(result, texts.get(i));
        }
        return result;
    }

    /** The codes of a run of positions come before its blanks, with the letters in alphabetical order. */
    public static Check codes(Settings settings) {
        return Forms.correcting(settings, (sheet, text) -> {
            StringBuilder codes = new StringBuilder(text.replace("#", ""));
            int[] letters = codes.chars().filter(Character::isLetter).sorted().toArray();
            for (int i = 0, next = 0; i < codes.length(); i++) {
                if (Character.isLetter(codes.charAt(i))) {
                    codes.setCharAt(i, (char) letters[next++]);
                }
            }
            return text.contains("|") ? text : codes + "#".repeat(text.length() - codes.length());
        });
    }

    /** The first item that should come before its predecessor, or -1. */
    static <T> int firstOutOfOrder(List<T> items, Comparator<T> order) {
        for (int i = 1; i < items.size(); i++) {
            if (order.compare(items.get(i - 1), items.get(i)) > 0) {
                return i;
            }
        }
        return -1;
    }
}
