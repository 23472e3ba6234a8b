package org.fitxa.authority;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.Node;
import org.fitxa.profile.Profile;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The two languages in which a profile gives its headings. A profile without them has none here, and pairs nothing.
 *
 * @param indicators the second indicator of a subject in each language
 * @param bothIndicator that of a subject which is the same in both, where the profile gives such a subject once
 * @param genres the tables whose terms come installed as authorities
 */
public record Pairing(
        Map<String, Character> indicators, @Nullable Character bothIndicator, List<Node> genres) {
    /** The language of an authority that is in neither, or does not say. */
    static final String OTHER = "";

    public static Pairing of(Profile profile) {
        List<Node> sections = profile.modules(Kind.AUTHORITY).get(0).sections("authorities");
        Map<String, Character> indicators = new LinkedHashMap<>();
        if (sections.isEmpty()) {
            return new Pairing(indicators, null, List.of());
        }
        Node section = sections.get(sections.size() - 1).allowing("languages", "both", "genres");
        section.get("languages").entries().forEach((language, value) -> indicators.put(language, indicator(value)));
        if (indicators.size() != 2) {
            throw section.get("languages").mistake(Message.of("auto.twoLanguages"));
        }
        return new Pairing(
                indicators, section.find("both").map(Pairing::indicator).orElse(null), section.list("genres"));
    }

    private static char indicator(Node node) {
        if (!node.text().matches("[0-9]")) {
            throw node.mistake(Message.of("profile.expectedNumber", node.text()));
        }
        return node.text().charAt(0);
    }

    public List<String> languages() {
        return List.copyOf(indicators.keySet());
    }

    public boolean pairs() {
        return !indicators.isEmpty();
    }

    /** The 040 $b of a heading that is the same in both, such as {@code baqspa}. */
    public String both() {
        return String.join("", indicators.keySet());
    }

    /** Whether this is one of the two, which alone can have a twin. */
    public boolean has(String language) {
        return indicators.containsKey(language);
    }

    public boolean isBoth(String language) {
        return pairs() && language.equals(both());
    }

    public String other(String language) {
        return languages().get(languages().get(0).equals(language) ? 1 : 0);
    }

    /** One of the two, {@link #both}, or {@link #OTHER}. */
    public String languageOf(MarcRecord authority) {
        String code = authority.first("040", 'b').orElse("").toLowerCase(Locale.ROOT);
        return String.join(
                "", indicators.keySet().stream().filter(code::contains).toList());
    }

    /** The language that a subject's second indicator stands for. */
    public String languageOf(char indicator) {
        if (Character.valueOf(indicator).equals(bothIndicator)) {
            return both();
        }
        for (Map.Entry<String, Character> each : indicators.entrySet()) {
            if (each.getValue() == indicator) {
                return each.getKey();
            }
        }
        return OTHER;
    }

    /** The second indicators under which a subject in this language is given: none, one, or one for each language. */
    List<Character> indicatorsOf(String language) {
        if (isBoth(language)) {
            return bothIndicator == null ? List.copyOf(indicators.values()) : List.of(bothIndicator);
        }
        return Stream.ofNullable(indicators.get(language)).toList();
    }
}
