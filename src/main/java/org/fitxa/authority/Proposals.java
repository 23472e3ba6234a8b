package org.fitxa.authority;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fitxa.database.Database;
import org.fitxa.marc.Subfield;

/** Proposes both forms of a new subdivided subject from the pairs that its parts already have. */
@Singleton
public class Proposals {
    /** The types of authority that can stand as each subdivision, the likeliest first. */
    private static final Map<Character, List<String>> PARTS = Map.of(
            'v', List.of("185", "155", "150"),
            'x', List.of("180", "150", "151", "155"),
            'y', List.of("182", "148", "150"),
            'z', List.of("181", "151"));

    /**
     * A subdivided subject built from its parts.
     *
     * @param forms the heading in each of the two languages
     * @param unknown the parts that have no pair, and stand as they were typed in both
     */
    public record Proposal(Map<String, Heading> forms, List<String> unknown) {}

    private final Database database;
    private final Pairing pairing;

    Proposals(Database database, Auto auto) {
        this.database = database;
        this.pairing = auto.pairing();
    }

    /** Nothing for a heading with no subdivision, or with no part that AUTO has in both languages. */
    public Optional<Proposal> of(Heading typed) {
        List<Subfield> main = typed.subfields().stream()
                .takeWhile(subfield -> !PARTS.containsKey(subfield.code()))
                .toList();
        List<List<Subfield>> parts = new ArrayList<>(List.of(main));
        typed.subfields().stream().skip(main.size()).forEach(subfield -> parts.add(List.of(subfield)));
        if (!pairing.pairs() || main.isEmpty() || parts.size() == 1) {
            return Optional.empty();
        }
        Lookup lookup = database.transaction(sql -> new Lookup(
                sql,
                parts.stream().map(part -> new Heading("", ' ', part).key()).toList(),
                List.of()));
        Map<String, List<Subfield>> forms = new LinkedHashMap<>();
        List<String> unknown = new ArrayList<>();
        boolean anyKnown = false;
        for (int i = 0; i < parts.size(); i++) {
            List<Subfield> part = parts.get(i);
            char code = part.get(0).code();
            Optional<Authority> found = (i == 0 ? List.of(typed.type()) : PARTS.getOrDefault(code, List.of()))
                    .stream()
                            .flatMap(type -> only(lookup, new Heading(type, ' ', part)).stream())
                            .findFirst();
            String words = new Heading("", ' ', part).words();
            anyKnown |= found.isPresent();
            if (found.isEmpty() && words.codePoints().anyMatch(Character::isLetter)) {
                unknown.add(words);
            }
            for (String language : pairing.languages()) {
                Optional<Heading> half = found.map(authority -> lookup.twinOf(authority)
                        .filter(twin -> twin.language().equals(language))
                        .orElse(authority)
                        .heading());
                boolean first = i == 0;
                forms.computeIfAbsent(language, key -> new ArrayList<>())
                        .addAll(half.map(heading -> first ? heading.subfields() : recoded(heading, code))
                                .orElse(part));
            }
        }
        Map<String, Heading> headings = new LinkedHashMap<>();
        forms.forEach(
                (language, subfields) -> headings.put(language, new Heading(typed.type(), typed.style(), subfields)));
        return anyKnown ? Optional.of(new Proposal(headings, unknown)) : Optional.empty();
    }

    /** Two hyphens say only that a subdivision starts. One that turns out to be a place takes $z. */
    private static List<Subfield> recoded(Heading part, char code) {
        char own = code == 'x' && part.type().equals(HeadingType.PLACE.tag()) ? 'z' : code;
        return part.subfields().stream()
                .map(subfield -> new Subfield(own, subfield.value()))
                .toList();
    }

    private Optional<Authority> only(Lookup lookup, Heading part) {
        List<Authority> found =
                lookup.withHeading(part).isEmpty() ? lookup.withVariant(part) : lookup.withHeading(part);
        return found.stream().map(Authority::concept).distinct().count() == 1
                ? Optional.of(found.get(0))
                        .filter(authority -> authority.twin() != 0 || pairing.isBoth(authority.language()))
                : Optional.empty();
    }
}
