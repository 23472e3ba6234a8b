package org.fitxa.authority;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fitxa.catalogue.Folding;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.jspecify.annotations.Nullable;

/**
 * The 7XX by which an authority names its other half. A 7XX of another thesaurus is not one.
 *
 * @param linked the number in its $0 if that is of this catalogue, or 0
 */
record TwinField(MarcRecord record, DataField field, int linked) {
    static Optional<TwinField> of(MarcRecord record, Auto auto) {
        if (!auto.pairing().pairs()) {
            return Optional.empty();
        }
        return record.dataFields("7XX").stream()
                .map(field -> new TwinField(record, field, auto.linked(field)))
                .filter(each -> each.linked != 0 || each.couldPair())
                .min(Comparator.comparing(each -> each.linked == 0));
    }

    private boolean couldPair() {
        return (field.ind2() == '4' || field.ind2() == ' ')
                && (HeadingType.of(heading().type()).isPresent()
                        || heading().type().equals(Heading.of(record).type()))
                && (!heading().key().isEmpty() || sourceNumber().isPresent());
    }

    Heading heading() {
        return Heading.in(field);
    }

    /** The number that the other half had in the system that the record comes from. */
    Optional<String> sourceNumber() {
        return field.first('0').flatMap(TwinField::bare);
    }

    /** Files give one number with and without its system's prefix and its leading zeros. */
    static Optional<String> bare(String number) {
        return Optional.of(Folding.cut(Heading.plain(number).replaceFirst("^(\\(.*?\\))? *0*", ""), 200))
                .filter(text -> !text.isEmpty());
    }

    /** The record with this field replaced, or removed. */
    MarcRecord replacedBy(@Nullable DataField other) {
        List<Field> fields = new ArrayList<>(record.fields());
        int index = fields.indexOf(field);
        fields.remove(index);
        if (other != null) {
            fields.add(index, other);
        }
        return record.withFields(fields);
    }

    /** The record with its 7XX naming this authority as it now stands. Its other subfields stay. */
    static MarcRecord pointing(MarcRecord record, Authority twin, Auto auto) {
        DataField fresh = twin.heading().field('7');
        Optional<TwinField> old = of(record, auto);
        List<Subfield> subfields = new ArrayList<>(fresh.subfields());
        old.ifPresent(each -> each.field.subfields().stream()
                .filter(subfield -> Character.isDigit(subfield.code()) || "iw".indexOf(subfield.code()) >= 0)
                .forEach(subfields::add));
        DataField linked = auto.linkedTo(fresh.withSubfields(subfields), twin.id());
        return old.map(each -> each.replacedBy(linked)).orElseGet(() -> record.plus(linked));
    }

    static MarcRecord without(MarcRecord record, Auto auto) {
        return of(record, auto).map(field -> field.replacedBy(null)).orElse(record);
    }
}
