package org.fitxa.catalogue;

import java.util.List;
import org.fitxa.accounts.User;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The writes of one transaction, as the steps of the save path see them.
 *
 * @param user who is saving, or nobody for a command run on the server
 */
public record Batch(
        SavePath path, Sql sql, Reason reason, @Nullable User user, List<Write> writes) {
    /** The writes of this kind that no step has refused. */
    public List<Write> of(Kind kind) {
        return writes.stream()
                .filter(write -> write.kind() == kind && write.refusal() == null)
                .toList();
    }

    /** The number of the user's account. */
    @Nullable
    Long author() {
        return user == null ? null : user.id();
    }

    /** Saves other records in the same transaction, in the same user's name. */
    public List<Outcome> alsoSave(List<Change> changes, Reason why) {
        return changes.isEmpty() ? List.of() : path.save(sql, changes, why, user);
    }
}
