package org.fitxa.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fitxa.authority.Pairing;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Gives IBERMARC's subjects the subdivisions of MARC 21 and the language indicators of a profile. */
record IbermarcSubjects(Pairing target) {
    private static final char NO_SOURCE = '4';

    /** Whether a subject has an indicator that is a language only to the target, so that none needs mapping. */
    boolean areMapped(MarcRecord record) {
        return record.dataFields("6XX").stream()
                .filter(Conversion::isSubject)
                .anyMatch(field -> target.has(target.languageOf(field.ind2()))
                        && IbermarcCodes.KNOWN
                                .subjects()
                                .languageOf(field.ind2())
                                .isEmpty());
    }

    DataField withLanguage(DataField field, Consumer<Text> warnings) {
        if (field.has('2')) {
            return field;
        }
        String language = IbermarcCodes.KNOWN.subjects().languageOf(field.ind2());
        if (language.isEmpty()) {
            warnings.accept(Message.of(
                    "conversion.subjectIndicator",
                    field.tag(),
                    String.valueOf(field.ind2()).replace(' ', '#')));
            return field;
        }
        Character own = target.indicators().get(language);
        if (own != null) {
            return field.withIndicator(2, own);
        }
        // With $2, no profile takes the indicator for one of its own languages.
        boolean standard =
                field.ind2() == NO_SOURCE && target.languageOf(field.ind2()).isEmpty();
        return standard ? field : Subfields.plus(field.withIndicator(2, '7'), '2', "local/" + language);
    }

    /** Every $j, and the terms of form among the last subdivisions, become $v. */
    static DataField withForms(DataField field) {
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        boolean last = true;
        for (int i = subfields.size() - 1; i >= 0; i--) {
            Subfield subfield = subfields.get(i);
            boolean form = subfield.code() == 'j'
                    || (last
                            && subfield.code() == 'x'
                            && IbermarcCodes.KNOWN.forms().contains(IbermarcCodes.key(subfield.value())));
            if (form) {
                subfields.set(i, new Subfield('v', subfield.value()));
            }
            last &= form || subfield.code() != 'x';
        }
        return field.withSubfields(subfields);
    }
}
