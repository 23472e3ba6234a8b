package org.fitxa.rules;

import java.util.function.UnaryOperator;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Text;

/** A change that clears a finding. It keeps the very same objects for the fields that it does not touch. */
public final class Repair {
    private final Text label;
    private final MarcRecord checked;
    private final UnaryOperator<MarcRecord> change;

    Repair(Text label, MarcRecord checked, UnaryOperator<MarcRecord> change) {
        this.label = label;
        this.checked = checked;
        this.change = change;
    }

    /** A few words for a button. */
    public Text label() {
        return label;
    }

    /** Repairs the record that was checked. Any other is returned as it is, since its fields may have moved. */
    public MarcRecord apply(MarcRecord record) {
        return record.equals(checked) ? change.apply(record) : record;
    }
}
