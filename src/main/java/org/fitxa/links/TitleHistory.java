package org.fitxa.links;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;

/**
 * The earlier and later titles of a serial, as far as its links and theirs reach.
 *
 * @param titles the serial itself first
 * @param cut whether there is more than {@link #MOST_TITLES} allows
 */
public record TitleHistory(List<Title> titles, List<Succession> successions, boolean cut) {
    public static final int MOST_TITLES = 40;

    /** {@code id} is 0 for a title that is named in a field and has no public record. */
    public record Title(int id, String name, String years) {
        public String titn() {
            return Titn.format(id);
        }
    }

    public record Succession(Title earlier, Title later, Step step) {}

    public static TitleHistory of(Linking linking, Sql sql, StoredRecord serial) {
        Map<Integer, StoredRecord> records = new LinkedHashMap<>(Map.of(serial.id(), serial));
        List<StoredRecord> frontier = List.of(serial);
        boolean cut = false;
        while (!frontier.isEmpty() && !cut) {
            Object from = frontier.stream().map(StoredRecord::id).toArray(Integer[]::new);
            Set<Integer> ids = new TreeSet<>(sql.list(
                    "select target from link where source = any(?) and step is not null and fault is distinct from 'dead' and target is not null"
                            + " union select source from link where target = any(?) and step is not null order by 1 limit ?",
                    row -> row.getInt(1),
                    from,
                    from,
                    2 * MOST_TITLES));
            ids.removeAll(records.keySet());
            List<StoredRecord> found = Catalogue.byIds(sql, Kind.BIBLIOGRAPHIC, ids).stream()
                    .filter(record -> !record.deleted() && record.isVisibleTo(null))
                    .sorted(Comparator.comparingInt(StoredRecord::id))
                    .toList();
            cut = records.size() + found.size() > MOST_TITLES;
            frontier = found.stream().limit(MOST_TITLES - records.size()).toList();
            frontier.forEach(record -> records.put(record.id(), record));
        }
        Targets targets = linking.targets(
                sql, records.values().stream().map(StoredRecord::marc).toList());
        return new HistoryReader(linking, records, targets).read(cut);
    }
}
