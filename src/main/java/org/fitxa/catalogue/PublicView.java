package org.fitxa.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/** A record as patrons may see it: without the fields and subfields that MARC 21 marks as private. */
public final class PublicView {
    private static final Set<String> PRIVATE_WHEN_FIRST_INDICATOR_IS_0 = Set.of("361", "541", "542", "561", "583");
    private static final List<String> STAFF_NOTE_IN_X =
            List.of("046", "361", "363", "526", "583", "754", "852", "856", "857", "86X", "87X", "885");
    private static final String AUTHORITY_STAFF_NOTE = "667";

    private PublicView() {}

    public static MarcRecord of(MarcRecord record) {
        List<Field> shown = new ArrayList<>(record.fields().size());
        for (Field field : record.fields()) {
            Field part = field instanceof DataField data ? publicPart(data, record) : field;
            if (part != null) {
                shown.add(part);
            }
        }
        return record.withFields(shown);
    }

    private static @Nullable DataField publicPart(DataField data, MarcRecord record) {
        // An 880 is as private as the field that it repeats in another script.
        String tag = data.tag().equals("880") ? data.linkedTag().orElse("880") : data.tag();
        if (tag.equals(AUTHORITY_STAFF_NOTE)
                || (PRIVATE_WHEN_FIRST_INDICATOR_IS_0.contains(tag) && isMarkedPrivate(data, tag, record))) {
            return null;
        }
        if (!data.has('x') || STAFF_NOTE_IN_X.stream().noneMatch(pattern -> Field.tagMatches(pattern, tag))) {
            return data;
        }
        DataField shown = data.withSubfields(data.subfields().stream()
                .filter(subfield -> subfield.code() != 'x')
                .toList());
        return shown.subfields().isEmpty() ? null : shown;
    }

    /** Whoever makes a note private may forget the indicator of its 880. */
    private static boolean isMarkedPrivate(DataField field, String tag, MarcRecord record) {
        return field.ind1() == '0'
                || (field.tag().equals("880")
                        && record.dataFields(tag).stream()
                                .anyMatch(partner -> partner.ind1() == '0'
                                        && occurrence(partner).equals(occurrence(field))));
    }

    /** The {@code 01} of {@code $6561-01/(N}. */
    private static String occurrence(DataField field) {
        return field.first('6').orElse("").replaceAll("^[^-]*-|/.*", "");
    }
}
