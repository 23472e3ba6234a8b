package org.fitxa.isbd;

import java.util.regex.Pattern;

/** A subfield's text as a reader should see it: on one line, and without what is there for machines. */
final class Printable {
    /** absysNET wraps the text of a link in these two codes. */
    private static final Pattern LINK_MARKUP = Pattern.compile("«LK[_=][^«»]*»");

    private Printable() {}

    static String of(String value) {
        String text = value.contains("«LK") ? LINK_MARKUP.matcher(value).replaceAll("") : value;
        StringBuilder printable = new StringBuilder(text.length());
        boolean space = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isWhitespace(c) || c == '\u0085') {
                space = !printable.isEmpty();
            } else if (!Character.isISOControl(c)) {
                printable.append(space ? " " : "").append(c);
                space = false;
            }
        }
        return printable.toString();
    }
}
