package org.fitxa.formats;

import java.util.ArrayList;
import java.util.List;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Text;

/** One record as MARCMaker text and back. The leader is left as it is. */
public final class Mrk {
    private Mrk() {}

    /** Reads .mrk or absysNET text into NFC. Throws a {@link Failure} if it is not one record. */
    public static MarcRecord parse(String text) {
        List<Text> warnings = new ArrayList<>();
        String lines = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return Normalisation.of(new MrkParser(warnings).parse(lines), warnings);
    }

    /** One line for the leader and one for each field, each ending in a line feed. */
    public static String format(MarcRecord record) {
        StringBuilder text = new StringBuilder(2048);
        text.append("=LDR  ").append(fixed(record.leader().value())).append('\n');
        for (Field field : record.fields()) {
            text.append('=')
                    .append(field.tag())
                    .append("  ")
                    .append(content(field))
                    .append('\n');
        }
        return text.toString();
    }

    static String content(Field field) {
        if (field instanceof ControlField control) {
            return fixed(control.value());
        }
        DataField data = (DataField) field;
        StringBuilder content = new StringBuilder(fixed("" + data.ind1() + data.ind2()));
        for (Subfield subfield : data.subfields()) {
            content.append('$').append(Mnemonics.encode(subfield.code() + subfield.value()));
        }
        return content.toString();
    }

    private static String fixed(String value) {
        return Mnemonics.encode(value)
                .replace("#", "{num}")
                .replace("\u00A0", "{nbsp}")
                .replace(' ', '\\');
    }
}
