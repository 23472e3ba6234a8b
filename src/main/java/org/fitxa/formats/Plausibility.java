package org.fitxa.formats;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Scores how much the characters beyond ASCII in a text look like writing. The same bytes are "España" in Latin-1 and
 * "Espaą" in MARC-8, and only spelling can tell which was meant.
 */
final class Plausibility {
    private static final String COMMON = "áéíóúñàèìòçäöüâêîôûëïãõåøæßœ";
    private static final String LESS_COMMON = "ùýāēīōūčšžřěňćńśźżłąęėğşţșțăĭŭőűůđıḥṣṭḍẓṛṇṃṅþðơưʹʺʻʼ";
    private static final String VOWELS = "aeiouyæøœı";
    private static final Pattern USUAL_BEFORE_VOWEL =
            Pattern.compile("[íú][aeo]|é[aeiou]|ü[ei]|ä[uiyä]|ö[iyö]|ø[yi]|[áó]i|œu|ão(?![a-rt-z])|[ãõ]e");
    private static final Pattern USUAL_AFTER_VOWEL = Pattern.compile("[iuy].|[aeo][íúïëî]|e[áóñ]|éé|ää|öö|[aeo]ü|où");

    private Plausibility() {}

    static int of(String decoded) {
        String text = "  " + Normalizer.normalize(decoded, Normalizer.Form.NFC) + "  ";
        int score = 0;
        for (int i = 2; i < text.length() - 2; i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                continue;
            }
            boolean letter = Character.isLetter(c) && c != 'º' && c != 'ª';
            score += letter ? letter(text, i) : symbol(text.charAt(i - 1), c, text.charAt(i + 1));
        }
        return score;
    }

    private static int letter(String text, int at) {
        char before = text.charAt(at - 1);
        char c = text.charAt(at);
        char after = text.charAt(at + 1);
        char lower = Character.toLowerCase(c);
        int score = COMMON.indexOf(lower) >= 0 ? 2 : LESS_COMMON.indexOf(lower) >= 0 || c == 'İ' ? 1 : -1;
        if (Character.isUpperCase(c)) {
            boolean misplaced =
                    Character.isLowerCase(before) || (Character.isUpperCase(before) && Character.isLowerCase(after));
            score -= misplaced ? 4 : 0;
        } else if (Character.isLowerCase(c) && Character.isUpperCase(after)) {
            score -= 3;
        }
        if (Character.isDigit(before) || Character.isDigit(after)) {
            score -= 2;
        }
        return score + spelling(text.substring(at - 1, at + 3).toLowerCase(Locale.ROOT));
    }

    /** The letter in question is the second of these four. */
    private static int spelling(String letters) {
        boolean afterVowel = isVowel(letters.charAt(0));
        boolean beforeVowel = isVowel(letters.charAt(2));
        char c = letters.charAt(1);
        if (isVowel(c)) {
            boolean oddAfter = afterVowel && !USUAL_AFTER_VOWEL.matcher(letters).lookingAt();
            boolean oddBefore = beforeVowel
                    && !USUAL_BEFORE_VOWEL.matcher(letters.substring(1)).lookingAt();
            return (oddAfter ? -2 : 0) + (oddBefore ? -2 : 0);
        }
        if (c == 'ñ') {
            return afterVowel && beforeVowel ? 1 : Character.isLetter(letters.charAt(0)) && !afterVowel ? -3 : 0;
        }
        return afterVowel || beforeVowel || Character.getType(c) == Character.MODIFIER_LETTER ? 0 : -1;
    }

    private static int symbol(char before, char c, char after) {
        boolean afterLetter = Character.isLetter(before);
        boolean beforeLetter = Character.isLetter(after);
        return switch (c) {
            case '\uFFFD' -> -5;
            case '\u0361', '\u0360' -> beforeLetter ? 3 : -2;
            case '¿', '¡' -> afterLetter ? -2 : Character.isUpperCase(after) ? 3 : 1;
            case '«', '“', '‘', '„' -> afterLetter && !beforeLetter ? 0 : 2;
            case '»', '”', '’', '–', '—', '…', '\u0098', '\u009C' -> 2;
            case 'º', 'ª', '°' -> beforeLetter && afterLetter ? -1 : Character.isDigit(before) ? 3 : 2;
            case '£', '€', '©', '℗', '§', '±' -> afterLetter || Character.isLowerCase(after) ? -2 : 2;
            case '·' -> Character.toLowerCase(before) == 'l' && Character.toLowerCase(after) == 'l' ? 3 : 0;
            case '®', '™', '♭', '♯', '²', '³', '½', '¼', '¾', '×' -> beforeLetter ? -2 : 1;
            case '\u00A0', '´', '•' -> 1;
            default -> Character.getType(c) == Character.NON_SPACING_MARK && !afterLetter ? -3 : -1;
        };
    }

    private static boolean isVowel(char c) {
        char base = c < 0x80
                ? c
                : Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).charAt(0);
        return VOWELS.indexOf(base) >= 0;
    }
}
