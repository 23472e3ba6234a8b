package org.fitxa.review;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titn;
import org.fitxa.catalogue.Version;
import org.fitxa.database.Database;
import org.fitxa.marc.Kind;

/** What a supervisor asked for in returning a record. */
@Singleton
public class Returns {
    private static final String LISTED = """
            select r.kind, r.id, r.title, coalesce(a.name, ''), since, coalesce(n.comment, ''), c.*
            from (select kind, id, since from review
                  where state = 'returned' and (cataloguer = ? or (cataloguer is null and library = ?))
                  order by since, kind, id limit ?) mine
                join record r using (kind, id)
                cross join lateral (
                    select version, saved_by from record where (kind, id, reason) = (r.kind, r.id, 'return')
                    union all
                    select version, saved_by from record_version where (kind, id, reason) = (r.kind, r.id, 'return')
                    order by version desc limit 1) v
                left join account a on a.id = v.saved_by
                left join version_note n on (n.kind, n.id, n.version) = (r.kind, r.id, v.version)
                cross join lateral (
                    select array(select array[field::text, tag, comment] from field_comment
                                 where (kind, id, version) = (r.kind, r.id, v.version) order by field)) c
            order by since, r.kind, r.id""";

    private final Database database;
    private final Catalogue catalogue;
    private final VersionNotes notes;

    /** The indexes of {@code fields} are those of the record as it is now. */
    public record Request(String supervisor, Instant at, String comment, List<FieldComment> fields) {}

    /** The indexes of {@code fields} are those of the version that was returned. */
    public record Listed(
            Kind kind,
            String titn,
            String title,
            String supervisor,
            Instant at,
            String comment,
            List<FieldComment> fields) {}

    Returns(Database database, Catalogue catalogue, VersionNotes notes) {
        this.database = database;
        this.catalogue = catalogue;
        this.notes = notes;
    }

    /** A user's returned records, and those of their library that nobody answers for. Oldest first. */
    public List<Listed> to(User user, int limit) {
        return database.transaction(sql -> sql.list(LISTED, Returns::listed, user.id(), user.library(), limit));
    }

    private static Listed listed(ResultSet row) throws SQLException {
        List<FieldComment> fields = Arrays.stream((Object[]) row.getArray(7).getArray())
                .map(String[].class::cast)
                .map(parts -> new FieldComment(Integer.parseInt(parts[0]), parts[1], parts[2]))
                .toList();
        return new Listed(
                Kind.ofId(row.getString(1)).orElseThrow(),
                Titn.format(row.getInt(2)),
                row.getString(3),
                row.getString(4),
                row.getObject(5, OffsetDateTime.class).toInstant(),
                row.getString(6),
                fields);
    }

    /** The last return, unless the record has been validated since. */
    public Optional<Request> open(StoredRecord record) {
        return catalogue.history(record).stream()
                .filter(version ->
                        version.state() == State.VALIDATED || version.reason().equals(Reason.RETURN.id()))
                .reduce((earlier, later) -> later)
                .filter(version -> version.state() == State.RETURNED)
                .map(version -> request(record, version));
    }

    private Request request(StoredRecord record, Version returned) {
        VersionNote note = notes.of(record).getOrDefault(returned.version(), VersionNote.NONE);
        List<FieldComment> fields = note.fields();
        if (!fields.isEmpty()) {
            Comparison since = Comparison.of(catalogue.getVersion(record, returned.version() - 1), record.marc());
            fields = fields.stream()
                    .map(each -> new FieldComment(
                            since.follow(each.field()).orElse(FieldComment.GONE), each.tag(), each.comment()))
                    .toList();
        }
        return new Request(
                Objects.requireNonNullElse(returned.userName(), ""), returned.savedAt(), note.comment(), fields);
    }
}
