package org.fitxa.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** The numbers and codes of IBERMARC's 0XX. */
final class IbermarcNumbers {
    private static final Pattern WRONG = Pattern.compile("(?iu) ?\\((?:err[oó]neo|incorrecto)\\)");
    private static final Pattern DEPOSIT =
            Pattern.compile("(?:D\\. ?L\\. ?)?\\p{Lu}{1,2}[ .-]{1,2}\\d[\\d.]*[-/]\\d{2,4}\\.?");
    private static final Pattern NIPO = Pattern.compile("(?:NIPO:? ?)?\\d{3}-\\d{2}-\\d{3}-[\\dX]\\.?");
    private static final Pattern LANGUAGES = Pattern.compile("(?:[a-z]{3}){2,}+");

    private IbermarcNumbers() {}

    /** Other catalogues use 019 too, OCLC for its merged numbers. */
    static boolean isDeposit(DataField field) {
        return field.values("ay").stream()
                .anyMatch(number -> DEPOSIT.matcher(number.strip()).matches()
                        || WRONG.matcher(number).find());
    }

    static boolean isNipo(DataField field) {
        return field.values("a").stream()
                .anyMatch(number -> NIPO.matcher(number.strip()).matches());
    }

    /** A number that is marked as wrong, or is in $y, goes without the mark to the subfield for wrong ones. */
    static DataField wrongIn(char code, DataField field) {
        return Subfields.each(field, subfield -> {
            Matcher wrong = WRONG.matcher(subfield.value());
            boolean moves = subfield.code() == 'y' || (subfield.code() == 'a' && wrong.find());
            return moves ? new Subfield(code, wrong.replaceAll("").strip()) : subfield;
        });
    }

    static DataField nipo(DataField field) {
        return Subfields.plus(Subfields.retagged(wrongIn('z', field), "024", '7', ' '), '2', "nipo");
    }

    /** The agency that made the record also transcribed it. */
    static DataField source(DataField field) {
        if (field.has('c') || !field.has('a')) {
            return field;
        }
        int index = (int) field.subfields().stream()
                .takeWhile(subfield -> subfield.code() != 'd')
                .count();
        return Subfields.plus(field, index, 'c', field.first('a').orElseThrow());
    }

    static DataField languages(DataField field) {
        List<Subfield> subfields = new ArrayList<>();
        for (Subfield subfield : field.subfields()) {
            String codes = subfield.value().strip();
            if (Character.isLetter(subfield.code())
                    && !field.has('2')
                    && LANGUAGES.matcher(codes).matches()) {
                for (int at = 0; at < codes.length(); at += 3) {
                    subfields.add(subfield.withValue(codes.substring(at, at + 3)));
                }
            } else {
                subfields.add(subfield);
            }
        }
        return field.withSubfields(subfields);
    }

    /** Left in 001, a library's code would make an import take all of its records for one. */
    static MarcRecord withLibraryIn003(MarcRecord record) {
        String code = record.control("001").orElse("").strip();
        boolean library = !code.isEmpty()
                && (code.chars().noneMatch(Character::isDigit)
                        || record.dataFields("040").stream()
                                .flatMap(source -> source.values("acd").stream())
                                .anyMatch(agency -> agency.strip().equals(code)));
        if (!library) {
            return record;
        }
        return record.without("001").with(new ControlField("003", code));
    }
}
