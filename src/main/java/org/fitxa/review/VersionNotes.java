package org.fitxa.review;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;

/** Reads and writes the {@link VersionNote}s of records. */
@Singleton
public class VersionNotes {
    private final Database database;

    VersionNotes(Database database) {
        this.database = database;
    }

    static void add(Sql sql, StoredRecord record, VersionNote note) {
        String kind = record.kind().id();
        sql.run(
                "insert into version_note (kind, id, version, comment, overridden, related) values (?, ?, ?, ?, ?, ?)",
                kind,
                record.id(),
                record.version(),
                note.comment(),
                note.overridden().toArray(String[]::new),
                note.related());
        sql.batch(
                "insert into field_comment (kind, id, version, field, tag, comment) values (?, ?, ?, ?, ?, ?)",
                note.fields(),
                each -> Sql.row(kind, record.id(), record.version(), each.field(), each.tag(), each.comment()));
    }

    /** By version. */
    public Map<Integer, VersionNote> of(StoredRecord record) {
        Map<Integer, List<FieldComment>> comments = new HashMap<>();
        Map<Integer, VersionNote> notes = new HashMap<>();
        database.run(sql -> {
            sql.each(
                    "select version, field, tag, comment from field_comment where kind = ? and id = ? order by field",
                    row -> Map.entry(
                            row.getInt(1), new FieldComment(row.getInt(2), row.getString(3), row.getString(4))),
                    found -> comments.computeIfAbsent(found.getKey(), version -> new ArrayList<>())
                            .add(found.getValue()),
                    record.kind().id(),
                    record.id());
            sql.each(
                    "select version, comment, overridden, related from version_note where kind = ? and id = ?",
                    row -> Map.entry(
                            row.getInt(1),
                            new VersionNote(
                                    row.getString(2),
                                    comments.getOrDefault(row.getInt(1), List.of()),
                                    List.of((String[]) row.getArray(3).getArray()),
                                    row.getInt(4))),
                    found -> notes.put(found.getKey(), found.getValue()),
                    record.kind().id(),
                    record.id());
        });
        return notes;
    }
}
