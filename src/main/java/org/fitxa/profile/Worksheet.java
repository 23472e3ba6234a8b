package org.fitxa.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Message;

/** What a new record of a module starts with, in each cataloguing language. */
public record Worksheet(Map<String, MarcRecord> byLanguage) {
    static Worksheet read(Node rows, List<String> languages) {
        Map<String, MarcRecord> byLanguage = new HashMap<>();
        for (String language : languages) {
            Leader leader = null;
            List<Field> fields = new ArrayList<>();
            for (Node row : rows.list()) {
                Node own = row.isMap() ? row.get(language) : row;
                String line = own.text().replace("{language}", language);
                if (line.matches(Leader.TAG + " .{24}")) {
                    leader = new Leader(line.substring(4).replace('#', ' '));
                } else {
                    fields.add(field(line, own));
                }
            }
            if (leader == null) {
                throw rows.mistake(Message.of("profile.missingKey", Leader.TAG));
            }
            byLanguage.put(language, new MarcRecord(leader, fields));
        }
        return new Worksheet(Map.copyOf(byLanguage));
    }

    /** A field written {@code 245 10 $aTitle}. A mistake is reported at {@code at}. */
    public static Field field(String line, Node at) {
        if (line.matches("00\\w( .*)?")) {
            return new ControlField(
                    line.substring(0, 3),
                    line.substring(Math.min(4, line.length())).replace('#', ' '));
        }
        if (!line.matches("\\p{Alnum}{3} \\S\\S (\\$[^$]+)+")) {
            throw at.mistake(Message.of("profile.badWorksheetRow", line));
        }
        List<Subfield> subfields = new ArrayList<>();
        for (String part : line.substring(8).split("\\$")) {
            subfields.add(new Subfield(part.charAt(0), part.substring(1)));
        }
        String indicators = line.substring(4, 6).replace('#', ' ');
        return new DataField(line.substring(0, 3), indicators.charAt(0), indicators.charAt(1), subfields);
    }

    /** A new record for a library's cataloguer, in one of the profile's cataloguing languages. */
    public MarcRecord start(String library, String language) {
        MarcRecord blank = Objects.requireNonNull(byLanguage.get(language), language);
        return blank.withFields(
                blank.fields().stream().map(field -> filled(field, library)).toList());
    }

    private static Field filled(Field field, String library) {
        if (!(field instanceof DataField data)) {
            return field;
        }
        return data.withSubfields(data.subfields().stream()
                .map(subfield -> subfield.withValue(subfield.value().replace("{library}", library)))
                .toList());
    }
}
