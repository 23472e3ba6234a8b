package org.fitxa.review;

import jakarta.inject.Singleton;
import java.util.List;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** Validates and returns records. A decision is a version like any other, so one on a stale version is refused. */
@Singleton
public class Decisions {
    private final Database database;
    private final SavePath savePath;

    Decisions(Database database, SavePath savePath) {
        this.database = database;
        this.savePath = savePath;
    }

    /** {@code seen} is the version that the supervisor had before them. */
    public Outcome.Saved decide(StoredRecord record, int seen, Decision decision, User supervisor) {
        Reviewed.require(record, seen);
        List<FieldComment> comments = decision.commentsOn(record.marc());
        boolean validates = decision.reason() == Reason.VALIDATE;
        if (!validates && decision.comment().isEmpty() && comments.isEmpty()) {
            throw new Refusal(Refusal.Cause.UNSTORABLE, Message.of("review.needsComment"));
        }
        return database.transaction(sql -> {
            Change change = Change.update(record.kind(), record.id(), seen, record.marc());
            Outcome.Saved saved = (Outcome.Saved) savePath.saveOrThrow(sql, change, decision.reason(), supervisor);
            // Only the save path knows the record as it is stored, so errors undo the save rather than prevent it.
            List<String> errors = validates ? Reviewed.errors(saved.findings()) : List.of();
            if (!errors.isEmpty() && decision.comment().isEmpty()) {
                throw new Refusal(
                        Refusal.Cause.UNSTORABLE,
                        Message.of("review.needsReason", record.titn(), String.join(", ", errors)));
            }
            if (!decision.comment().isEmpty() || !comments.isEmpty()) {
                VersionNotes.add(sql, saved.record(), new VersionNote(decision.comment(), comments, errors, 0));
            }
            return saved;
        });
    }
}
