package org.fitxa.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The other forms of a word. Two Basque words match when some ending can be taken off each to leave the same stem.
 * Snowball's stemmer, which commits to one stem, leaves <i>etxea</i> whole and cuts <i>etxeetan</i> to <i>etxe</i>.
 */
final class Inflection {
    private static final int SHORTEST_STEM = 3;

    /** The case endings in the singular, the plural and the indefinite, with the e or r that may come before them. */
    private static final Set<String> ENDINGS =
            Set.of(("a ak ek ok ari ei ri aren en ren arena arenak ena enak arekin ekin rekin"
                            + " arentzat entzat rentzat az ez ik rik an ean etan tan ko eko etako tako koa koak ekoa ekoak etakoa etakoak"
                            + " ra era etara tara raino eraino etaraino rantz erantz etarantz rako erako etarako"
                            + " tik etik etatik tatik agatik arengatik engatik arengan engan n")
                    .split(" "));

    private static final int LONGEST_ENDING = 9;

    private Inflection() {}

    /** The word itself, and what is left of it without each ending that it may have. */
    static Set<String> basqueStems(String word) {
        Set<String> stems = new LinkedHashSet<>();
        stems.add(word);
        for (int cut = Math.max(SHORTEST_STEM, word.length() - LONGEST_ENDING); cut < word.length(); cut++) {
            if (ENDINGS.contains(word.substring(cut)) && fits(word.charAt(cut - 1), word.charAt(cut))) {
                // A final r doubles before a vowel: lur, lurra.
                stems.add(word.substring(0, word.startsWith("rr", cut - 2) ? cut - 1 : cut));
            }
        }
        return stems;
    }

    /** An ending that starts with a consonant follows a vowel. */
    private static boolean fits(char last, char first) {
        return isVowel(first) || isVowel(last);
    }

    /** What the word would be in the other number, in Spanish. It serves English as well. */
    static Set<String> otherNumber(String word) {
        Set<String> forms = new LinkedHashSet<>();
        int end = word.length();
        if (end < SHORTEST_STEM || !Character.isLetter(word.charAt(end - 1))) {
            return forms;
        }
        if (word.endsWith("z")) {
            forms.add(word.substring(0, end - 1) + "ces");
        } else if (word.endsWith("s")) {
            forms.addAll(List.of(word + "es", word.substring(0, end - 1)));
        } else {
            forms.add(word + "s");
            if ("aeo".indexOf(word.charAt(end - 1)) < 0) {
                forms.add(word + "es");
            }
        }
        if (word.endsWith("es") && "aeo".indexOf(word.charAt(end - 3)) < 0) {
            forms.add(word.endsWith("ces") ? word.substring(0, end - 3) + "z" : word.substring(0, end - 2));
        }
        forms.removeIf(form -> form.length() < SHORTEST_STEM);
        return forms;
    }

    private static boolean isVowel(char letter) {
        return "aeiou".indexOf(letter) >= 0;
    }
}
