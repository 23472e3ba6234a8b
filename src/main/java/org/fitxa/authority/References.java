package org.fitxa.authority;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fitxa.catalogue.Batch;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Subfield;

/** Keeps see-also references (5XX) on the heading that they name when it changes. */
final class References {
    private References() {}

    /** {@code renamed} gives, for each old heading, the one that replaces it. */
    static void follow(Batch batch, Map<Heading, Heading> renamed, Auto auto) {
        if (renamed.isEmpty()) {
            return;
        }
        Lookup lookup = new Lookup(
                batch.sql(), renamed.keySet().stream().map(Heading::key).toList(), List.of());
        Map<String, Heading> byKey = new HashMap<>();
        renamed.forEach((old, now) -> {
            // Another authority that has the old heading may be the one that is meant.
            if (old.key().equals(now.key()) || lookup.withHeading(old).isEmpty()) {
                byKey.put(old.type() + old.key(), now);
            }
        });
        List<Integer> referring = batch.sql()
                .list(
                        "select distinct authority from authority_form where role = 'related' and key = any(?)",
                        row -> row.getInt(1),
                        (Object) renamed.keySet().stream().map(Heading::key).toArray(String[]::new));
        PairKeeper.rewrite(batch, referring, record -> {
            Set<Field> seen = new HashSet<>();
            return record.marc()
                    .withFields(record.marc().fields().stream()
                            .map(field -> field instanceof DataField data && isReference(data)
                                    ? followed(data, byKey, auto)
                                    : field)
                            .filter(field -> !isReference(field) || seen.add(field))
                            .toList());
        });
    }

    private static boolean isReference(Field field) {
        return Field.tagMatches("5XX", field.tag());
    }

    private static DataField followed(DataField field, Map<String, Heading> byKey, Auto auto) {
        Heading old = Heading.in(field);
        Heading now = byKey.get(old.type() + old.key());
        if (now == null) {
            return field;
        }
        List<Subfield> subfields = new ArrayList<>();
        field.subfields().stream()
                .filter(each -> "wi".indexOf(each.code()) >= 0)
                .forEach(subfields::add);
        subfields.addAll(now.subfields());
        auto.unlinked(field).subfields().stream()
                .filter(each -> Character.isDigit(each.code()))
                .forEach(subfields::add);
        return now.field('5').withSubfields(subfields);
    }
}
