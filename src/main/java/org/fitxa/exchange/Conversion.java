package org.fitxa.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.profile.Node;
import org.fitxa.profile.Profile;

/** The {@code conversion} sections of a profile's bibliographic modules, in which a later setting replaces an earlier. */
final class Conversion {
    private static final Set<String> SUBJECTS = Set.of("600", "610", "611", "630", "647", "648", "650", "651", "655");

    private final Map<String, Node> settings = new HashMap<>();

    Conversion(Profile profile) {
        for (Node section : profile.modules(Kind.BIBLIOGRAPHIC).get(0).sections("conversion")) {
            settings.putAll(section.allowing(
                            "punctuated",
                            "typed-marks",
                            "no-final-stop",
                            "abbreviations",
                            "short-words",
                            "deposit-agency",
                            "subject-sources",
                            "house-languages",
                            "left-out",
                            "spelt-out",
                            "local-notes",
                            "ibermarc")
                    .entries());
        }
    }

    /** Whether the second indicator of this field names a thesaurus in MARC 21. */
    static boolean isSubject(DataField field) {
        return SUBJECTS.contains(field.tag());
    }

    Optional<Node> find(String key) {
        return Optional.ofNullable(settings.get(key));
    }

    List<String> words(String key) {
        return find(key).map(Node::words).orElse(List.of());
    }

    /** A legal deposit number with the agency that MARC 21 requires in $b. */
    DataField withDepositAgency(DataField field) {
        return field.has('b') || !(field.has('a') || field.has('z'))
                ? field
                : find("deposit-agency")
                        .map(agency -> Subfields.plus(field, 'b', agency.text()))
                        .orElse(field);
    }
}
