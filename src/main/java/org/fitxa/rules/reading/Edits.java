package org.fitxa.rules.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** Changes to one field of a record, which leave the others as the very same objects. */
public final class Edits {
    private Edits() {}

    public static MarcRecord fields(MarcRecord record, Consumer<List<Field>> change) {
        List<Field> fields = new ArrayList<>(record.fields());
        change.accept(fields);
        return record.withFields(fields);
    }

    public static MarcRecord remove(MarcRecord record, int index) {
        return fields(record, fields -> fields.remove(index));
    }

    static MarcRecord data(MarcRecord record, int index, UnaryOperator<DataField> change) {
        return record.fields().get(index) instanceof DataField old
                ? fields(record, fields -> fields.set(index, change.apply(old)))
                : record;
    }

    static MarcRecord subfield(MarcRecord record, int index, int subfield, String value) {
        return data(record, index, old -> {
            List<Subfield> subfields = new ArrayList<>(old.subfields());
            subfields.set(subfield, subfields.get(subfield).withValue(value));
            return old.withSubfields(subfields);
        });
    }

    public static MarcRecord rearrange(MarcRecord record, int index, Consumer<List<Piece>> change) {
        return data(record, index, old -> {
            List<Piece> pieces = Piece.split(old);
            change.accept(pieces);
            return old.withSubfields(Piece.join(pieces));
        });
    }

    /** The index -1 is the leader. */
    static MarcRecord positions(MarcRecord record, int index, int first, String characters) {
        if (index < 0) {
            return record.withLeader(record.leader().with(first, characters));
        }
        return record.fields().get(index) instanceof ControlField old
                ? fields(record, fields -> fields.set(index, old.with(first, characters)))
                : record;
    }
}
