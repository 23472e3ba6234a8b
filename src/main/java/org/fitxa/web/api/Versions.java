package org.fitxa.web.api;

import jakarta.ws.rs.core.EntityTag;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** A record's version as its {@code ETag}, and back from {@code If-Match}. */
final class Versions {
    /** A proxy that compresses may have made the tag weak, and a script may leave out the quotes. */
    private static final Pattern TAG = Pattern.compile("(?:W/)?\"?([0-9]{1,9})\"?");

    private Versions() {}

    static EntityTag tag(int version) {
        return new EntityTag(String.valueOf(version));
    }

    /** The current version, provided that the header names it. {@code *} names no version. */
    static int matched(@Nullable String ifMatch, StoredRecord current) {
        if (ifMatch == null || ifMatch.isBlank() || ifMatch.strip().equals("*")) {
            throw new Refusal(Refusal.Cause.NO_VERSION, Message.of("api.noVersion"));
        }
        boolean named = Arrays.stream(ifMatch.split(","))
                .map(tag -> TAG.matcher(tag.strip()))
                .anyMatch(tag -> tag.matches() && Integer.parseInt(tag.group(1)) == current.version());
        if (!named) {
            throw new Refusal(Refusal.Cause.STALE, Message.of("catalogue.stale", current.titn(), current.version()));
        }
        return current.version();
    }
}
