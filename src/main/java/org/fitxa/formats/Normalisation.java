package org.fitxa.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Brings the text of a record that was just read to NFC, and warns of signs that it was damaged on its way. */
final class Normalisation {
    private static final String CONTINUATION = "[\\u0080-\\u00BF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";
    /** UTF-8 that was taken for Latin-1 or for MARC-8, and then saved as UTF-8 again. */
    private static final Pattern ENCODED_TWICE =
            Pattern.compile("[ÂÃ]" + CONTINUATION + "|\\p{Ll}[ÄÅÌ]" + CONTINUATION + "|â[€\\u0080]|©[Ł♭Ưđðł]");

    private Normalisation() {}

    static MarcRecord of(MarcRecord record, List<Text> warnings) {
        return of(record, false, warnings);
    }

    /** With {@code references}, the references by which MARC-8 holds other characters are resolved too. */
    static MarcRecord of(MarcRecord record, boolean references, List<Text> warnings) {
        List<Field> fields = new ArrayList<>(record.fields().size());
        for (Field field : record.fields()) {
            if (field instanceof ControlField control) {
                fields.add(new ControlField(field.tag(), value(field, control.value(), references, warnings)));
            } else if (field instanceof DataField data) {
                List<Subfield> subfields = new ArrayList<>(data.subfields().size());
                for (Subfield subfield : data.subfields()) {
                    subfields.add(subfield.withValue(value(field, subfield.value(), references, warnings)));
                }
                fields.add(data.withSubfields(subfields));
            }
        }
        return record.withFields(fields);
    }

    private static String value(Field field, String read, boolean references, List<Text> warnings) {
        String value = references ? Marc8.resolveReferences(read) : read;
        if (isAscii(value)) {
            return value;
        }
        requireFewMarks(field, value);
        Matcher twice = ENCODED_TWICE.matcher(value);
        if (twice.find()) {
            warnings.add(Message.of("formats.encoding.twice", field.tag(), Excerpt.of(twice.group())));
        }
        if (value.indexOf(Marc8.UNREADABLE) >= 0) {
            warnings.add(Message.of("formats.encoding.unreadable", field.tag()));
        }
        return Normalizer.normalize(value, Normalizer.Form.NFC);
    }

    /** The time to put the marks on one letter in order grows with the square of their number. */
    private static void requireFewMarks(Field field, String value) {
        int marks = 0;
        for (int i = 0; i < value.length(); i = value.offsetByCodePoints(i, 1)) {
            int type = Character.getType(value.codePointAt(i));
            marks = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK ? marks + 1 : 0;
            if (marks > Limits.MARKS) {
                throw new Failure(Message.of("formats.limit.marks", Excerpt.of(field.tag()), Limits.MARKS));
            }
        }
    }

    private static boolean isAscii(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }
}
