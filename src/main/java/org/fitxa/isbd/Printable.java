package org.fitxa.isbd;

import java.util.regex.Pattern;

/** A subfield's text as a reader should see it: on one line, and without what is there for machines. */
final class Printable {
    /** absysNET wraps the text of a link in these two codes. */
    private static final Pattern LINK_MARKUP = Pattern.compile("«LK[_=][^«»]*»");

    private Printable() {}

    static String of(String value) {
        String text = value.contains("«LK") ? LINK_MARKUP.matcher(value).replaceAll("") : value;
        char[] letters = text.toCharArray();
        int length = 0;
        boolean space = false;
        for (char c : letters) {
            if (Character.isWhitespace(c) || c == '\u0085') {
                space = length > 0;
            } else if (!Character.isISOControl(c)) {
                if (space) {
                    letters[length++] = ' ';
                }
                letters[length++] = c;
                space = false;
            }
        }
        return new String(letters, 0, length);
    }
}
