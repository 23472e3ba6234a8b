package org.fitxa.rules.checks;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.fitxa.marc.DataField;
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

    public static Fix of(String key, Object value, UnaryOperator<MarcRecord> change) {
        return new Fix(Message.of("rules.fix." + key, value), change);
    }

    /** Writes a new text in place of a value. Nothing is offered that would leave it empty or as it is. */
    public static @Nullable Fix put(Value value, @Nullable String text) {
        if (text == null || text.isBlank() || text.equals(value.text())) {
            return null;
        }
        return of(text.length() > LONGEST_ON_BUTTON ? "correct" : "put", text, record -> value.write(record, text));
    }

    public static Fix add(DataField field) {
        return of("add", "T" + field.tag(), record -> record.plus(field));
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
        return of("remove", "T" + row.tag(), record -> Edits.remove(record, row.index()));
    }

    /** Rearranges a field's subfields, each of which takes along the marks that introduce it. */
    public static Fix subfields(Row row, String key, Object value, Consumer<List<Piece>> change) {
        return of(key, value, record -> Edits.rearrange(record, row.index(), change));
    }

    public Fix after(Fix first) {
        return new Fix(label, record -> change.apply(first.change.apply(record)));
    }
}
