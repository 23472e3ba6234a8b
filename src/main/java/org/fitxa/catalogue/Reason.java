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
    DELETE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The state that a record gets, given the one it had, if any. */
    State stateAfter(@Nullable State before) {
        return switch (this) {
            case SAVE -> before == null || before == State.DRAFT ? State.DRAFT : State.PENDING;
            case SUBMIT -> State.PENDING;
            // A million imported records must not wait in the supervisors' queue.
            case IMPORT, DELETE -> before == null ? State.VALIDATED : before;
        };
    }
}
