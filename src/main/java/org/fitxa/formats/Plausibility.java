package org.fitxa.formats;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Scores how much the characters beyond ASCII in a text look like writing. The same bytes are "España" in Latin-1 and
 * "Espaą" in MARC-8, and only spelling can tell which was meant.
 */
final class Plausibility {
    private static final String COMMON = "áéíóúñàèìòùçäöüâêîôûëïãõåøæßœ" + "āīōūčšžćńśłĭ";
    private static final String LESS_COMMON = "ýēřěňźżąęėğşţșțăŏŭőűůđıḥṣṭḍẓṛṇṃṅþðơưĉĝĥĵŝʹʺʻʼ";
    private static final String VOWELS = "aeiouyæøœı";
    private static final Pattern USUAL_BEFORE_VOWEL = Pattern.compile(
            "[íú][aeo]|é[aeiou]|ü[eéií]|ä[uiyä]|ö[iyö]|ø[yi]|[áó]i|áez|œu|ão(?![a-rt-z])|[ãõ]e(?![a-rt-z])|[āīōū].");
    private static final Pattern USUAL_AFTER_VOWEL =
            Pattern.compile("[iuyü].|[aeo][íúïëîĭ]|e[áóñ]|[aoé]é|ää|öö|[aeo]ü|où|oû[lt]|.[āōū]");
    /** What the diacritic of a MARC-8 č, ć, š, ž, ḥ, ṣ or ṭ becomes in Latin-1, beside letters that it seldom has. */
    private static final Pattern STRAY_DIACRITIC =
            Pattern.compile("[aeo]é[cs]|[iu]é(?:c|s[a-z])|[aeiou]â[cs]|.(?:éz|ò[hzt])|[^a-z]ò|.ã[b-df-hj-lp-rt-z]");

    /** The pairs of letters that romanisation ties. In Latin-1 the tie is ë, and the far rarer double tilde ú. */
    private static final Pattern TIED =
            Pattern.compile("(?i)(?:t\u0361[sc]|i\u0361[aeou]|[zks]\u0361h|[pk]\u0361s|d\u0361z)");

    private Plausibility() {}

