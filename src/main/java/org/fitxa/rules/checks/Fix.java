package org.fitxa.rules.checks;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.reading.Edits;
import org.fitxa.rules.reading.Piece;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Value;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** A change to the record that was checked, and the words for its button. */
public record Fix(Text label, UnaryOperator<MarcRecord> change) {
    private static final int LONGEST_ON_BUTTON = 28;

    public static Fix of(String key, UnaryOperator<MarcRecord> change, Object... values) {
        return new Fix(Message.of("rules.fix." + key, values), change);
    }

    /** Writes a new text in place of a value. Nothing is offered that would leave it empty or as it is. */
    public static @Nullable Fix put(Value value, @Nullable String text) {
        if (text == null || text.isBlank() || text.equals(value.text())) {
            return null;
        }
        return of(text.length() > LONGEST_ON_BUTTON ? "correct" : "put", record -> value.write(record, text), text);
    }

    public static Fix add(Field field) {
        return of("add", record -> record.plus(field), "T" + field.tag());
    }

    /** Adds, after the value's field, a copy of it that has another text there. */
    public static Fix addCopy(Value value, String text) {
        int index = value.row().index();
        return of(
                "add",
                record -> Edits.fields(
                        record,
                        fields -> fields.add(
                                index + 1, value.write(record, text).fields().get(index))),
                text);
    }

    /** Adds a subfield ahead of the first with a code under {@code before}, or last. An empty one gives way to it. */
    public static Fix addSubfield(Row row, Piece added, String before) {
        return subfields(row, "add", "«" + added.code() + "» " + added.body(), pieces -> {
            pieces.removeIf(
                    piece -> piece.code() == added.code() && piece.body().isBlank());
            int index = 0;
            while (index < pieces.size() && before.indexOf(pieces.get(index).code()) < 0) {
                index++;
            }
            pieces.add(index, added);
        });
    }

    public static Fix recode(Value value, char code) {
        int index = value.place().subfield();
        return subfields(value.row(), "recode", "«" + code + "»", pieces -> {
            Piece old = pieces.get(index);
            pieces.set(index, new Piece(old.introduction(), code, old.body()));
        });
    }

    /** Makes a subfield of each text, with the value's code and in its place. */
    public static Fix split(Value value, List<String> texts) {
        int index = value.place().subfield();
        return subfields(value.row(), "split", "", pieces -> {
            pieces.remove(index);
            pieces.addAll(
                    index,
                    texts.stream().map(text -> Piece.of(value.code(), text)).toList());
        });
    }

    /** Removes the subfield, or the whole field when the value is no subfield or its only one. */
    public static Fix remove(Value value) {
        int index = value.place().subfield();
        if (index < 0 || value.row().values().size() == 1) {
            return removeField(value.row());
        }
        return subfields(value.row(), "remove", "«" + value.code() + "»", pieces -> pieces.remove(index));
    }

    public static Fix removeField(Row row) {
        return of("remove", record -> Edits.remove(record, row.index()), "T" + row.tag());
    }

    /** Rearranges a field's subfields, each of which takes along the marks that introduce it. */
    public static Fix subfields(Row row, String key, Object value, Consumer<List<Piece>> change) {
        return of(key, record -> Edits.rearrange(record, row.index(), change), value);
    }

    public Fix after(Fix first) {
        return new Fix(label, record -> change.apply(first.change.apply(record)));
    }
}
