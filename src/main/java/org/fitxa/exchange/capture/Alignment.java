package org.fitxa.exchange.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fitxa.marc.MarcRecord;
import org.fitxa.review.Comparison;

/** Several records side by side. Each is compared with the first, and fields that the first lacks pair up by tag. */
public record Alignment(List<Row> rows) {
    /** A field of each record that has one here, by the record's place among those compared. */
    public record Row(String tag, SortedMap<Integer, Comparison.Placed> fields) {}

    public static Alignment of(List<MarcRecord> records) {
        List<Row> rows = new ArrayList<>();
        MarcRecord first = records.get(0);
        for (int column = 0; column < records.size(); column++) {
            int at = 0;
            for (Comparison.Line line :
                    Comparison.of(first, records.get(column)).lines()) {
                at = column > 0 && line.before() != null
                        ? nextOfFirst(rows, at)
                        : room(rows, at, line.latest().field().tag());
                if (line.after() != null) {
                    rows.get(at).fields().put(column, line.after());
                }
                at++;
            }
        }
        return new Alignment(rows);
    }

    private static int nextOfFirst(List<Row> rows, int from) {
        int at = from;
        while (at < rows.size() && !rows.get(at).fields().containsKey(0)) {
            at++;
        }
        return at;
    }

    /** A row with this tag before the first record's next field, which is made if there is none. */
    private static int room(List<Row> rows, int from, String tag) {
        int end = nextOfFirst(rows, from);
        int at = from;
        while (at < end && rows.get(at).tag().compareTo(tag) < 0) {
            at++;
        }
        if (at == end || !rows.get(at).tag().equals(tag)) {
            rows.add(at, new Row(tag, new TreeMap<>()));
        }
        return at;
    }
}
