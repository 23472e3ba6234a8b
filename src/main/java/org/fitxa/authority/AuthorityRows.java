package org.fitxa.authority;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.jspecify.annotations.Nullable;

/** Keeps {@code authority} and {@code authority_form} in step with the records. */
final class AuthorityRows {
    private static final Map<String, String> ROLES = Map.of("4XX", "variant", "5XX", "related");

    private record Form(int authority, String role, Heading heading) {}

    private AuthorityRows() {}

    static void write(Sql sql, List<StoredRecord> records, Auto auto) {
        Integer[] replaced = records.stream()
                .filter(record -> record.version() > 1)
                .map(StoredRecord::id)
                .toArray(Integer[]::new);
        List<StoredRecord> published =
                records.stream().filter(AuthorityRows::isPublished).toList();
        // A $0 may name a record that has yet to arrive. Only one that was here has been found fit to pair with.
        Set<Integer> present = Authority.withTwins(
                        sql,
                        published.stream()
                                .flatMap(record -> TwinField.of(record.marc(), auto).stream())
                                .map(TwinField::linked)
                                .filter(id -> id != 0)
                                .toList())
                .keySet();
        if (replaced.length > 0) {
            sql.run("delete from authority where id = any(?)", (Object) replaced);
            sql.run("delete from authority_form where authority = any(?) and role in ('variant', 'related')", (Object)
                    replaced);
            sql.run("update authority_form set role = 'former' where authority = any(?) and role = 'heading'", (Object)
                    replaced);
            sql.batch(
                    "delete from authority_form where authority = ? and key = ?",
                    published.stream().filter(record -> record.version() > 1).toList(),
                    record -> Sql.row(record.id(), Heading.of(record.marc()).key()));
        }
        sql.insert("authority", published, record -> row(record, present, auto));
        sql.insert(
                "authority_form",
                published.stream().flatMap(AuthorityRows::forms).toList(),
                form -> Sql.row(
                        form.authority(),
                        form.role(),
                        form.heading().type(),
                        auto.text(form.heading()),
                        form.heading().key(),
                        Keys.identity(form.heading().filingWords()),
                        Keys.folded(form.heading().filingWords()),
                        likeness(form.heading())));
    }

    static boolean isPublished(@Nullable StoredRecord record) {
        return record != null && !record.deleted() && record.state() != State.DRAFT;
    }

    private static @Nullable Object[] row(StoredRecord record, Set<Integer> present, Auto auto) {
        Heading heading = Heading.of(record.marc());
        Optional<TwinField> pointer = TwinField.of(record.marc(), auto);
        int twin = pointer.map(TwinField::linked).filter(present::contains).orElse(0);
        Optional<TwinField> waiting = pointer.filter(field -> twin == 0);
        return Sql.row(
                record.id(),
                heading.type(),
                auto.pairing().languageOf(record.marc()),
                heading.packed(),
                auto.text(heading),
                Levels.isProvisional(record.marc()),
                twin == 0 ? null : twin,
                Optional.ofNullable(record.sourceNumber())
                        .flatMap(TwinField::bare)
                        .orElse(null),
                waiting.map(field -> field.heading().key()).orElse(null),
                waiting.flatMap(TwinField::sourceNumber).orElse(null));
    }

    private static Stream<Form> forms(StoredRecord record) {
        Stream<Form> others = ROLES.entrySet().stream()
                .flatMap(role -> record.marc().dataFields(role.getKey()).stream()
                        .map(field -> new Form(record.id(), role.getValue(), Heading.in(field))))
                .filter(form -> !form.heading().key().isEmpty());
        return Stream.concat(Stream.of(new Form(record.id(), "heading", Heading.of(record.marc()))), others)
                .distinct();
    }

    /** A person's dates are left out: the same name with and without them is the commonest duplicate. */
    private static String likeness(Heading heading) {
        boolean person = heading.type().equals(HeadingType.PERSON.tag());
        return Keys.likeness(
                person
                        ? Heading.of(heading.type(), ' ', heading.subfields(), "abtnpvxyz")
                                .words()
                        : heading.filingWords());
    }
}
