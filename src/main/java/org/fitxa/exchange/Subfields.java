package org.fitxa.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;

/** Small changes to the subfields of a field. */
final class Subfields {
    private Subfields() {}

    static DataField plus(DataField field, char code, String value) {
        return plus(field, field.subfields().size(), code, value);
    }

    static DataField plus(DataField field, int index, char code, String value) {
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        subfields.add(index, new Subfield(code, value));
        return field.withSubfields(subfields);
    }

    static DataField each(DataField field, UnaryOperator<Subfield> change) {
        return field.withSubfields(field.subfields().stream().map(change).toList());
    }

    /** Changes the text of every subfield with this code. */
    static DataField each(DataField field, char code, UnaryOperator<String> change) {
        return each(
                field,
                subfield -> subfield.code() == code ? subfield.withValue(change.apply(subfield.value())) : subfield);
    }

    static DataField retagged(DataField field, String tag, char ind1, char ind2) {
        return new DataField(tag, ind1, ind2, field.subfields());
    }
}
