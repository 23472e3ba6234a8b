package org.fitxa.editing;

import java.util.function.UnaryOperator;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;

/**
 * The end of a serial under its present title or carrier.
 *
 * @param lastIssue the numbering of the last issue, or nothing to close 362 with the year
 */
record Closing(String lastYear, String lastIssue) {
    /** Closes 008, the dates of publication and the numbering. */
    MarcRecord of(MarcRecord record) {
        return record.withFields(record.fields().stream()
                .map(field -> switch (field.tag()) {
                    case "008" ->
                        field instanceof ControlField fixed ? fixed.with(6, "d").with(11, lastYear) : field;
                    case "260", "264" ->
                        changing(field, 'c', dates -> ended(dates, lastYear).replaceFirst("([0-9]{4})-\\1$", "$1"));
                    case "362" ->
                        changing(
                                field,
                                'a',
                                numbering -> ended(numbering, lastIssue.isBlank() ? lastYear : lastIssue.strip()));
                    default -> field;
                })
                .toList());
    }

    /** Closes a serial that is still open. One that ended earlier keeps its dates. */
    MarcRecord ifOpen(MarcRecord record) {
        return record.controlField("008")
                        .filter(fixed -> fixed.at(6, 6).equals("d"))
                        .isPresent()
                ? record
                : of(record);
    }

    /** Opens the record of a serial that starts in this year. */
    static MarcRecord opened(MarcRecord record, String year) {
        return record.withFields(record.fields().stream()
                .map(field -> switch (field.tag()) {
                    case "008" -> field instanceof ControlField fixed ? fixed.with(6, "c" + year + "9999") : field;
                    case "260", "264" -> changing(field, 'c', dates -> year + "-");
                    case "362" -> changing(field, 'a', numbering -> "");
                    default -> field;
                })
                .toList());
    }

    private static Field changing(Field field, char code, UnaryOperator<String> change) {
        return field instanceof DataField data
                ? data.withSubfields(data.subfields().stream()
                        .map(subfield ->
                                subfield.code() == code ? subfield.withValue(change.apply(subfield.value())) : subfield)
                        .toList())
                : field;
    }

    private static String ended(String range, String end) {
        return range.strip().endsWith("-") ? range.strip() + end : range;
    }
}
