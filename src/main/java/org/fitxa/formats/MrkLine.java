package org.fitxa.formats;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.Leader;

/**
 * The line that starts a field: MARCMaker's {@code =245  10$a…}, or absysNET's {@code T245 10 «a»…}.
 *
 * @param content what follows the tag and its separating spaces
 */
record MrkLine(String tag, String content, boolean absys) {
    private static final Pattern START =
            Pattern.compile("[ \\t]*+(?:=([0-9A-Za-z]{3})(?:  |[ \\t]|\\z)|T(\\d{3}|LDR):?(?:[ \\t]|\\z))");

    static Optional<MrkLine> of(String line) {
        Matcher start = START.matcher(line);
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        boolean absys = start.group(1) == null;
        return Optional.of(new MrkLine(start.group(absys ? 2 : 1), line.substring(start.end()), absys));
    }

    /** MARCMaker also takes 000 for the leader. */
    boolean isLeader() {
        return tag.equalsIgnoreCase(Leader.TAG) || tag.equals("000");
    }
}
