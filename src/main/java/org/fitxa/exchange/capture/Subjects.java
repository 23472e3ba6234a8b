package org.fitxa.exchange.capture;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.authority.Auto;
import org.fitxa.authority.Linker;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;

/**
 * A bilingual network reads a subject's second indicator as its language, and a source means a thesaurus by it: its
 * Spanish subject with a 4 must not become a Basque one.
 *
 * @param language the one that the source catalogued the record in
 */
record Subjects(Auto auto, String language) {
    /** {@code linker} makes one for the records given. */
    MarcRecord restated(MarcRecord record, Function<List<MarcRecord>, Linker> linker) {
        Character own = auto.pairing().indicators().get(language);
        if (own == null) {
            return changed(record, field -> isMistakable(field) ? field.withIndicator(2, ' ') : field);
        }
        Linker trial = linker.apply(List.of(changed(record, field -> local(field, own))));
        // No thesaurus of MARC 21 gives this indicator to such a record, so the source shares the convention.
        boolean shared = own != '4' && subjects(record).anyMatch(field -> field.ind2() == own && !field.has('2'));
        return changed(record, field -> {
            DataField local = local(field, own);
            if (field.ind2() == '7' && field.has('2')) {
                return isKnown(local, record, trial) ? local : field;
            }
            return field.ind2() == '4' && !shared ? local : field;
        });
    }

    private boolean isMistakable(DataField field) {
        return !field.has('2') && !auto.pairing().languageOf(field.ind2()).isEmpty();
    }

    private static boolean isKnown(DataField subject, MarcRecord record, Linker linker) {
        return !linker.link(record.withFields(List.of(subject))).uses().isEmpty();
    }

    private static DataField local(DataField field, char indicator) {
        return field.withIndicator(2, indicator)
                .withSubfields(field.subfields().stream()
                        .filter(subfield -> subfield.code() != '2')
                        .toList());
    }

    private Stream<DataField> subjects(MarcRecord record) {
        return record.dataFields("6XX").stream()
                .filter(field -> auto.tags(record).read(field).isPresent());
    }

    private MarcRecord changed(MarcRecord record, UnaryOperator<DataField> change) {
        Set<DataField> subjects = subjects(record).collect(Collectors.toSet());
        return record.withFields(record.fields().stream()
                .map(field -> field instanceof DataField data && subjects.contains(data) ? change.apply(data) : field)
                .toList());
    }
}
