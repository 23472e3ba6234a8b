package org.fitxa.catalogue;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text as it is compared when looking for a record: without case, accents or punctuation. */
public final class Folding {
    private static final int LONGEST_WORD = 100;

    /** A stop after fewer letters may be that of an initial or an abbreviation. */
    private static final int LONG_WORD = 4;

    private Folding() {}

    /** In lower case, with accents apart from their letters. */
    public static String apart(String text) {
        return (isBelow(text, '\u0080') ? text : Normalizer.normalize(text, Normalizer.Form.NFKD))
                .toLowerCase(Locale.ROOT);
    }

    /** Whether every character comes before this one. Most text is such that normalising it changes nothing. */
    public static boolean isBelow(String text, char limit) {
        for (int i = 0, length = text.length(); i < length; i++) {
            if (text.charAt(i) >= limit) {
                return false;
            }
        }
        return true;
    }

    /** The words, parted by single spaces. They hold only letters and digits. */
    public static String key(String text) {
        char[] letters = apart(text).toCharArray();
        int length = 0;
        int wordLength = 0;
        for (int at = 0; at < letters.length; ) {
            int c = Character.codePointAt(letters, at);
            at += Character.charCount(c);
            if (Character.isLetterOrDigit(c)) {
                if (wordLength++ == 0 && length > 0) {
                    letters[length++] = ' ';
                }
                length += wordLength > LONGEST_WORD ? 0 : Character.toChars(c, letters, length);
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                wordLength = 0;
            }
        }
        return new String(letters, 0, length);
    }

    /** Without what a pattern finds, which is nothing in printable ASCII. */
    public static String without(String text, Pattern unprintable) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return unprintable.matcher(text).replaceAll("");
            }
        }
        return text;
    }

    /** Without a last character that is one of these marks, and a space before it; or without the stop after a long word. */
    public static String unclosed(String text, String marks) {
        int last = text.length() - 1;
        if (last < 1) {
            return text;
        }
        if (marks.indexOf(text.charAt(last)) >= 0) {
            return text.substring(0, text.charAt(last - 1) == ' ' ? last - 1 : last);
        }
        int letters = 0;
        for (int at = last; at > 0 && letters < LONG_WORD && Character.isLetter(text.codePointBefore(at)); letters++) {
            at = text.offsetByCodePoints(at, -1);
        }
        return text.charAt(last) == '.' && letters == LONG_WORD ? text.substring(0, last) : text;
    }

    public static List<String> words(String text) {
        String key = key(text);
        return key.isEmpty() ? List.of() : List.of(key.split(" "));
    }

    /** The start of a text, cut between characters. */
    public static String cut(String text, int characters) {
        return text.length() <= characters || text.codePointCount(0, text.length()) <= characters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, characters));
    }
}
