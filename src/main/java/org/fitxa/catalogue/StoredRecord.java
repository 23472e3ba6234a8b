package org.fitxa.catalogue;

import java.time.Instant;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The current version of a record in the catalogue.
 *
 * @param createdBy the account that made it, unless it was imported by a command
 * @param sourceNumber the control number that it arrived with
 */
public record StoredRecord(
        Kind kind,
        int id,
        int version,
        State state,
        boolean deleted,
        MarcRecord marc,
        Instant savedAt,
        @Nullable Long createdBy,
        @Nullable String sourceNumber) {
    public String titn() {
        return Titn.format(id);
    }

    /** Refuses whatever is based on another version than this one. */
    public void requireVersion(int seen) {
        if (seen != version) {
            throw new Refusal(Refusal.Cause.STALE, Message.of("catalogue.stale", titn(), version));
        }
    }

    /** A draft is seen only by its author and by supervisors. No user means a patron. */
    public boolean isVisibleTo(@Nullable User user) {
        return state != State.DRAFT
                || (user != null
                        && (user.is(Role.SUPERVISOR) || Long.valueOf(user.id()).equals(createdBy)));
    }
}
