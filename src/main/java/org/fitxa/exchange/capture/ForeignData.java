package org.fitxa.exchange.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Positions;
import org.fitxa.marc.Subfield;

/**
 * Clears a source's record of what means something only there, and would mean something else here: a local tag may be
 * one of this network's twins, and a bare number would pass for a TITN.
 *
 * @param agency this network's code
 * @param system the code of the system that numbered the record
 */
record ForeignData(String agency, String system) {
    /** Control numbers, authentication, holdings, and the tags that MARC 21 leaves to each library. */
    private static final Pattern LOCAL = Pattern.compile("00[1-5]|042|84[1-5]|85[0-5]|8[67].|(?!490).*[9A-Za-z].*");

    /** Where $w is a record's number. */
    private static final Pattern LINKING = Pattern.compile("7[678].|8[013].");

    static ForeignData of(Candidate candidate, String agency) {
        Source source = candidate.source();
        // Another installation may have this network's code, and its numbers are still not ours.
        String system = Stream.of(candidate.marc().control("003").orElse("").strip(), source.agency(), source.name())
                .filter(code -> !code.isEmpty() && !code.equalsIgnoreCase(agency))
                .findFirst()
                .orElse("?");
        return new ForeignData(agency, system.replaceAll("[()]", ""));
    }

    /** Whether a field stays behind. $5 names the one institution that a field applies to. */
    static boolean isLocal(Field field) {
        return field instanceof DataField data
                ? data.has('5') || LOCAL.matcher(meant(data)).matches()
                : LOCAL.matcher(field.tag()).matches();
    }

    private static String meant(DataField field) {
        return field.tag().equals("880") ? field.linkedTag().orElse("880") : field.tag();
    }

    MarcRecord cleared(MarcRecord record) {
        Stream<Field> fields = record.fields().stream()
                .filter(field -> !isLocal(field))
                .flatMap(field -> field instanceof DataField data
                        ? cleared(data).stream()
                        : Stream.of(fixed((ControlField) field)));
        MarcRecord cleared = record.withFields(fields.toList());
        return record.control("001")
                .filter(number -> !number.isBlank())
                .map(number -> DataField.of("035", ' ', ' ', new Subfield('a', qualified(number.strip()))))
                .filter(number -> !cleared.fields().contains(number))
                .map(cleared::plus)
                .orElse(cleared);
    }

    /** Some systems write a caret for a blank, and some leave out the blanks at the end. */
    private static Field fixed(ControlField field) {
        int length = field.tag().equals("008") ? 40 : field.tag().equals("006") ? 18 : 0;
        ControlField whole =
                new ControlField(field.tag(), Positions.padded(field.value().replaceAll("[\\^#]", " "), length));
        return field.tag().equals("008") ? whole.with(0, "      ") : whole;
    }

    private Optional<DataField> cleared(DataField field) {
        boolean links = LINKING.matcher(meant(field)).matches();
        List<Subfield> kept = new ArrayList<>();
        for (Subfield subfield : field.subfields()) {
            String value = subfield.value().strip();
            if (value.isEmpty()
                    || subfield.code() == '9'
                    || (subfield.code() == '0' && !value.matches("(\\(uri\\) ?)?https?://.*"))) {
                continue;
            }
            boolean number =
                    field.tag().equals("035") ? "az".indexOf(subfield.code()) >= 0 : links && subfield.code() == 'w';
            if (!number) {
                kept.add(subfield);
            } else if (links || value.startsWith("(")) {
                // A bare number in 035 is of some earlier system, and nobody can tell which.
                kept.add(subfield.withValue(qualified(value)));
            }
        }
        return kept.isEmpty() ? Optional.empty() : Optional.of(field.withSubfields(kept));
    }

    private String qualified(String number) {
        String own = "(" + agency + ")";
        String bare = number.regionMatches(true, 0, own, 0, own.length()) ? number.substring(own.length()) : number;
        return bare.matches("(?s)\\(.*\\).*") ? bare : "(" + system + ")" + bare;
    }
}
