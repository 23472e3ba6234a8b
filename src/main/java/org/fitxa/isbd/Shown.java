package org.fitxa.isbd;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;

/** A field to display. An 880 appears under its partner's tag, marked as being in {@code otherScript}. */
record Shown(DataField field, boolean otherScript) {
    private static final String OTHER_SCRIPT_TAG = "880";
    private static final Pattern LINKAGE = Pattern.compile("\\W*(\\w{3})-(\\d+)");

    /** The record's data fields, with each 880 after its partner, or last when it has none. */
    static List<Shown> of(MarcRecord record) {
        List<Shown> all = new ArrayList<>();
        for (Field field : record.fields()) {
            if (field instanceof DataField data && !data.tag().equals(OTHER_SCRIPT_TAG)) {
                all.add(new Shown(data, false));
            }
        }
        for (DataField field : record.dataFields(OTHER_SCRIPT_TAG)) {
            Matcher linkage = linkage(field);
            if (linkage.lookingAt()) {
                var retagged = new DataField(linkage.group(1), field.ind1(), field.ind2(), field.subfields());
                all.add(afterPartner(all, linkage.group(1), linkage.group(2)), new Shown(retagged, true));
            }
        }
        return all;
    }

    private static int afterPartner(List<Shown> all, String tag, String occurrence) {
        for (int i = all.size() - 1; i >= 0; i--) {
            DataField field = all.get(i).field();
            if (field.tag().equals(tag)) {
                Matcher linkage = linkage(field);
                if (linkage.lookingAt() && linkage.group(2).equals(occurrence)) {
                    return i + 1;
                }
            }
        }
        return all.size();
    }

    private static Matcher linkage(DataField field) {
        return LINKAGE.matcher(field.first('6').orElse(""));
    }
}
