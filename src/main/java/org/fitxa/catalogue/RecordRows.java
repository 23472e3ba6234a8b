package org.fitxa.catalogue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fitxa.accounts.User;
import org.fitxa.database.Sql;
import org.fitxa.formats.CompactJson;
import org.fitxa.marc.Kind;
import org.jspecify.annotations.Nullable;

/** Reads and writes the rows of {@code record} and {@code record_version}. */
final class RecordRows {
    static final String SELECT =
            "select kind, id, version, state, deleted, marc, saved_at, created_by, source_number from record ";
    private static final String COLUMNS =
            "version, state, deleted, marc, saved_at, saved_by, reason, module, title, title_key, title_words, created_by, source_number";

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

    static void write(Batch batch, List<StoredRecord> records, Practice practice) {
        Sql sql = batch.sql();
        User user = batch.user();
        records.stream()
                .filter(record -> record.version() > 1)
                .collect(Collectors.groupingBy(
                        StoredRecord::kind, Collectors.mapping(StoredRecord::id, Collectors.toList())))
                .forEach((kind, ids) -> sql.run(
                        "insert into record_version"
                                + " select kind, id, version, state, deleted, marc, saved_at, saved_by, reason from record where kind = ? and id = any(?)",
                        kind.id(),
                        ids.toArray(Integer[]::new)));
        Function<StoredRecord, @Nullable Object[]> values = record -> Sql.row(
                record.version(),
                record.state().id(),
                record.deleted(),
                CompactJson.toJson(record.marc()),
                record.savedAt(),
                user == null ? null : user.id(),
                batch.reason().id(),
                practice.profile().moduleFor(record.marc()).id(),
                Titles.of(record.marc(), practice.isbd()),
                Titles.key(record.marc()),
                Titles.words(record.marc()),
                record.createdBy(),
                record.sourceNumber(),
                record.kind().id(),
                record.id());
        sql.insert(
                "record (" + COLUMNS + ", kind, id)",
                records.stream().filter(record -> record.version() == 1).toList(),
                values);
        sql.batch(
                "update record set (" + COLUMNS
                        + ") = (?, ?, ?, ?::json, ?, ?, ?, ?, ?, ?, ?::tsvector, ?, ?) where kind = ? and id = ?",
                records.stream().filter(record -> record.version() > 1).toList(),
                values);
    }
}
