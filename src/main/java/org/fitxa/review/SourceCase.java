package org.fitxa.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.Node;
import org.fitxa.text.Message;

/**
 * What a profile wants in 040 for one sort of record.
 *
 * @param saved the subfields that a cataloguer's save sets, with their {@code {placeholders}}
 * @param validated those that a validation sets
 * @param dropped the codes of the subfields that go
 */
record SourceCase(List<Subfield> saved, List<Subfield> validated, String dropped) {
    static final SourceCase NOTHING = new SourceCase(List.of(), List.of(), "");

    private static final List<String> PLACEHOLDERS = List.of("library", "first", "language", "code");
    private static final Pattern SUBFIELD = Pattern.compile("\\$([a-z])([^$]+)");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^}]*)}");
    /** The order in which MARC 21 gives the subfields of 040. */
    private static final String ORDER = "68abefcd";

    private static final char MODIFIED_BY = 'd';

    static SourceCase read(Node node) {
        List<Subfield> saved = node.find("saved").map(SourceCase::subfields).orElse(List.of());
        return new SourceCase(
                saved,
                node.find("validated").map(SourceCase::subfields).orElse(saved),
                node.find("drop").map(Node::text).orElse(""));
    }

    private static List<Subfield> subfields(Node node) {
        String text = node.text();
        if (!SUBFIELD.matcher(text).replaceAll("").isEmpty()) {
            throw node.mistake(Message.of("review.expectedSubfields", text));
        }
        PLACEHOLDER.matcher(text).results().map(name -> name.group(1)).forEach(name -> {
            if (!PLACEHOLDERS.contains(name)) {
                throw node.mistake(Message.of("profile.notOneOf", name, String.join(", ", PLACEHOLDERS)));
            }
        });
        return SUBFIELD.matcher(text)
                .results()
                .map(found ->
                        new Subfield(found.group(1).charAt(0), found.group(2).strip()))
                .toList();
    }

    DataField applied(DataField field, boolean validating, Map<String, String> values) {
        DataField result = without(field, dropped);
        for (Subfield wanted : validating ? validated : saved) {
            String value = PLACEHOLDER
                    .matcher(wanted.value())
                    .replaceAll(name -> Matcher.quoteReplacement(values.getOrDefault(name.group(1), "")));
            result = set(result, wanted.withValue(value));
        }
        return result;
    }

    static DataField without(DataField field, String codes) {
        return field.withSubfields(field.subfields().stream()
                .filter(subfield -> codes.indexOf(subfield.code()) < 0)
                .toList());
    }

    /** Puts a subfield in the place of the one with its code. A modifying agency joins those that are there. */
    static DataField set(DataField field, Subfield subfield) {
        if (field.subfields().contains(subfield)) {
            return field;
        }
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        subfields.removeIf(old -> old.code() == subfield.code()
                && (old.code() != MODIFIED_BY || old.value().isBlank()));
        int at = subfields.size();
        while (at > 0 && ORDER.indexOf(subfields.get(at - 1).code()) > ORDER.indexOf(subfield.code())) {
            at--;
        }
        subfields.add(at, subfield);
        return field.withSubfields(subfields);
    }
}
