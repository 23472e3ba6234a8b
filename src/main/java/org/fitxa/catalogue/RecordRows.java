package org.fitxa.catalogue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fitxa.database.Sql;
import org.fitxa.formats.CompactJson;
import org.fitxa.marc.Kind;

/** Reads and writes the rows of {@code record} and {@code record_version}. */
final class RecordRows {
    static final String SELECT =
            "select kind, id, version, state, deleted, marc, saved_at, created_by, source_number from record ";
    private static final String COLUMNS =
            "kind, id, version, state, deleted, marc, saved_at, saved_by, reason, module, title, title_key, title_words, created_by, source_number";

    private RecordRows() {}

    static StoredRecord read(ResultSet row) throws SQLException {
        return new StoredRecord(
                Kind.ofId(row.getString("kind")).orElseThrow(),
                row.getInt("id"),
                row.getInt("version"),
                State.ofId(row.getString("state")),
                row.getBoolean("deleted"),
                CompactJson.fromJson(row.getString("marc")),
                row.getObject("saved_at", OffsetDateTime.class).toInstant(),
                row.getObject("created_by", Long.class),
                row.getString("source_number"));
    }

    /** Always in the order of their numbers, so that two batches cannot each wait for the other. */
    static List<StoredRecord> lock(Sql sql, Kind kind, int[] ids) {
        return ids.length == 0
                ? List.of()
                : sql.list(
                        SELECT + "where kind = ? and id = any(?) order by id for update",
                        RecordRows::read,
                        kind.id(),
                        ids);
    }

    static List<Integer> newNumbers(Sql sql, Kind kind, int count) {
        return count == 0
                ? List.of()
                : sql.list(
                        "select nextval(?)::integer from generate_series(1, ?)",
                        row -> row.getInt(1),
                        kind.id() + "_id",
                        count);
    }

    /** Makes sure that no number up to {@code highest} is given to a new record. */
    static void reserveNumbers(Sql sql, Kind kind, int highest) {
        String sequence = kind.id() + "_id";
        sql.run("select setval(?, ?) from " + sequence + " where last_value <= ?", sequence, highest, highest);
    }

    /** The records of a batch were all saved at one moment. */
    static void write(Batch batch, List<StoredRecord> records, Practice practice) {
        batch.sql()
                .insert(
                        "record (" + COLUMNS + ")",
                        records.stream().filter(record -> record.version() == 1).toList(),
                        record -> Sql.row(
                                record.kind().id(),
                                record.id(),
                                record.version(),
                                record.state().id(),
                                record.deleted(),
                                CompactJson.toJson(record.marc()),
                                record.savedAt(),
                                batch.author(),
                                batch.reason().id(),
                                practice.profile().moduleFor(record.marc()).id(),
                                Titles.of(record.marc(), practice.isbd()),
                                Titles.key(record.marc()),
                                Titles.words(record.marc()),
                                record.createdBy(),
                                record.sourceNumber()));
        records.stream()
                .filter(record -> record.version() > 1)
                .collect(Collectors.groupingBy(StoredRecord::kind))
                .values()
                .forEach(ofOneKind -> replace(batch, ofOneKind, practice));
    }

    /** One statement for them all, since PostgreSQL takes as long to set one up as to write a row. */
    private static void replace(Batch batch, List<StoredRecord> records, Practice practice) {
        String kind = records.get(0).kind().id();
        int[] ids = records.stream().mapToInt(StoredRecord::id).toArray();
        batch.sql()
                .run(
                        "insert into record_version"
                                + " select kind, id, version, state, deleted, marc, saved_at, saved_by, reason from record where kind = ? and id = any(?)",
                        kind,
                        ids);
        // The numbers are given twice, so that no plan made from stale statistics can read all records of the kind.
        batch.sql()
                .run(
                        """
                        update record set version = version + 1, saved_at = ?, saved_by = ?, reason = ?,
                            (state, deleted, marc, module, title, title_key, title_words) =
                            (n.state, n.deleted::boolean, n.marc::json, n.module, n.title, n.title_key, n.title_words::tsvector)
                        from unnest(?, ?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[])
                            n (id, state, deleted, marc, module, title, title_key, title_words)
                        where kind = ? and record.id = any(?) and record.id = n.id""",
                        records.get(0).savedAt(),
                        batch.author(),
                        batch.reason().id(),
                        ids,
                        column(records, record -> record.state().id()),
                        column(records, StoredRecord::deleted),
                        column(records, record -> CompactJson.toJson(record.marc())),
                        column(
                                records,
                                record -> practice.profile()
                                        .moduleFor(record.marc())
                                        .id()),
                        column(records, record -> Titles.of(record.marc(), practice.isbd())),
                        column(records, record -> Titles.key(record.marc())),
                        column(records, record -> Titles.words(record.marc())),
                        kind,
                        ids);
    }

    private static String[] column(List<StoredRecord> records, Function<StoredRecord, Object> value) {
        return records.stream().map(value).map(Object::toString).toArray(String[]::new);
    }
}
