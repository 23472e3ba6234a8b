package org.fitxa.formats;

import java.util.List;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** The little that reading and writing do to a leader. */
final class Leaders {
    private static final Leader DEFAULT = new Leader("00000nam a2200000 c 4500");
    private static final int CODING = 9;

    private Leaders() {}

    static Leader orDefault(@Nullable String value, List<Text> warnings) {
        if (value == null || value.isEmpty()) {
            warnings.add(Message.of("formats.leader.missing", DEFAULT.value()));
            return DEFAULT;
        }
        // Text copied from a web page has no-break spaces for its blanks.
        return new Leader(value.replace('\u00A0', ' '));
    }

    /** The leader with the numbers that describe ISO 2709's layout, which other readers check in every format. */
    static Leader conforming(Leader given, List<Text> warnings) {
        String value = given.value();
        if (value.length() < Leader.LENGTH) {
            warnings.add(Message.of("formats.leader.length", value.length()));
        } else if (value.startsWith("22", 10)
                && value.startsWith("4500", 20)
                && isNumber(value, 0)
                && isNumber(value, 12)) {
            return given;
        }
        Leader leader = given.with(10, "22").with(20, "4500");
        for (int first : new int[] {0, 12}) {
            leader = isNumber(leader.value(), first) ? leader : leader.with(first, "00000");
        }
        return leader;
    }

    private static boolean isNumber(String leader, int first) {
        for (int i = first; i < first + 5; i++) {
            if (!FieldShape.isDigit(leader.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Warns of a leader whose positions cannot be trusted. */
    static void check(Leader leader, List<Text> warnings) {
        String value = leader.value();
        if (value.length() != Leader.LENGTH) {
            warnings.add(Message.of("formats.leader.length", value.length()));
        }
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) < ' ' || value.charAt(i) > '~') {
                warnings.add(Message.of("formats.leader.character", i, Excerpt.codePoint(value.codePointAt(i))));
                return;
            }
        }
    }

    static boolean saysUnicode(Leader leader) {
        return leader.at(CODING) == 'a';
    }

    static MarcRecord unicode(MarcRecord record) {
        return saysUnicode(record.leader())
                ? record
                : record.withLeader(record.leader().with(CODING, "a"));
    }
}
