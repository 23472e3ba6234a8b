package org.fitxa.formats;

import java.io.OutputStream;
import java.util.List;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** ISO 2709. The directory is laid out first, and its numbers are filled in as the fields are written. */
final class Iso2709Writer extends DocumentWriter {
    private static final byte[] UNKNOWN_NUMBERS = new byte[9];

    Iso2709Writer(OutputStream out) {
        super(out, "", "");
    }

    @Override
    void encode(MarcRecord record, List<Text> warnings) {
        int start = output.size();
        output.text(leader(record.leader(), warnings));
        for (Field field : record.fields()) {
            output.text(field.tag()).bytes(UNKNOWN_NUMBERS);
        }
        int base = output.ascii(Iso2709.FIELD_END).size();
        int entry = start + Leader.LENGTH;
        for (Field field : record.fields()) {
            int from = output.size();
            content(field, warnings);
            boolean usual = field instanceof DataField && FieldShape.isDataTag(field.tag());
            if (!usual && !FieldShape.survives(field, output.since(from), Iso2709.SUBFIELD)) {
                warnings.add(Message.of("formats.write.shape", field.tag()));
            }
            int length = output.ascii(Iso2709.FIELD_END).size() - from;
            if (length > Iso2709.MAX_FIELD) {
                throw new Unwritable(Message.of("formats.write.fieldLength", field.tag(), length));
            }
            output.number(entry + 3, 4, length);
            output.number(entry + 7, 5, from - base);
            entry += Iso2709.ENTRY_LENGTH;
        }
        int length = output.ascii(Iso2709.RECORD_END).size() - start;
        if (length > Iso2709.MAX_RECORD) {
            throw new Unwritable(Message.of("formats.write.recordLength", length));
        }
        output.number(start, 5, length);
        output.number(start + 12, 5, base - start);
    }

    private static String leader(Leader given, List<Text> warnings) {
        String leader = Leaders.conforming(given, warnings).value();
        if (leader.length() > Leader.LENGTH || !leader.chars().allMatch(Iso2709Writer::isOneByte)) {
            throw new Unwritable(Message.of("formats.write.leader"));
        }

        return leader;
    }

    private void content(Field field, List<Text> warnings) {
        if (field instanceof ControlField control) {
            value(field, control.value(), warnings);
        } else if (field instanceof DataField data) {
            code(field, data.ind1());
            code(field, data.ind2());
            for (Subfield subfield : data.subfields()) {
                output.ascii(Iso2709.SUBFIELD);
                code(field, subfield.code());
                value(field, subfield.value(), warnings);
            }
        }
    }

    private void code(Field field, char code) {
        if (!isOneByte(code)) {
            throw new Unwritable(Message.of("formats.write.code", field.tag(), Excerpt.codePoint(code)));
        }
        output.ascii(code);
    }

    private void value(Field field, String value, List<Text> warnings) {
        for (int i = 0; i < value.length(); i++) {
            if (isSeparator(value.charAt(i))) {
                throw new Unwritable(
                        Message.of("formats.write.separator", field.tag(), Excerpt.codePoint(value.charAt(i))));
            }
        }
        output.text(encodable(field.tag(), value, warnings));
    }

    private static boolean isOneByte(int c) {
        return c < 0x80 && !isSeparator(c);
    }

    private static boolean isSeparator(int c) {
        return c >= Iso2709.RECORD_END && c <= Iso2709.SUBFIELD;
    }
}
