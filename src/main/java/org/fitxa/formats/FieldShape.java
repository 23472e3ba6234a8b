package org.fitxa.formats;

import org.fitxa.marc.ControlField;
import org.fitxa.marc.Field;

/**
 * ISO 2709 and .mrk do not mark a field as a control field or a data field. The tag nearly always tells, but Aleph has
 * control fields such as {@code FMT}, and some formats have subfields in {@code 00X}.
 */
final class FieldShape {
    private FieldShape() {}

    /** Whether the tag alone makes this a data field. */
    static boolean isDataTag(String tag) {
        return !Field.isControlTag(tag) && isDigit(tag.charAt(0)) && isDigit(tag.charAt(1)) && isDigit(tag.charAt(2));
    }

    /** Whether this content, in which {@code delimiter} starts a subfield, is read as a control field. */
    static boolean isControl(String tag, String content, char delimiter) {
        boolean indicators = content.length() >= 2 && isIndicator(content.charAt(0)) && isIndicator(content.charAt(1));
        if (Field.isControlTag(tag)) {
            return !(indicators && content.indexOf(delimiter) == 2);
        }
        return !isDataTag(tag) && content.indexOf(delimiter) < 0 && !(indicators && content.length() == 2);
    }

    /** Whether a field that was written as this content comes back as the same kind of field. */
    static boolean survives(Field field, String content, char delimiter) {
        return isControl(field.tag(), content, delimiter) == (field instanceof ControlField);
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isIndicator(char c) {
        return isDigit(c) || c == ' ' || c == '\\';
    }
}
