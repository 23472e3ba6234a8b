package org.fitxa.search;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Puts off the indexing of bulk changes while a heading is being carried to its titles. Side by side, the job, the
 * index and the merges that it sets off fill two cores, and search has the last title no sooner.
 */
final class Deferral {
    /** A longer job, or one that is stuck, has the index beside it from then on. */
    static final Duration LONGEST = Duration.ofSeconds(30);

    private @Nullable Instant began;

    boolean isAllowed(Instant now) {
        return began == null || now.isBefore(began.plus(LONGEST));
    }

    void putOff(Instant now) {
        began = began == null ? now : began;
    }

    /** Whether searches still lack something that was put off. */
    boolean isOwed() {
        return began != null;
    }

    void settle() {
        began = null;
    }
}
