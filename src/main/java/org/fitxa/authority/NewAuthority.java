package org.fitxa.authority;

import java.util.ArrayList;
import java.util.List;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.Profile;
import org.fitxa.rules.Context;
import org.fitxa.rules.Rules;

/**
 * An authority as a short form describes it.
 *
 * @param language its 040 $b
 * @param source where the heading was found, for a 670; or empty
 */
public record NewAuthority(
        Heading heading, String language, List<Heading> variants, String source, boolean provisional) {
    /** The record, on the profile's worksheet. */
    MarcRecord marc(Auto auto, String library) {
        Profile profile = auto.practice().profile();
        MarcRecord sheet = profile.modules(Kind.AUTHORITY)
                .get(0)
                .worksheet()
                .start(library, profile.languages().get(0));
        MarcRecord record = sheet.withFields(sheet.fields().stream()
                        .filter(field -> field.tag().compareTo("100") < 0)
                        .toList())
                .plus(counted(heading, auto).field('1'));
        for (Heading variant : variants) {
            record = record.plus(counted(variant, auto).field('4'));
        }
        if (!source.isBlank()) {
            record = record.plus(DataField.of("670", ' ', ' ', new Subfield('a', source.strip())));
        }
        return Levels.with(inLanguage(record, language), provisional);
    }

    /** A typed title starts with no count of its article, which the profile's own rules then supply. */
    private Heading counted(Heading typed, Auto auto) {
        if (!typed.isTitle() || typed.style() != '0') {
            return typed;
        }
        MarcRecord alone = inLanguage(new MarcRecord(Auto.LEADER, List.of(typed.field('1'))), language);
        MarcRecord repaired = Rules.repairAll(
                alone,
                record -> auto.practice().rules().check(record, Context.NONE).stream()
                        .filter(finding -> finding.place().tag().equals(typed.type()))
                        .toList());
        return typed.withStyle(Heading.of(repaired).style());
    }

    static MarcRecord inLanguage(MarcRecord record, String language) {
        DataField source = record.dataFields("040").stream().findFirst().orElse(DataField.of("040", ' ', ' '));
        List<Subfield> subfields = new ArrayList<>(source.subfields());
        subfields.removeIf(subfield -> subfield.code() == 'b');
        int place = (int)
                subfields.stream().takeWhile(subfield -> subfield.code() == 'a').count();
        subfields.add(place, new Subfield('b', language));
        return record.with(source.withSubfields(subfields));
    }
}
