package org.fitxa.rules.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Positions;
import org.fitxa.marc.Subfield;
import org.fitxa.rules.Place;

/**
 * A text that a rule looks at, and the way to write another in its place. In indicators and fixed positions a blank
 * reads and is written as {@code #}.
 *
 * @param code the subfield's code, or a space
 */
public record Value(Row row, Place place, char code, String text, BiFunction<MarcRecord, String, MarcRecord> writer) {
    private static final int LONGEST_QUOTED = 60;

    /** A whole field, or something worked out from it, which cannot be written back. */
    public static Value of(Row row, String text) {
        return new Value(row, row.place(), ' ', text, (record, ignored) -> record);
    }

    public static Value indicator(Row row, DataField field, int number) {
        return new Value(
                row,
                row.place().atIndicator(number),
                ' ',
                shown(String.valueOf(field.indicator(number))),
                (record, text) -> Edits.data(
                        record,
                        row.index(),
                        old -> old.withIndicator(number, stored(text).charAt(0))));
    }

    public static Value positions(Row row, ControlField field, int first, int last) {
        int length = last - first + 1;
        return new Value(
                row,
                row.place().atPositions(first, last),
                ' ',
                shown(field.at(first, last)),
                (record, text) ->
                        Edits.positions(record, row.index(), first, Positions.read(stored(text), 0, length - 1)));
    }

    static List<Value> subfields(Row row, DataField field) {
        List<Value> values = new ArrayList<>(field.subfields().size());
        for (int i = 0; i < field.subfields().size(); i++) {
            Subfield subfield = field.subfields().get(i);
            if (!subfield.holdsNothing()) {
                int index = i;
                Typed typed = Typed.of(field, i);
                values.add(new Value(
                        row,
                        row.place().atSubfield(i),
                        subfield.code(),
                        typed.text(),
                        (record, text) -> Edits.subfield(record, row.index(), index, typed.with(text))));
            }
        }
        return values;
    }

    public static String shown(String codes) {
        return codes.replace(' ', '#');
    }

    private static String stored(String codes) {
        return codes.replace('#', ' ');
    }

    public MarcRecord write(MarcRecord record, String newText) {
        return writer.apply(record, newText);
    }

    /** A subfield with its marks, as it was typed. */
    public Value asTyped() {
        if (place.subfield() < 0 || !(row.field() instanceof DataField data)) {
            return this;
        }
        String whole = data.subfields().get(place.subfield()).value();
        return new Value(
                row,
                place,
                code,
                whole,
                (record, other) -> Edits.subfield(record, row.index(), place.subfield(), other));
    }

    /** A stretch of the text. That of a run of positions points at just those positions. */
    public Value part(int start, int end) {
        int first = place.first();
        return new Value(
                row,
                first >= 0 && start < end ? place.atPositions(first + start, first + end - 1) : place,
                code,
                text.substring(start, end),
                (record, other) -> write(record, text.substring(0, start) + other + text.substring(end)));
    }

    /** What this value stands for, such as the code of a term. */
    public Value meaning(String meaning) {
        return new Value(row, place, code, meaning, (record, ignored) -> record);
    }

    /** The text, cut short for a message. */
    public String excerpt() {
        return excerpt(text);
    }

    public static String excerpt(String text) {
        if (text.length() <= LONGEST_QUOTED) {
            return text;
        }
        int end = Character.isLowSurrogate(text.charAt(LONGEST_QUOTED)) ? LONGEST_QUOTED - 1 : LONGEST_QUOTED;
        return text.substring(0, end) + "…";
    }

    /** The text's letters and digits in lower case, by which two wordings count as the same. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (Character.isLetterOrDigit(c)) {
                key.appendCodePoint(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }
}
