package org.fitxa.catalogue;

import jakarta.inject.Singleton;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.formats.CompactJson;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads stored records and their history. {@link SavePath} writes them. */
@Singleton
public class Catalogue {
    /**
     * The start of a condition on control numbers and a kind. The kind is kept from the primary key: while an import
     * outruns the statistics, the planner would read every record of that kind.
     */
    public static final String ARRIVED_AS = "source_number = any(?) and kind || ''";

    /** Every version of every record, as {@code v}. */
    public static final String VERSIONS =
            "(select kind, id, version, state, deleted, marc, saved_at, saved_by, reason from record"
                    + " union all select * from record_version) v";

    private final Database database;

    Catalogue(Database database) {
        this.database = database;
    }

    /**
     * The record that a route names. One that is deleted, or another's draft, is refused as not found, and one that
     * was merged into another is {@link Moved}.
     */
    public StoredRecord get(Kind kind, String number, @Nullable User reader) {
        StoredRecord record = getEvenIfDeleted(kind, number, reader);
        if (record.deleted()) {
            Optional<Integer> target = mergedInto(record);
            throw target.isPresent() ? new Moved(number, target.get()) : Kinds.notFound(kind, number);
        }
        return record;
    }

    public Optional<Integer> mergedInto(StoredRecord record) {
        return Optional.ofNullable(database.transaction(sql -> Redirects.of(sql, record.kind(), List.of(record.id())))
                .get(record.id()));
    }

    public StoredRecord getEvenIfDeleted(Kind kind, String number, @Nullable User reader) {
        return Titn.parse(number).flatMap(id -> find(kind, id, reader)).orElseThrow(() -> Kinds.notFound(kind, number));
    }

    /** The record with this number, deleted or not, unless it is another's draft. */
    public Optional<StoredRecord> find(Kind kind, int id, @Nullable User reader) {
        return id == 0
                ? Optional.empty()
                : database.transaction(sql -> byIds(sql, kind, List.of(id))).stream()
                        .filter(record -> record.isVisibleTo(reader))
                        .findFirst();
    }

    /** The records with these numbers, deleted ones and drafts included. */
    public static List<StoredRecord> byIds(Sql sql, Kind kind, Collection<Integer> ids) {
        return ids.isEmpty()
                ? List.of()
                : sql.list(
                        RecordRows.SELECT + "where kind = ? and id = any(?)",
                        RecordRows::read,
                        kind.id(),
                        ids.toArray(Integer[]::new));
    }

    /** As {@link #byIds}, and nobody else can change them until the transaction ends. */
    public static List<StoredRecord> locked(Sql sql, Kind kind, Collection<Integer> ids) {
        return RecordRows.lock(
                sql, kind, ids.stream().mapToInt(Integer::intValue).toArray());
    }

    /** The published records that arrived with these control numbers, oldest first. */
    public static List<StoredRecord> bySourceNumbers(Sql sql, Kind kind, Collection<String> numbers) {
        return numbers.isEmpty()
                ? List.of()
                : sql.list(
                        RecordRows.SELECT
                                + "where " + ARRIVED_AS + " = ? and not deleted and state <> 'draft'"
                                + " order by id",
                        RecordRows::read,
                        numbers.toArray(String[]::new),
                        kind.id());
    }

    /** Oldest first. */
    public List<Version> history(StoredRecord record) {
        return database.transaction(sql -> sql.list(
                "select v.version, v.state, v.deleted, v.saved_at, a.login, a.name, v.reason from " + VERSIONS
                        + " left join account a on a.id = v.saved_by where v.kind = ? and v.id = ? order by v.version",
                row -> new Version(
                        row.getInt(1),
                        State.ofId(row.getString(2)),
                        row.getBoolean(3),
                        row.getObject(4, OffsetDateTime.class).toInstant(),
                        row.getString(5),
                        row.getString(6),
                        row.getString(7)),
                record.kind().id(),
                record.id()));
    }

    public Optional<MarcRecord> version(StoredRecord record, int version) {
        return database.transaction(sql -> sql.first(
                "select marc from " + VERSIONS + " where kind = ? and id = ? and version = ?",
                row -> CompactJson.fromJson(row.getString(1)),
                record.kind().id(),
                record.id(),
                version));
    }

    /** As {@link #version}, but one that the record never had is refused as not found. */
    public MarcRecord getVersion(StoredRecord record, int version) {
        return version(record, version)
                .orElseThrow(() -> new Refusal(
                        Refusal.Cause.NOT_FOUND, Message.of("catalogue.noSuchVersion", record.titn(), version)));
    }

    /** The records that were deleted last, newest first. {@code words} narrows them by title or number. */
    public List<StoredRecord> deleted(Kind kind, String words, User reader, int limit) {
        return database.transaction(sql -> sql.list(
                RecordRows.SELECT + "where deleted and kind = ? and (state <> 'draft' or ? or created_by = ?)"
                        + " and (id = ? or strpos(title_key, ?) > 0) order by saved_at desc limit ?",
                RecordRows::read,
                kind.id(),
                reader.is(Role.SUPERVISOR),
                reader.id(),
                Titn.parse(words).orElse(0),
                Titles.key(words),
                limit));
    }

    /** Whether it holds nothing but what comes installed. */
    public boolean isEmpty() {
        return database.transaction(sql -> sql.first(
                        "select 1 from record where kind <> 'authorities' or id < ? limit 1",
                        row -> true,
                        Titn.INSTALLED)
                .isEmpty());
    }
}
