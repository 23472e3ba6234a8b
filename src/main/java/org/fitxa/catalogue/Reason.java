package org.fitxa.catalogue;

import jakarta.ws.rs.DELETE;
import java.util.Locale;
import org.fitxa.marc.Kind;
import org.jspecify.annotations.Nullable;

/** Why a version was written. */
public enum Reason {
    /** A cataloguer saved work that may be unfinished. */
    SAVE,
    /** A cataloguer sent the record for review, which publishes it. */
    SUBMIT,
    IMPORT,
    DELETE,
    /** The system brought a heading, a twin or a pair into line with the authorities. */
    AUTHORITY,
    /** The system wrote or removed the other side of a link. */
    LINK,
    /** The record was merged with another, or follows one that was. */
    MERGE,
    /** A supervisor made one title of this and another. Both get a version, even if the winner gains nothing. */
    MERGE_TITLES,
    /** An earlier version was written again, which also brings back a deleted record. */
    RESTORE,
    /** A supervisor applied the repairs that the rules offer. */
    REPAIR,
    VALIDATE,
    RETURN,
    /** A supervisor made one change in many titles. */
    BATCH,
    /** An import or a batch edit was taken back. */
    UNDO;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the change follows from another. It then reaches drafts, and leaves the review state alone. */
    public boolean isSystems() {
        return this == AUTHORITY || this == LINK || this == MERGE;
    }

    /** Whether it is one of many changes, of which those that change nothing make no version. */
    boolean isBulk() {
        return this == IMPORT || this == BATCH || this == UNDO;
    }

    /** Whether a person typed or chose the content, and so answers for it. */
    public boolean isEdit() {
        return this == SAVE || this == SUBMIT || this == RESTORE;
    }

    /** The state that a record gets, given the version that it had, if any. */
    State stateAfter(Kind kind, @Nullable StoredRecord previous) {
        State before = previous == null ? null : previous.state();
        // Holdings are each library's own affair, and nobody reviews them.
        State submitted = kind == Kind.HOLDINGS ? State.VALIDATED : State.PENDING;
        return switch (this) {
            case SAVE, RESTORE -> {
                if (previous == null || before == State.DRAFT) {
                    yield State.DRAFT;
                }
                // A returned record keeps its comments until the cataloguer says that the corrections are done.
                yield before == State.RETURNED && !previous.deleted() ? State.RETURNED : submitted;
            }
            case SUBMIT -> submitted;
            case VALIDATE -> State.VALIDATED;
            case RETURN -> State.RETURNED;
            // A million imported records must not wait in the supervisors' queue.
            case IMPORT, DELETE, AUTHORITY, LINK, MERGE, MERGE_TITLES, REPAIR, BATCH, UNDO ->
                before == null ? State.VALIDATED : before;
        };
    }
}
