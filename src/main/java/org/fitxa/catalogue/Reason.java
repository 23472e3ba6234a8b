package org.fitxa.catalogue;

import jakarta.ws.rs.DELETE;
import java.util.Locale;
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
    MERGE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the change follows from another. It then reaches drafts, and leaves the review state alone. */
    public boolean isSystems() {
        return this == AUTHORITY || this == LINK || this == MERGE;
    }

    /** The state that a record gets, given the one it had, if any. */
    State stateAfter(@Nullable State before) {
        return switch (this) {
            case SAVE -> before == null || before == State.DRAFT ? State.DRAFT : State.PENDING;
            case SUBMIT -> State.PENDING;
            // A million imported records must not wait in the supervisors' queue.
            case IMPORT, DELETE, AUTHORITY, LINK, MERGE -> before == null ? State.VALIDATED : before;
        };
    }
}
