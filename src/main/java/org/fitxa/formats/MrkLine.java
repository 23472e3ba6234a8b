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
    /** Text copied from a web page has no-break spaces. Lines are also tried before decoding, as bytes of UTF-8. */
    private static final String SPACE = "(?:[ \\t]|\u00C2?\u00A0)";

    private static final Pattern START = Pattern.compile(
            "_*+(?:=([0-9A-Za-z]{3})(?:(?!\\t)_(?!\\t)_|_|\\z)|T(\\d{3}|LDR):?(?:_|\\z))".replace("_", SPACE));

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
