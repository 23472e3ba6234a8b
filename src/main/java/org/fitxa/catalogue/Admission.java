package org.fitxa.catalogue;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fitxa.accounts.User;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The start of the save path: locks the records that a batch names, and admits each change that is not stale. */
final class Admission {
    private final Map<Kind, Map<Integer, StoredRecord>> locked = new EnumMap<>(Kind.class);
    private final Reason reason;
    private final @Nullable User user;

    Admission(Sql sql, List<Change> changes, Reason reason, @Nullable User user) {
        this.reason = reason;
        this.user = user;
        for (Kind kind : Kind.values()) {
            List<Change> numbered = changes.stream()
                    .filter(change -> change.kind() == kind && change.id() != 0)
                    .toList();
            int[] ids = numbered.stream().mapToInt(Change::id).distinct().toArray();
            if (ids.length < numbered.size()) {
                throw new IllegalArgumentException("A batch may change a record only once");
            }
            numbered.stream()
                    .filter(change -> change.version() == 0 && (kind != Kind.AUTHORITY || change.id() < Titn.INSTALLED))
                    .mapToInt(Change::id)
                    .max()
                    .ifPresent(highest -> RecordRows.reserveNumbers(sql, kind, highest));
            Map<Integer, StoredRecord> byId = new HashMap<>();
            RecordRows.lock(sql, kind, ids).forEach(record -> byId.put(record.id(), record));
            locked.put(kind, byId);
        }
    }

    /** The write that carries out a change, or a {@link Refusal}. */
    Write admit(Change change) {
        StoredRecord previous = locked.getOrDefault(change.kind(), Map.of()).get(change.id());
        boolean hidden = previous != null
                && reason != Reason.IMPORT
                && ((previous.deleted() && reason != Reason.RESTORE)
                        || !(reason.isSystems() || previous.isVisibleTo(user)));
        if (hidden || (previous == null && change.version() != 0)) {
            throw Kinds.notFound(change.kind(), change.id());
        }
        if (previous != null) {
            previous.requireVersion(change.version());
        }
        MarcRecord given = change.marc();
        if (given != null) {
            return new Write(change, previous, Storable.normalised(change.kind(), given));
        }
        if (previous == null) {
            throw Kinds.notFound(change.kind(), change.id());
        }
        return new Write(
                change,
                previous,
                previous.marc().withLeader(previous.marc().leader().with(5, "d")));
    }
}
