package org.fitxa.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.fitxa.catalogue.Folding;

/** Text as the words that are indexed: without case or accents, but with ñ. */
final class Words {
    /** Starts a term that only resembles a word of the text: a stem, or its spelling with n for ñ. */
    static final String LOOSE = "~";

    static final int LONGEST = 100;
    private static final char TILDE = '\u0303';

    /** Words that a title need not have in order to be found, though it ranks higher with them. */
    private static final Set<String> SLIGHT = Set.of(
            "a", "al", "con", "de", "del", "e", "el", "en", "la", "las", "lo", "los", "o", "para", "por", "u", "un",
            "una", "y", "edo", "eta", "an", "and", "of", "or", "the");

    private Words() {}

    static List<String> of(String text) {
        return of(text, "");
    }

    /** {@code kept} are signs that count as letters, such as wildcards. */
    static List<String> of(String text, String kept) {
        char[] letters = plain(text);
        List<String> words = new ArrayList<>(letters.length / 5 + 1);
        // Each word is gathered at the start of the array, in place of letters that have been read.
        int length = 0;
        for (int at = 0; at < letters.length; ) {
            int c = Character.codePointAt(letters, at);
            at += Character.charCount(c);
            if (c >= 'a' && c <= 'z' && length < LONGEST) {
                letters[length++] = (char) c;
            } else if (c > 0x2e80 && Character.isIdeographic(c) && Character.isLetterOrDigit(c)) {
                // Chinese and Japanese are written without spaces, so each sign is a word.
                length = end(letters, length, words);
                words.add(Character.toString(c));
            } else if (c != ' ' && (Character.isLetterOrDigit(c) || kept.indexOf(c) >= 0)) {
                length += length < LONGEST ? Character.toChars(Character.toLowerCase(c), letters, length) : 0;
            } else if (c == TILDE && length > 0 && letters[length - 1] == 'n') {
                letters[length - 1] = 'ñ';
            } else if (c < 128 || !isMark(c)) {
                length = end(letters, length, words);
            }
        }
        end(letters, length, words);
        return words;
    }

    private static int end(char[] word, int length, List<String> words) {
        if (length > 0) {
            words.add(new String(word, 0, length));
        }
        return 0;
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.FORMAT;
    }

    /** With accents apart from their letters, and letters such as ł, ø and ß in ASCII. */
    private static char[] plain(String text) {
        char[] letters = text.toCharArray();
        for (char c : letters) {
            if (c >= 128) {
                char[] apart = Normalizer.normalize(text, Normalizer.Form.NFKD).toCharArray();
                char[] folded = new char[4 * apart.length];
                return Arrays.copyOf(folded, ASCIIFoldingFilter.foldToASCII(apart, 0, folded, 0, apart.length));
            }
        }
        return letters;
    }

    static String withoutTilde(String word) {
        return word.indexOf('ñ') < 0 ? word : word.replace('ñ', 'n');
    }

    /** The words in one string, as whole titles are compared. */
    static String key(String text) {
        return Folding.cut(String.join(" ", of(text)), 300);
    }

    static boolean isSlight(String word) {
        return SLIGHT.contains(word);
    }
}
