package org.fitxa.catalogue;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Text as it is compared when looking for a record: without case, accents or punctuation. */
public final class Folding {
    private static final int LONGEST_WORD = 100;

    private Folding() {}

    /** The words, parted by single spaces. They hold only letters and digits. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder();
        int wordLength = 0;
        for (int c : Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .toArray()) {
            if (Character.isLetterOrDigit(c)) {
                if (wordLength++ < LONGEST_WORD) {
                    key.append(wordLength == 1 && !key.isEmpty() ? " " : "").appendCodePoint(c);
                }
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                wordLength = 0;
            }
        }
        return key.toString();
    }

    public static List<String> words(String text) {
        String key = key(text);
        return key.isEmpty() ? List.of() : List.of(key.split(" "));
    }

    /** The start of a text, cut between characters. */
    public static String cut(String text, int characters) {
        return text.codePointCount(0, text.length()) <= characters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, characters));
    }
}
