package org.fitxa.links;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.catalogue.SystemFields;
import org.fitxa.catalogue.Titn;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;

/** The numbers in $w: a TITN, bare or after the network's code, or the number of another system. */
public record LinkNumbers(String agency) {
    private static final int LONGEST = 200;
    /** Stands for a system that did not say, in 003, which it is. */
    private static final String UNNAMED = "(?)";

    private static final Pattern NUMBER = Pattern.compile("(?s)\\s*(\\([^)]*\\))?(.*)");

    private static final Pattern ZEROS = Pattern.compile("^0+");

    public String write(int id) {
        return "(" + agency + ")" + Titn.format(id);
    }

    Optional<Integer> own(String value) {
        Matcher number = parts(value);
        String system = number.group(1);
        return system == null || system.equalsIgnoreCase("(" + agency + ")")
                ? Titn.parse(number.group(2).strip().replaceFirst("\\.$", ""))
                : Optional.empty();
    }

    Optional<Integer> own(DataField field) {
        return field.values("w").stream().flatMap(value -> own(value).stream()).findFirst();
    }

    /** Whether the value is meant as a number of this catalogue, be it a possible one or not. */
    boolean isLocal(String value) {
        String system = parts(value).group(1);
        return !value.isBlank() && (system == null || system.equalsIgnoreCase("(" + agency + ")"));
    }

    /** The other systems' numbers that a field gives, each in the spellings that its record may have arrived with. */
    List<List<String>> foreign(DataField field) {
        return field.values("w").stream()
                .filter(value -> !value.isBlank()
                        && !isLocal(value)
                        && value.length() <= LONGEST
                        && value.chars().noneMatch(Character::isISOControl))
                .map(value -> {
                    Matcher parts = parts(value);
                    String system = parts.group(1).replace(UNNAMED, "");
                    String number = parts.group(2).strip();
                    return List.of(
                            system + ZEROS.matcher(number).replaceFirst(""),
                            system + number,
                            system + Titn.parse(number).map(Titn::format).orElse(number));
                })
                .toList();
    }

    /** The record with absysNET's markup read. */
    public MarcRecord read(MarcRecord record) {
        return LinkMarkup.read(record, titn -> Titn.parse(titn).map(this::write).orElse(titn));
    }

    /** In a record that another system numbered, a bare number is that system's, and must not pass for a TITN. */
    MarcRecord imported(MarcRecord record) {
        if (record.control("001").isEmpty()
                || new SystemFields(agency).ownNumber(record).isPresent()) {
            return read(record);
        }
        String system = record.control("003")
                .map(String::strip)
                .filter(code -> !code.isEmpty())
                .map(code -> "(" + code + ")")
                .orElse(UNNAMED);
        MarcRecord read = LinkMarkup.read(record, titn -> titn);
        for (DataField field : LinkFields.of(read)) {
            DataField qualified = field.withSubfields(field.subfields().stream()
                    .map(each -> each.code() == 'w'
                                    && !each.holdsNothing()
                                    && parts(each.value()).group(1) == null
                            ? each.withValue(system + each.value().strip())
                            : each)
                    .toList());
            read = qualified.equals(field) ? read : LinkFields.replacing(read, field, qualified);
        }
        return read;
    }

    private static Matcher parts(String value) {
        Matcher number = NUMBER.matcher(value);
        if (!number.matches()) {
            throw new IllegalStateException(value);
        }
        return number;
    }
}
