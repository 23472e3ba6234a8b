package org.fitxa.authority;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The authorities that answer to a field: none, one, or several that cannot be told apart.
 *
 * @param part the field's whole heading or its stem, whichever they answer to
 */
record Match(Heading part, List<Authority> authorities) {
    /** A $0 counts while the text is still one of its authority's forms. Otherwise the text decides. */
    static Match of(Controlled field, String cataloguingLanguage, Lookup lookup, Auto auto) {
        if (auto.linked(field.field()) == 0 && !lookup.knows(field.whole()) && !lookup.knows(field.main())) {
            return new Match(field.whole(), List.of());
        }
        Match ambiguous = null;
        for (Heading part : field.readings().toList()) {
            Optional<Authority> named = named(field, part, lookup, auto);
            if (named.isPresent()) {
                return new Match(part, List.of(named.get()));
            }
            Match byText = new Match(part, byText(field, part, cataloguingLanguage, lookup, auto.pairing()));
            if (ambiguous == null && byText.authorities.size() == 1) {
                return byText;
            }
            ambiguous = ambiguous == null && byText.authorities.size() > 1 ? byText : ambiguous;
        }
        return ambiguous == null ? new Match(field.whole(), List.of()) : ambiguous;
    }

    String numbers() {
        return authorities.isEmpty()
                ? ""
                : authorities.stream().map(Authority::titn).collect(Collectors.joining(", "));
    }

    Optional<Authority> only() {
        return authorities.size() == 1 ? Optional.of(authorities.get(0)) : Optional.empty();
    }

    private static Optional<Authority> named(Controlled field, Heading part, Lookup lookup, Auto auto) {
        String key = part.key();
        Authority named = lookup.byId(auto.linked(field.field())).orElse(null);
        if (named != null && named.type().equals(part.type())) {
            for (Authority half : lookup.halves(named)) {
                if (key.isEmpty() || lookup.hasHeading(half.id(), part) || lookup.isFormOf(half.id(), key)) {
                    return Optional.of(half);
                }
            }
        }
        return Optional.empty();
    }

    private static List<Authority> byText(
            Controlled field, Heading part, String cataloguingLanguage, Lookup lookup, Pairing pairing) {
        char indicator = field.field().ind2();
        String language = field.isSubject() ? pairing.languageOf(indicator) : cataloguingLanguage;
        // A subject from another thesaurus, such as LCSH, is not claimed for one of the two languages.
        boolean foreign =
                field.isSubject() && (field.field().has('2') || (language.equals(Pairing.OTHER) && indicator != ' '));
        Predicate<Authority> fit = authority -> authority.type().equals(part.type())
                && (!foreign || authority.language().equals(Pairing.OTHER));
        List<Authority> found = lookup.withHeading(part).stream().filter(fit).toList();
        if (found.isEmpty()) {
            found = lookup.withVariant(part).stream().filter(fit).toList();
        }
        List<Authority> inLanguage = found.stream()
                .filter(authority -> pairing.pairs()
                        && (authority.language().equals(language) || pairing.isBoth(authority.language())))
                .toList();
        Set<Integer> concepts = new HashSet<>();
        return (inLanguage.isEmpty() || field.isTwin() || language.equals(Pairing.OTHER) ? found : inLanguage)
                .stream().filter(authority -> concepts.add(authority.concept())).toList();
    }
}
