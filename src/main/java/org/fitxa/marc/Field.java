package org.fitxa.marc;

/** A field of a record. Tags are three characters, and need not be digits. */
public sealed interface Field permits ControlField, DataField {
    String tag();

    /** Whether fields with this tag hold plain data, with no indicators or subfields. */
    static boolean isControlTag(String tag) {
        return tag.startsWith("00");
    }

    /** Whether the tag is three ASCII letters or digits, as every exchange format requires. */
    static boolean isWellFormedTag(String tag) {
        return tag.length() == 3
                && isLetterOrDigit(tag.charAt(0))
                && isLetterOrDigit(tag.charAt(1))
                && isLetterOrDigit(tag.charAt(2));
    }

    /** Whether a tag fits a pattern in which {@code X} stands for any digit, such as {@code 6XX}. */
    static boolean tagMatches(String pattern, String tag) {
        if (pattern.length() != tag.length()) {
            return false;
        }
        for (int i = 0; i < pattern.length(); i++) {
            char wanted = pattern.charAt(i);
            char found = tag.charAt(i);
            if (wanted != found && !(wanted == 'X' && found >= '0' && found <= '9')) {
                return false;
            }
        }
        return true;
    }

    private static boolean isLetterOrDigit(char c) {
        return c < 128 && Character.isLetterOrDigit(c);
    }
}
