package org.fitxa.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.Node;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * How a module keeps 040, the cataloguing source: the {@code review} section of its profile.
 *
 * @param code what marks a record as made by the network's procedure
 * @param libraries the form of the network's library codes
 * @param preliminaryLevels the leader/17 codes of a record from acquisitions
 * @param languages the cataloguing languages
 */
record SourcePractice(
        String code,
        Pattern libraries,
        Map<String, SourceCase> cases,
        String preliminaryLevels,
        String fullLevel,
        List<String> languages) {
    static final String TAG = "040";
    static final int LEVEL = 17;

    private static final String NEW = "new";
    private static final String INHERITED = "inherited";
    private static final String ACQUISITIONS = "acquisitions";

    static SourcePractice read(Node section, List<String> languages) {
        section.allowing("code", "libraries", "cases");
        Node cases = section.get("cases").allowing(NEW, INHERITED, ACQUISITIONS);
        Map<String, SourceCase> read = new HashMap<>();
        cases.entries()
                .forEach((name, node) -> read.put(
                        name,
                        SourceCase.read(
                                name.equals(ACQUISITIONS)
                                        ? node.allowing("saved", "validated", "drop", "level", "validated-level")
                                        : node.allowing("saved", "validated", "drop"))));
        Optional<Node> acquisitions = cases.find(ACQUISITIONS);
        return new SourcePractice(
                section.get("code").text(),
                pattern(section.get("libraries")),
                read,
                acquisitions
                        .map(node -> String.join("", node.get("level").words()))
                        .orElse(""),
                acquisitions.map(node -> level(node.get("validated-level"))).orElse(" "),
                languages);
    }

    private static Pattern pattern(Node node) {
        try {
            return Pattern.compile(node.text());
        } catch (IllegalArgumentException e) {
            throw node.mistake(Message.of("review.expectedPattern", node.text()));
        }
    }

    private static String level(Node node) {
        if (node.text().length() != 1) {
            throw node.mistake(Message.of("review.expectedCode", node.text()));
        }
        return node.text().replace('#', ' ');
    }

    /** The record as a cataloguer's save leaves it. {@code published} is nothing while the record is new. */
    MarcRecord saved(MarcRecord record, @Nullable MarcRecord published, User user) {
        DataField field = published == null ? source(record) : kept(source(record), source(published), user);
        if (hasCode(field)) {
            return with(record, published == null ? completed(field, record, user.library()) : field);
        }
        boolean isNew = published == null && !isAnothersOldRecord(field, user.library());
        return with(record, caseOf(record, isNew).applied(field, false, values(field, record, user.library())));
    }

    /** {@code library} stands in for the first library of a record that names none. */
    MarcRecord validated(MarcRecord record, String library) {
        DataField field = source(record);
        MarcRecord marked = hasCode(field)
                ? record
                : with(record, caseOf(record, false).applied(field, true, values(field, record, library)));
        return isPreliminary(record) ? marked.withLeader(record.leader().with(LEVEL, fullLevel)) : marked;
    }

    /** An edit loses neither the first library nor the code. A supervisor may correct the library. */
    private DataField kept(DataField typed, DataField stored, User user) {
        DataField field = typed.subfields().isEmpty() ? stored : typed;
        String first = value(stored, 'a');
        boolean isFixed = libraries.matcher(first).matches() && !user.is(Role.SUPERVISOR);
        if (!first.isEmpty() && (isFixed || value(field, 'a').isEmpty())) {
            field = SourceCase.set(field, new Subfield('a', first));
            if (isFixed
                    && !first.equals(value(typed, 'a'))
                    && value(field, 'c').equals(value(typed, 'a'))
                    && field.has('c')) {
                field = SourceCase.set(field, new Subfield('c', first));
            }
        }
        if (value(field, 'b').isEmpty() && !value(stored, 'b').isEmpty()) {
            field = SourceCase.set(field, new Subfield('b', value(stored, 'b')));
        }
        if (hasCode(stored) && !hasCode(field)) {
            field = SourceCase.without(field, "cd");
            for (Subfield agency : stored.subfields()) {
                field = "cd".indexOf(agency.code()) < 0 ? field : SourceCase.set(field, agency);
            }
        }
        return field;
    }

    private DataField completed(DataField field, MarcRecord record, String library) {
        DataField named = value(field, 'a').isEmpty() ? SourceCase.set(field, new Subfield('a', library)) : field;
        return value(field, 'b').isEmpty() ? SourceCase.set(named, new Subfield('b', language(field, record))) : named;
    }

    /** A record from before the merger may also arrive by the API or by pasting. It names its library and no more. */
    private boolean isAnothersOldRecord(DataField field, String library) {
        String first = value(field, 'a');
        return libraries.matcher(first).matches()
                && !first.equals(library)
                && (field.subfields().size() == 1 || first.equals(value(field, 'c')));
    }

    private SourceCase caseOf(MarcRecord record, boolean isNew) {
        return cases.getOrDefault(isPreliminary(record) ? ACQUISITIONS : isNew ? NEW : INHERITED, SourceCase.NOTHING);
    }

    private boolean isPreliminary(MarcRecord record) {
        return preliminaryLevels.indexOf(record.leader().at(LEVEL)) >= 0;
    }

    private boolean hasCode(DataField field) {
        return field.values("cd").stream().anyMatch(agency -> agency.strip().equals(code));
    }

    private Map<String, String> values(DataField field, MarcRecord record, String library) {
        String first = value(field, 'a');
        return Map.of(
                "code",
                code,
                "library",
                library,
                "first",
                first.isEmpty() ? library : first,
                "language",
                language(field, record));
    }

    /** The language that 040 gives; failing that, the item's own if the network catalogues in it. */
    private String language(DataField field, MarcRecord record) {
        return Optional.of(value(field, 'b'))
                .filter(given -> !given.isEmpty())
                .or(() -> record.controlField("008")
                        .map(fixed -> fixed.at(35, 37))
                        .filter(languages::contains))
                .orElse(languages.get(0));
    }

    static DataField source(MarcRecord record) {
        return record.dataFields(TAG).stream().findFirst().orElseGet(() -> DataField.of(TAG, ' ', ' '));
    }

    private static MarcRecord with(MarcRecord record, DataField field) {
        return field.equals(source(record)) ? record : record.with(field);
    }

    private static String value(DataField field, char code) {
        return field.first(code).orElse("").strip();
    }
}
