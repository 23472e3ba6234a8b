package org.fitxa.exchange.capture;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fitxa.catalogue.Identifier;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/**
 * What a cataloguer looks for: any spelling of one standard number, or all the words of a title and an author. The
 * terms hold none of the characters that mean something in CQL, so no source can take them for syntax.
 */
public record Inquiry(Map<Index, List<String>> terms) {
    public static final int LONGEST = 200;

    private static final int MOST_WORDS = 12;
    private static final Pattern WORD =
            Pattern.compile("[\\p{L}\\p{N}](?:[\\p{L}\\p{N}\\p{M}+]|[-'’.·&](?=[\\p{L}\\p{N}]))*");
    private static final Pattern NUMBER = Pattern.compile("(?:IS[BS]N:?)?([0-9]{7}(?:[0-9]{2}|[0-9]{5})?[0-9X])");

    /** {@code text} is an ISBN, an ISSN or a title. A number needs no author. */
    public static Inquiry of(String text, String author) {
        if (text.length() > LONGEST || author.length() > LONGEST) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("capture.tooLong", LONGEST));
        }
        Map<Index, List<String>> terms = number(text);
        if (terms.isEmpty()) {
            terms = new EnumMap<>(Map.of(Index.TITLE, words(text), Index.AUTHOR, words(author)));
            terms.values().removeIf(List::isEmpty);
        }
        if (terms.isEmpty()) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("capture.noWords"));
        }
        return new Inquiry(terms);
    }

    public boolean isNumber() {
        return terms.containsKey(Index.ISBN) || terms.containsKey(Index.ISSN);
    }

    private static List<String> words(String text) {
        return WORD.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .results()
                .map(MatchResult::group)
                .distinct()
                .limit(MOST_WORDS)
                .toList();
    }

    private static Map<Index, List<String>> number(String text) {
        Matcher number = NUMBER.matcher(text.toUpperCase(Locale.ROOT).replaceAll("[\\s\\p{Z}\\p{Pd}]", ""));
        String digits = number.matches() ? number.group(1) : "";
        if (digits.length() == 8) {
            // Without its check digit to go by, any span of years would pass for one.
            return digits.equals(withCheckDigit(digits.substring(0, 7)))
                    ? Map.of(Index.ISSN, List.of(digits.substring(0, 4) + "-" + digits.substring(4)))
                    : Map.of();
        }
        // Many sources index an ISBN only in the length that their record has.
        return Identifier.readings(digits).stream()
                .filter(reading -> reading.scheme() == Identifier.Scheme.ISBN)
                .map(Identifier::value)
                .map(isbn ->
                        Stream.of(digits, isbn, isbn.startsWith("978") ? withCheckDigit(isbn.substring(3, 12)) : isbn))
                .map(spellings -> Map.of(Index.ISBN, spellings.distinct().toList()))
                .findFirst()
                .orElse(Map.of());
    }

    /** Modulus 11, which ISSNs and ISBNs of ten characters share. */
    private static String withCheckDigit(String stem) {
        int sum = 0;
        for (int i = 0; i < stem.length(); i++) {
            sum += (stem.charAt(i) - '0') * (stem.length() + 1 - i);
        }
        return stem + "0123456789X".charAt((11 - sum % 11) % 11);
    }
}
