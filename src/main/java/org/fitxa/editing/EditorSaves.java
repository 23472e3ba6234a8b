package org.fitxa.editing;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.text.Refusal;

/** Saves from the editor, which may be sent again when a reply is lost. */
@Singleton
public class EditorSaves {
    private final Database database;
    private final SavePath savePath;

    public sealed interface Result {}

    public record Done(Outcome.Saved saved) implements Result {}

    /** The record has a version that the editor has not seen. */
    public record Overtaken(StoredRecord current) implements Result {}

    EditorSaves(Database database, SavePath savePath) {
        this.database = database;
        this.savePath = savePath;
    }

    /** {@code token} stands for one new record however often it is sent. */
    public Result save(Change change, UUID token, Reason reason, User user) {
        return database.transaction(sql -> {
            Change resolved =
                    change.id() == 0 ? repeated(sql, change, token, user).orElse(change) : change;
            Outcome outcome =
                    savePath.save(sql, List.of(resolved), reason, user).get(0);
            if (outcome instanceof Outcome.Refused refused) {
                if (refused.refusal().why() != Refusal.Cause.STALE) {
                    throw refused.refusal();
                }
                return new Overtaken(Catalogue.byIds(sql, change.kind(), List.of(resolved.id()))
                        .get(0));
            }
            Outcome.Saved saved = (Outcome.Saved) outcome;
            if (resolved.id() == 0) {
                sql.run("delete from first_save where account = ? and saved_at < now() - interval '1 year'", user.id());
                sql.run(
                        "insert into first_save (account, token, id) values (?, ?, ?)",
                        user.id(),
                        token,
                        saved.record().id());
            }
            return new Done(saved);
        });
    }

    private static Optional<Change> repeated(Sql sql, Change change, UUID token, User user) {
        sql.run("select pg_advisory_xact_lock(?)", token.getLeastSignificantBits());
        return sql.first(
                        "select id from first_save where account = ? and token = ?",
                        row -> row.getInt(1),
                        user.id(),
                        token)
                .map(id -> new Change(change.kind(), id, 1, change.marc()));
    }
}
