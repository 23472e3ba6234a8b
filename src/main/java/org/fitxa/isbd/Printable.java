package org.fitxa.isbd;

import java.util.regex.Pattern;

/** A subfield's text as a reader should see it: on one line, and without what is there for machines. */
final class Printable {
    /** absysNET wraps the text of a link in these two codes. */
    private static final Pattern LINK_MARKUP = Pattern.compile("«LK[_=][^«»]*»");

    private Printable() {}

    static String of(String value) {
        if (isPrintable(value)) {
            return value;
        }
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

    /** Most texts are words of ASCII, parted by single spaces. */
    private static boolean isPrintable(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && previous == ' ')) {
                return false;
            }
            previous = c;
        }
        return previous != ' ';
    }
}
