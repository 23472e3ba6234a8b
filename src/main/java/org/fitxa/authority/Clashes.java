package org.fitxa.authority;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.database.Sql;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Remark;
import org.fitxa.text.Message;

/** What is doubtful in an authority, given the others: a heading that is there already, or a reference that leads nowhere. */
final class Clashes {
    private final Auto auto;
    private final Lookup lookup;

    Clashes(Sql sql, Auto auto, List<MarcRecord> records) {
        this.auto = auto;
        lookup = new Lookup(
                sql,
                records.stream()
                        .flatMap(record ->
                                Stream.of("1XX", "4XX", "5XX").flatMap(tags -> record.dataFields(tags).stream()))
                        .map(field -> Heading.in(field).key())
                        .filter(key -> !key.isEmpty())
                        .collect(Collectors.toSet()),
                List.of());
    }

    List<Remark> of(MarcRecord record, int id) {
        String language = auto.pairing().languageOf(record);
        int twin = TwinField.of(record, auto).map(TwinField::linked).orElse(0);
        Predicate<Authority> another = other -> other.id() != id && other.id() != twin;
        // One spelling may well be a heading in each language, with two meanings.
        Predicate<Authority> rival = another.and(other -> !auto.pairing().has(language)
                || !auto.pairing().has(other.language())
                || other.language().equals(language));
        List<Remark> remarks = new ArrayList<>();
        for (DataField field : record.dataFields("1XX")) {
            clash(field, lookup.withHeading(Heading.in(field)), rival, "auto.duplicate")
                    .or(() -> clash(field, lookup.withVariant(Heading.in(field)), rival, "auto.headingIsVariant"))
                    .ifPresent(remarks::add);
        }
        for (DataField field : record.dataFields("4XX")) {
            clash(field, lookup.withHeading(Heading.in(field)), another, "auto.variantIsHeading")
                    .ifPresent(remarks::add);
        }
        for (DataField field : record.dataFields("5XX")) {
            Heading related = Heading.in(field);
            if (!related.key().isEmpty() && lookup.withHeading(related).isEmpty()) {
                remarks.add(Remark.of(Remark.Topic.BLIND_REFERENCE, field, Message.of("auto.blind")));
            }
        }
        return remarks;
    }

    private static Optional<Remark> clash(
            DataField field, List<Authority> found, Predicate<Authority> counts, String key) {
        return found.stream()
                .filter(counts)
                .findFirst()
                .map(other ->
                        Remark.of(Remark.Topic.HEADING_CLASH, field, Message.of(key, other.text(), other.titn())));
    }
}