    /** For text in NFC. A point is roughly a doubling of the odds. */
    static int of(String composed) {
        String text = "  " + composed + "  ";
        int score = 0;
        for (int i = 2; i < text.length() - 2; i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                continue;
            }
            if (c == '\u0361' || c == '\u0360') {
                score += TIED.matcher(text).region(i - 1, i + 2).matches() ? 3 : -2;
                continue;
            }
            // MARC-8 once had no spacing underscore, so addresses have the diacritic in its place.
            if (c == '\u0332' && text.lastIndexOf('/', i) > text.lastIndexOf(' ', i)) {
                score += 3;
                continue;
            }
            boolean prime = (c == 'ʹ' || c == 'ʺ') && Character.isDigit(text.charAt(i - 1));
            boolean letter = Character.isLetter(c) && c != 'º' && c != 'ª' && !prime;
            score += letter ? letter(text, i) : symbol(text.charAt(i - 1), c, text.charAt(i + 1));
        }
        return score;
    }

    private static int letter(String text, int at) {
        char before = text.charAt(at - 1);
        char c = text.charAt(at);
        char after = text.charAt(at + 1);
        int score = frequency(c);
        if (Character.isUpperCase(c)) {
            boolean misplaced = Character.isLowerCase(before)
                    || (Character.isUpperCase(before) && Character.isLowerCase(after))
                    || (Character.isUpperCase(after) && Character.isLowerCase(text.charAt(at + 2)));
            score -= misplaced ? 4 : 0;
        } else if (Character.isLowerCase(c) && (Character.isUpperCase(after) || followsCapitals(text, at))) {
            score -= 3;
        }
        if (Character.isDigit(before) || Character.isDigit(after)) {
            score -= 2;
        }
        return score + spelling(text.substring(at - 1, at + 3).toLowerCase(Locale.ROOT));
    }

    private static boolean followsCapitals(String text, int at) {
        return Character.isUpperCase(text.charAt(at - 1)) && Character.isUpperCase(text.charAt(at - 2));
    }

    private static int frequency(char letter) {
        char lower = Character.toLowerCase(letter);
        if (COMMON.indexOf(lower) >= 0) {
            return 2;
        }
        boolean vietnamese = lower >= 'ạ' && lower <= 'ỹ';
        return LESS_COMMON.indexOf(lower) >= 0 || letter == 'İ' || vietnamese ? 1 : -1;
    }

    /** The letter in question is the second of these four. */
    private static int spelling(String letters) {
        boolean afterVowel = isVowel(letters.charAt(0));
        boolean beforeVowel = isVowel(letters.charAt(2));
        char c = letters.charAt(1);
        if (STRAY_DIACRITIC.matcher(letters).lookingAt()) {
            return -2;
        }
        // These two stand at the end of a word, and in ISO 5426 the first is ø.
        if ((c == 'ù' || c == 'ì') && Character.isLetter(letters.charAt(2))) {
            return -3;
        }
        if (isVowel(c)) {
            boolean oddAfter = afterVowel && !USUAL_AFTER_VOWEL.matcher(letters).lookingAt();
            boolean oddBefore = beforeVowel
                    && !USUAL_BEFORE_VOWEL.matcher(letters.substring(1)).lookingAt();
            return (oddAfter ? -2 : 0) + (oddBefore ? -3 : 0);
        }
        if (c == 'ñ') {
            // Only romanised Sanskrit has it before a consonant.
            char next = letters.charAt(2);
            boolean oddBefore = Character.isLetter(next) && !beforeVowel && next != 'c' && next != 'j';
            boolean oddAfter = Character.isLetter(letters.charAt(0)) && !afterVowel;
            return afterVowel && beforeVowel ? 1 : oddBefore || oddAfter ? -3 : 0;
        }
        return afterVowel || beforeVowel || Character.getType(c) == Character.MODIFIER_LETTER ? 0 : -1;
    }

    private static int symbol(char before, char c, char after) {
        boolean afterLetter = Character.isLetter(before);
        boolean beforeLetter = Character.isLetter(after);
        return switch (c) {
            case '\uFFFD' -> -8;

            case '¿', '¡' -> afterLetter ? -2 : Character.isUpperCase(after) ? 3 : -1;
            case '«', '“', '‘', '„' -> afterLetter && !beforeLetter ? 0 : 2;
            case '’' -> Character.isDigit(after) ? 0 : 2;
            case 'ʹ', 'ʺ' -> 3;
            case '»', '”', '–', '—', '…', '\u0098', '\u009C' -> 2;
            case 'º', 'ª', '°' -> beforeLetter && afterLetter ? -1 : Character.isDigit(before) ? 3 : 2;
            case '£', '€', '©', '℗', '§', '±' ->
                afterLetter && beforeLetter ? -6 : afterLetter || beforeLetter ? -2 : 2;
            case '·' -> Character.toLowerCase(before) == 'l' && Character.toLowerCase(after) == 'l' ? 3 : 0;
            case '®', '™', '♭', '♯', '²', '³', '½', '¼', '¾', '×' -> beforeLetter ? -2 : 1;
            case '\u00A0', '´', '•' -> 1;
            default -> Character.getType(c) == Character.NON_SPACING_MARK ? looseMark(before) : -1;
        };
    }

    /** A diacritic that makes no single character with what it stands on. */
    private static int looseMark(char base) {
        return Character.isLetter(base) ? -2 : Character.isDigit(base) ? -3 : -6;
    }

    private static boolean isVowel(char c) {
        char base = c < 0x80
                ? c
                : Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).charAt(0);
        return VOWELS.indexOf(base) >= 0;
    }
}
