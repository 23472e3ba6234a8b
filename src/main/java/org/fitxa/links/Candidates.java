package org.fitxa.links;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Identifiers;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titles;
import org.fitxa.database.Sql;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;

/** Finds the one published record that a linking field names as text, where there is exactly one. */
record Candidates(Linking linking, Sql sql) {
    private static final int MOST_FIELDS = 100;
    /** A title that so many records share names none of them. */
    private static final int MOST_NAMESAKES = 10;

    Map<DataField, StoredRecord> of(List<DataField> all, int ownId) {
        List<DataField> fields = all.stream().limit(MOST_FIELDS).toList();
        Map<DataField, StoredRecord> found = new LinkedHashMap<>();
        if (fields.isEmpty()) {
            return found;
        }
        Set<Integer> ids = new HashSet<>(sql.list(
                """
                select unnest(ids) from unnest(?) key, lateral (
                    select array(select id from record where title_key = key and kind = 'bibs' and not deleted limit ?) ids) namesakes
                where cardinality(ids) < ?""",
                row -> row.getInt(1),
                fields.stream().flatMap(Candidates::keys).distinct().toArray(String[]::new),
                MOST_NAMESAKES,
                MOST_NAMESAKES));
        Identifiers.find(
                        sql,
                        fields.stream()
                                .flatMap(field -> Linking.issn(field).stream())
                                .toList())
                .values()
                .stream()
                .filter(same -> same.size() < MOST_NAMESAKES)
                .forEach(ids::addAll);
        ids.remove(ownId);
        List<StoredRecord> records = Catalogue.byIds(sql, Kind.BIBLIOGRAPHIC, ids).stream()
                .filter(record -> record.isVisibleTo(null))
                .toList();
        for (DataField field : fields) {
            Set<String> keys = keys(field).collect(Collectors.toSet());
            List<StoredRecord> meant = records.stream()
                    .filter(record -> field.has('x') || keys.contains(Titles.key(record.marc())))
                    // A book may happen to have a serial's title.
                    .filter(record -> !field.tag().matches("78[05]")
                            || "si".indexOf(record.marc().leader().level()) >= 0)
                    .filter(record -> linking.means(field, record.marc()))
                    .toList();
            if (meant.size() == 1) {
                found.put(field, meant.get(0));
            }
        }
        return found;
    }

    /** A key title or a uniform title is the title proper and a qualifier. */
    private static Stream<String> keys(DataField field) {
        String title = LinkFields.title(field);
        return Stream.of(title, title.split(" \\(", 2)[0]).map(Folding::key).filter(key -> !key.isEmpty());
    }
}
