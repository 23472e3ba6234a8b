package org.fitxa.review;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Database;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** Writes an earlier version of a record again, as a new one. That is also how a deleted record comes back. */
@Singleton
public class Restorer {
    private final Database database;
    private final Catalogue catalogue;
    private final SavePath savePath;

    Restorer(Database database, Catalogue catalogue, SavePath savePath) {
        this.database = database;
        this.catalogue = catalogue;
        this.savePath = savePath;
    }

    /** {@code seen} is the latest version that the user knows of. */
    public Outcome.Saved restore(StoredRecord record, int seen, int version, User user) {
        record.requireVersion(seen);
        Optional<Integer> winner = catalogue.mergedInto(record);
        if (winner.isPresent() && !user.is(Role.SUPERVISOR)) {
            throw new Refusal(
                    Refusal.Cause.NO_RIGHT, Message.of("history.mergedAway", record.titn(), Titn.format(winner.get())));
        }
        MarcRecord earlier = catalogue.getVersion(record, version);
        if (catalogue.history(record).stream().anyMatch(each -> each.version() == version && each.deleted())) {
            throw new Refusal(Refusal.Cause.UNSTORABLE, Message.of("history.isDeletion", version));
        }
        return database.transaction(sql -> {
            Change change = Change.update(record.kind(), record.id(), seen, earlier);
            Outcome.Saved saved = (Outcome.Saved) savePath.saveOrThrow(sql, change, Reason.RESTORE, user);
            VersionNotes.add(sql, saved.record(), VersionNote.about(version));
            return saved;
        });
    }
}
