package org.fitxa.catalogue;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One entry in a record's history. {@code user} is a login, or nothing for a command run on the server. */
public record Version(
        int version,
        State state,
        boolean deleted,
        Instant savedAt,
        @Nullable String user,
        @Nullable String userName,
        String reason) {}
