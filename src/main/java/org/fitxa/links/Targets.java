package org.fitxa.links;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Redirects;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/** Where the linking fields of some records lead, looked up together. A merged record's number leads to its heir. */
public final class Targets {
    private final Sql sql;
    private final LinkNumbers numbers;
    private final Map<String, Integer> arrived = new HashMap<>();
    private final IdentityHashMap<DataField, List<List<String>>> spellings = new IdentityHashMap<>();
    private final Map<Integer, Integer> redirects;
    private final List<DataField> fields;
    private @Nullable Map<Integer, StoredRecord> records;

    Targets(Sql sql, LinkNumbers numbers, Collection<MarcRecord> sources) {
        this.sql = sql;
        this.numbers = numbers;
        fields = sources.stream()
                .flatMap(source -> LinkFields.of(source).stream())
                .filter(field -> field.has('w'))
                .toList();
        String[] foreign = fields.stream()
                .flatMap(field -> foreign(field).stream())
                .flatMap(List::stream)
                .distinct()
                .toArray(String[]::new);
        if (foreign.length > 0) {
            sql.each(
                    "select source_number, id from record where " + Catalogue.ARRIVED_AS
                            + " = 'bibs' order by deleted, id",
                    row -> Map.entry(row.getString(1), row.getInt(2)),
                    entry -> arrived.putIfAbsent(entry.getKey(), entry.getValue()),
                    (Object) foreign);
        }
        redirects = Redirects.of(
                sql,
                Kind.BIBLIOGRAPHIC,
                fields.stream().flatMap(field -> named(field).stream()).toList());
    }

    /** As {@link LinkNumbers#foreign}, which is costly and is needed several times for each field. */
    List<List<String>> foreign(DataField field) {
        return spellings.computeIfAbsent(field, numbers::foreign);
    }

    private Optional<Integer> named(DataField field) {
        return numbers.own(field)
                .or(() -> foreign(field).stream()
                        .flatMap(List::stream)
                        .map(arrived::get)
                        .filter(Objects::nonNull)
                        .findFirst());
    }

    /** The TITN that the field leads to, whether or not a record has it. */
    public Optional<Integer> id(DataField field) {
        return named(field).map(id -> redirects.getOrDefault(id, id));
    }

    public boolean leadsTo(DataField field, int id) {
        return id(field).equals(Optional.of(id));
    }

    Set<Integer> ids() {
        return fields.stream().flatMap(field -> id(field).stream()).collect(Collectors.toSet());
    }

    /** The record that the field leads to, which may be a draft but is not deleted. */
    public Optional<StoredRecord> record(DataField field) {
        if (records == null) {
            records = Catalogue.byIds(sql, Kind.BIBLIOGRAPHIC, ids()).stream()
                    .filter(record -> !record.deleted())
                    .collect(Collectors.toMap(StoredRecord::id, record -> record));
        }
        return id(field).map(records::get);
    }

    public Optional<StoredRecord> published(DataField field) {
        return record(field).filter(record -> record.isVisibleTo(null));
    }
}
