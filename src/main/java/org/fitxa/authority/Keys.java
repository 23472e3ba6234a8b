package org.fitxa.authority;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.catalogue.Folding;

/** The forms in which headings are compared and filed. */
public final class Keys {
    private static final int LONGEST = 400;
    /** Signs that tell one heading from another, as in C, C++ and C#. */
    private static final String SIGNIFICANT = "+#&@♯♭";

    private static final Pattern QUALIFIER = Pattern.compile("\\([^)]*\\)");
    private static final Pattern PLURAL = Pattern.compile("(?<=\\p{L}{3})(e?s|e|ak|a)$");

    private Keys() {}

    /** Without case, accents or punctuation. Ñ is a letter of its own, written {@code n~} so that it files after n. */
    public static String identity(String text) {
        char[] letters = Folding.apart(text).toCharArray();
        int length = 0;
        int previous = ' ';
        boolean gap = false;
        for (int at = 0; at < letters.length; ) {
            int c = Character.codePointAt(letters, at);
            at += Character.charCount(c);
            if (Character.isLetterOrDigit(c) || (c != ' ' && SIGNIFICANT.indexOf(c) >= 0)) {
                if (gap && length > 0) {
                    letters[length++] = ' ';
                }
                length += Character.toChars(c, letters, length);
                gap = false;
            } else if (c == '\u0303' && previous == 'n') {
                letters[length++] = '~';
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                gap = true;
            }
            previous = c;
        }
        return Folding.cut(new String(letters, 0, length), LONGEST);
    }

    /** As a heading is searched for, with ñ as n. */
    static String folded(String text) {
        return Folding.cut(Folding.key(text), LONGEST);
    }

    /** What likely duplicates share: their words in any order, without qualifiers or plural endings. */
    static String likeness(String text) {
        return Folding.cut(
                Folding.words(QUALIFIER.matcher(text).replaceAll(" ")).stream()
                        .map(word -> PLURAL.matcher(word).replaceFirst(""))
                        .sorted()
                        .collect(Collectors.joining(" ")),
                LONGEST);
    }
}
