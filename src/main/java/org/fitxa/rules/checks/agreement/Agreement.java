package org.fitxa.rules.checks.agreement;

import java.util.List;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Place;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Piece;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;

/** A value against another of the record, or of its stored version. */
public final class Agreement {
    private Agreement() {}

    /**
     * Each value equals one of those under {@code with}, when there are any. The repair puts the first of them, or
     * with {@code repair-other} changes that one instead.
     */
    public static Check agrees(Settings settings) {
        Selection at = settings.subject();
        Selection with = settings.selection("with");
        boolean repairOther = settings.flag("repair-other");
        return (sheet, faults) -> {
            List<Value> values = at.values(sheet);
            List<Value> others = values.isEmpty() ? List.of() : with.values(sheet);
            for (Value value : values) {
                if (!others.isEmpty()
                        && others.stream().noneMatch(other -> other.text().equals(value.text()))) {
                    Value other = others.get(0);
                    Fault fault = disagreement(sheet, value, other, other.text());
                    faults.add(repairOther ? fault.fixedBy(putElsewhere(sheet, other, value.text())) : fault);
                }
            }
        };
    }

    private static Fix putElsewhere(Sheet sheet, Value other, String text) {
        return Fix.of("putAt", record -> other.write(record, text), text, sheet.name(other.place()));
    }

    /** A value that should be {@code right} because of another. The repair puts that. */
    public static Fault disagreement(Sheet sheet, Value value, Value other, String right) {
        return Fault.of(value, "disagrees", sheet.name(other.place()), Value.excerpt(right))
                .comparedWith(other)
                .fixedBy(Fix.put(value, right));
    }

    /** The values are those of the stored version, when there is one. If {@code optional}, they may be left out. */
    public static Check unchanged(Settings settings) {
        List<Selection> selections = settings.selections("at");
        boolean optional = settings.flag("optional");
        return (sheet, faults) -> {
            MarcRecord previous = sheet.context().previous();
            if (previous == null) {
                return;
            }
            Sheet stored = sheet.of(previous);
            for (Selection at : selections) {
                List<Value> now = at.values(sheet);
                if (optional && now.isEmpty()) {
                    continue;
                }
                List<String> before = texts(at.values(stored));
                if (!texts(now).equals(before) && !at.isUnreadable(sheet) && !at.isUnreadable(stored)) {
                    Place place =
                            now.isEmpty() ? sheet.placeOf(at.tag()) : now.get(0).place();
                    faults.add(Fault.at(place, "changed", String.join(" ", before)));
                }
            }
        };
    }

    private static List<String> texts(List<Value> values) {
        return values.stream().map(Value::text).toList();
    }

    /** A library that changes a stored record is the last one named in its 040. The repair adds a $d. */
    public static Check modifiedBy() {
        return (sheet, faults) -> {
            String library = sheet.context().library();
            MarcRecord previous = sheet.context().previous();
            if (library == null
                    || previous == null
                    || previous.equals(sheet.record())
                    || sheet.rows("040").isEmpty()) {
                return;
            }
            Row row = sheet.rows("040").get(0);
            List<String> modifiers = texts(row.values("d"));
            List<String> last =
                    modifiers.isEmpty() ? texts(row.values("a")) : List.of(modifiers.get(modifiers.size() - 1));
            if (!last.contains(library)) {
                faults.add(Fault.at(row.place(), "needsValue", "T040 «d»", library)
                        .about("$d")
                        .fixedBy(Fix.addSubfield(row, Piece.of('d', library), "")));
            }
        };
    }
}
