package org.fitxa.web.opac;

import java.util.List;
import java.util.stream.Stream;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** A record as rows of a table. Blanks that have a meaning are shown as {@code #}. */
public record MarcView(List<Row> rows) {
    public record Row(String tag, String indicators, String value, List<Subfield> subfields) {}

    static MarcView of(MarcRecord record) {
        return new MarcView(Stream.concat(
                        Stream.of(new ControlField(Leader.TAG, record.leader().value())), record.fields().stream())
                .map(MarcView::row)
                .toList());
    }

    private static Row row(Field field) {
        return field instanceof DataField data
                ? new Row(data.tag(), ("" + data.ind1() + data.ind2()).replace(' ', '#'), "", data.subfields())
                : new Row(field.tag(), "", ((ControlField) field).value().replace(' ', '#'), List.of());
    }
}
