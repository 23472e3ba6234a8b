package org.fitxa.review;

import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.Kind;

/** A place in the queue's order, which stays good when the record that stood there leaves. */
public record Cursor(Instant since, Kind kind, int id) {
    public static final Cursor START = new Cursor(Instant.EPOCH, Kind.BIBLIOGRAPHIC, 0);

    private static final Pattern FORM = Pattern.compile("([0-9]{1,14})-(bibs|authorities)-([0-9]{1,8})");

    /** The start, for a text that is no cursor. */
    public static Cursor parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? new Cursor(
                        Instant.ofEpochMilli(Long.parseLong(parts.group(1))),
                        Kind.ofId(parts.group(2)).orElseThrow(),
                        Integer.parseInt(parts.group(3)))
                : START;
    }

    public String text() {
        return since.toEpochMilli() + "-" + kind.id() + "-" + id;
    }
}
