package org.fitxa.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fitxa.catalogue.SystemFields;
import org.fitxa.catalogue.Titn;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Digits;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** The numbers in $w: a TITN, bare or after the network's code, or the number of another system. */
public record LinkNumbers(String agency) {
    private static final int LONGEST = 200;
    /** Stands for a system that did not say, in 003, which it is. */
    private static final String UNNAMED = "(?)";

    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    public String write(int id) {
        return "(" + agency + ")" + Titn.format(id);
    }

    Optional<Integer> own(String value) {
        Parts parts = Parts.of(value);
        String number = parts.number();
        return isOwn(parts)
                ? Titn.parse(number.endsWith(".") ? number.substring(0, number.length() - 1) : number)
                : Optional.empty();
    }

    Optional<Integer> own(DataField field) {
        for (String value : field.values("w")) {
            Optional<Integer> own = own(value);
            if (own.isPresent()) {
                return own;
            }
        }
        return Optional.empty();
    }

    /** Whether the value is meant as a number of this catalogue, be it a possible one or not. */
    boolean isLocal(String value) {
        return !value.isBlank() && isOwn(Parts.of(value));
    }

    /** The other systems' numbers that a field gives, each in the spellings that its record may have arrived with. */
    List<List<String>> foreign(DataField field) {
        List<List<String>> spellings = new ArrayList<>();
        for (String value : field.values("w")) {
            Parts parts = Parts.of(value);
            if (!isOwn(parts)
                    && value.length() <= LONGEST
                    && !CONTROL.matcher(value).find()) {
                String system = parts.system().replace(UNNAMED, "");
                String number = parts.number();
                spellings.add(List.of(
                        system + Digits.withoutZeros(number),
                        system + number,
                        system + Titn.parse(number).map(Titn::format).orElse(number)));
            }
        }
        return spellings;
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
            List<Subfield> subfields = new ArrayList<>(field.subfields());
            subfields.replaceAll(each -> each.code() == 'w'
                            && !each.holdsNothing()
                            && Parts.of(each.value()).system().isEmpty()
                    ? each.withValue(system + each.value().strip())
                    : each);
            DataField qualified = field.withSubfields(subfields);
            read = qualified.equals(field) ? read : LinkFields.replacing(read, field, qualified);
        }
        return read;
    }

    /** A value taken apart. The system keeps its parentheses, and is empty for a bare number. */
    private record Parts(String system, String number) {
        static Parts of(String value) {
            String text = value.stripLeading();
            int end = text.startsWith("(") ? text.indexOf(')') + 1 : 0;
            return new Parts(text.substring(0, end), text.substring(end).strip());
        }
    }

    private boolean isOwn(Parts parts) {
        return parts.system().isEmpty() || parts.system().equalsIgnoreCase("(" + agency + ")");
    }
}
