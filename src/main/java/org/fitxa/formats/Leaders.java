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
        return new Leader(value);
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
