package org.fitxa.exchange;

import java.util.Locale;
import java.util.function.Consumer;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Material;
import org.fitxa.marc.Positions;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Recodes the 008 of a bibliographic IBERMARC record. */
record IbermarcFixedField(MarcRecord record, Consumer<Text> warnings) {
    private static final int COUNTRY = 15;
    private static final int FREQUENCY = 18;
    private static final int ISSN_CENTRE = 20;
    private static final int FORM = 23;

    /** Whether the country is coded as only ISO 3166 has it. */
    static boolean hasIsoCountry(ControlField field) {
        String code = field.at(COUNTRY, COUNTRY + 2);
        return code.charAt(2) != ' '
                && IbermarcCodes.KNOWN.countries().containsKey(code)
                && !IbermarcCodes.KNOWN.marcCountries().contains(code);
    }

    ControlField convert(ControlField given) {
        ControlField field = country(given);
        Material material = Material.of(record.leader()).orElse(null);
        if (material == Material.CONTINUING) {
            field = withoutCentre(frequency(field));
        }
        boolean hasForm = material == Material.CONTINUING || material == Material.BOOKS;
        return hasForm && field.value().startsWith(" ", FORM) ? field.with(FORM, form()) : field;
    }

    private ControlField country(ControlField field) {
        String code = field.at(COUNTRY, COUNTRY + 2).strip().toLowerCase(Locale.ROOT);
        String marc = IbermarcCodes.KNOWN.countries().get(code);
        boolean alsoMarc = IbermarcCodes.KNOWN.marcCountries().contains(code);
        if (marc == null) {
            if (!alsoMarc && !code.matches("\\|*")) {
                warnings.accept(Message.of("conversion.country", code));
            }
            return field;
        }
        if (alsoMarc && !marc.equals(code)) {
            warnings.accept(Message.of("conversion.eitherCountry", code, marc));
        }
        return field.with(COUNTRY, Positions.padded(marc, 3));
    }

    /** The words of 310 are believed before the code, which cataloguers took from either list. */
    private ControlField frequency(ControlField field) {
        String code = field.at(FREQUENCY, FREQUENCY);
        String swapped = IbermarcCodes.KNOWN.swapped().get(code);
        if (swapped == null) {
            return field;
        }
        String worded = IbermarcCodes.KNOWN
                .frequencies()
                .get(IbermarcCodes.key(record.first("310", 'a').orElse("")));
        if (worded == null) {
            warnings.accept(Message.of("conversion.frequency", code, swapped));
        }
        return field.with(FREQUENCY, worded == null ? swapped : worded);
    }

    private ControlField withoutCentre(ControlField field) {
        String centre = field.at(ISSN_CENTRE, ISSN_CENTRE);
        if (centre.equals(" ") || centre.equals("|")) {
            return field;
        }
        warnings.accept(Message.of("conversion.centre", centre));
        return field.with(ISSN_CENTRE, " ");
    }

    private String form() {
        String carrier = record.controlField("007").map(field -> field.at(0, 1)).orElse("  ");
        String designation = record.first("245", 'h').orElse("").toLowerCase(Locale.ROOT);
        String extent = record.first("300", 'a').orElse("").toLowerCase(Locale.ROOT);
        if (carrier.startsWith("h") || designation.contains("microforma")) {
            String form = microform(carrier, extent);
            if (form.isBlank()) {
                warnings.accept(Message.of("conversion.microform"));
            }
            return form;
        }
        if (carrier.matches("c[^uz| ]")) {
            return carrier.equals("cr") ? "o" : "q";
        }
        return carrier.startsWith("c") || designation.matches("(?s).*(electr[oó]nic|ordenador).*") ? "s" : " ";
    }

    private static String microform(String carrier, String extent) {
        return switch (carrier) {
            case "hb", "hc", "hd", "hh", "hj" -> "a";
            case "he", "hf" -> "b";
            case "hg" -> "c";
            default -> extent.contains("microfich") ? "b" : extent.contains("microfilm") ? "a" : " ";
        };
    }
}
