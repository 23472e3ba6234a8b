package org.fitxa.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.authority.Pairing;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.Profile;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Converts IBERMARC, as the Galician network writes it, to the MARC 21 of a profile. */
public final class Ibermarc {
    private static final Pattern BASIS = Pattern.compile("(?iu)^\\s*Descrip?ción base?ada en:?\\s*");
    private static final Pattern PRINTER = Pattern.compile("(?i)\\bimp(?:r\\w*)?\\b");

    private final Conversion conversion;
    private final List<String> localNotes;
    private final IbermarcSubjects subjects;

    public Ibermarc(Profile profile) {
        conversion = new Conversion(profile);
        localNotes = conversion.words("local-notes");
        subjects = new IbermarcSubjects(Pairing.of(profile));
    }

    /** Whether the profile itself catalogues in IBERMARC, so that its catalogue takes such records as they are. */
    public static boolean isFormatOf(Profile profile) {
        return new Conversion(profile).find("ibermarc").isPresent();
    }

    /** Whether a bibliographic record has something that only IBERMARC has. One with nothing to show it is not told. */
    public static boolean looksLike(MarcRecord record) {
        if (record.kind() != Kind.BIBLIOGRAPHIC) {
            return false;
        }
        boolean galician =
                record.first("040", 'b').filter("glg"::equalsIgnoreCase).isPresent();
        for (Field field : record.fields()) {
            if (field instanceof DataField data && isTelltale(data, galician)) {
                return true;
            }
        }
        return record.controlField("008")
                .filter(IbermarcFixedField::hasIsoCountry)
                .isPresent();
    }

    private static boolean isTelltale(DataField field, boolean galician) {
        return switch (field.tag()) {
            case "019" -> IbermarcNumbers.isDeposit(field);
            case "026" -> IbermarcNumbers.isNipo(field);
            case "650", "651" -> field.has('j') || (galician && field.ind2() == '7' && !field.has('2'));
            case "700", "710" -> galician && field.ind2() == '4';
            default -> false;
        };
    }

    /** The record in MARC 21, with a warning for all that is dropped or guessed. Holdings are the same in both. */
    public MarcRecord toMarc21(MarcRecord given, Consumer<Text> warnings) {
        return switch (given.kind()) {
            case HOLDINGS -> given;
            case AUTHORITY -> authority(renumbered(given, warnings));
            case BIBLIOGRAPHIC -> bibliographic(IbermarcLinks.withMerger(renumbered(given, warnings)), warnings);
        };
    }

    private static MarcRecord renumbered(MarcRecord given, Consumer<Text> warnings) {
        MarcRecord record = IbermarcNumbers.withLibraryIn003(given);
        given.control("003")
                .filter(agency -> !record.control("003").orElseThrow().equals(agency))
                .ifPresent(agency -> warnings.accept(Message.of("conversion.dropped", "003", agency)));
        return record;
    }

    /** Headings change as they do in bibliographic records, so that the two still match. */
    private static MarcRecord authority(MarcRecord record) {
        List<Field> fields = new ArrayList<>(record.fields());
        fields.replaceAll(field -> {
            if (field instanceof DataField data && data.tag().matches("[1457][0-8]\\d")) {
                return IbermarcSubjects.withForms(data);
            }
            return field instanceof DataField data && data.tag().equals("040") ? IbermarcNumbers.source(data) : field;
        });
        return record.withFields(fields);
    }

    private MarcRecord bibliographic(MarcRecord record, Consumer<Text> warnings) {
        boolean mapped = subjects.areMapped(record);
        if (mapped) {
            warnings.accept(Message.of("conversion.subjectsKept"));
        }
        List<Field> staying = new ArrayList<>();
        List<Field> moving = new ArrayList<>();
        for (Field field : record.fields()) {
            if (field instanceof ControlField control) {
                staying.add(
                        control.tag().equals("008")
                                ? new IbermarcFixedField(record, warnings).convert(control)
                                : control);
            } else if (field instanceof DataField data && Conversion.isSubject(data)) {
                staying.add(IbermarcSubjects.withForms(mapped ? data : subjects.withLanguage(data, warnings)));
            } else {
                for (DataField converted : convert((DataField) field, record, warnings)) {
                    (converted.tag().equals(field.tag()) ? staying : moving).add(converted);
                }
            }
        }
        MarcRecord converted = record.withFields(staying);
        for (Field field : moving) {
            converted = converted.plus(field);
        }
        return converted;
    }

    private List<DataField> convert(DataField field, MarcRecord record, Consumer<Text> warnings) {
        String tag = field.tag();
        if (tag.equals("049")) {
            String text = field.subfields().stream().map(Subfield::value).collect(Collectors.joining(" "));
            warnings.accept(Message.of("conversion.dropped", tag, text));
            return List.of();
        }
        if (tag.equals("440")) {
            return List.of(IbermarcSeries.statement(field), IbermarcSeries.entry(field));
        }
        return List.of(
                switch (tag) {
                    case "019" ->
                        conversion.withDepositAgency(
                                Subfields.retagged(IbermarcNumbers.wrongIn('z', field), "017", ' ', ' '));
                    case "022" -> IbermarcNumbers.wrongIn('y', field);
                    case "026" -> field.has('2') ? field : IbermarcNumbers.nipo(field);
                    case "040" -> IbermarcNumbers.source(field);
                    case "041" -> IbermarcNumbers.languages(field);
                    case "246" ->
                        field.ind1() == '0'
                                ? field.withIndicator(1, "01".indexOf(field.ind2()) < 0 ? '1' : '3')
                                : field;
                    case "590" -> basis(field);
                    case "594", "596" -> localNotes.contains(tag) ? field : Subfields.retagged(field, "500", ' ', ' ');
                    case "700", "710" -> field.ind2() == '4' ? producer(field, record, warnings) : field;
                    default -> tag.matches("7[678]\\d") ? IbermarcLinks.convert(field, record) : field;
                });
    }

    /** First indicator 0 stands for the phrase. A 590 with neither is some other local note. */
    private DataField basis(DataField field) {
        DataField bare = Subfields.each(field, 'a', text -> BASIS.matcher(text).replaceFirst(""));
        if (bare.equals(field) && field.ind1() != '0') {
            return field;
        }
        return Subfields.retagged(bare, localNotes.contains("590") ? "590" : "588", '0', ' ');
    }

    /** One indicator served for publishers and printers. */
    private static DataField producer(DataField field, MarcRecord record, Consumer<Text> warnings) {
        String name = IbermarcCodes.key(field.first('a').orElse(""));
        boolean printer = field.values("e").stream()
                        .anyMatch(role -> PRINTER.matcher(role).find())
                || isNamed(name, record, "f");
        if (!printer && !field.has('e') && !isNamed(name, record, "b")) {
            warnings.accept(Message.of(
                    "conversion.publisher", field.tag(), field.first('a').orElse("")));
        }
        return Subfields.plus(field.withIndicator(2, ' '), '4', printer ? "prt" : "pbl");
    }

    private static boolean isNamed(String name, MarcRecord record, String code) {
        return !name.isEmpty()
                && record.dataFields("260").stream()
                        .flatMap(imprint -> imprint.values(code).stream())
                        .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(name));
    }
}
