package org.fitxa.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Cuts .mrk and absysNET text into records, at a second leader or at an empty line. */
final class MrkSyntax implements Syntax {
    /** Enough of a line to hold its indentation and tag. */
    private static final int LINE_START = 40;
    /** Meeting one of these again shows that another record has begun. */
    private static final Set<String> ONCE_A_RECORD = Set.of("001", "008", "100", "245");

    private final Window window;
    private final Decoder decoder;

    MrkSyntax(Window window, Decoder decoder) {
        this.window = window;
        this.decoder = decoder;
    }

    @Override
    public int findRecord() {
        while (window.at(0) >= 0 && (window.at(0) <= ' ' || window.has(0, Sniffer.BYTE_ORDER_MARK))) {
            window.skip(window.at(0) <= ' ' ? 1 : Sniffer.BYTE_ORDER_MARK.length());
        }
        Set<String> tags = new HashSet<>();
        boolean leader = false;
        boolean gap = false;
        int length = 0;
        int offset = 0;
        while (window.at(offset) >= 0 && (offset == 0 || !window.has(offset, Sniffer.BYTE_ORDER_MARK))) {
            int end = lineEnd(offset, Integer.MAX_VALUE);
            int next = window.at(end) < 0 ? end : window.has(end, "\r\n") ? end + 2 : end + 1;
            if (window.text(offset, end).trim().isEmpty()) {
                gap = true;
            } else {
                MrkLine line = lineAt(offset).orElse(null);
                if (offset > 0 && beginsAnother(line, tags, leader, gap)) {
                    break;
                }
                if (line != null) {
                    tags.add(line.tag());
                    leader |= line.isLeader();
                }
                gap = false;
                length = next;
            }
            offset = next;
        }
        return length;
    }

    private static boolean beginsAnother(@Nullable MrkLine line, Set<String> tags, boolean leader, boolean gap) {
        if (line == null) {
            return gap;
        }
        if (tags.isEmpty() || (line.isLeader() && (leader || gap))) {
            return true;
        }
        // Where records have leaders, an empty line alone does not split one: pasted text is often double-spaced.
        return gap && (!leader || (ONCE_A_RECORD.contains(line.tag()) && tags.contains(line.tag())));
    }

    @Override
    public boolean startsRecord(int offset) {
        if (window.at(offset) != '\n' && window.at(offset) != '\r') {
            return false;
        }
        return window.has(offset, "\n\n")
                || window.has(offset, "\n\r\n")
                || lineAt(offset + 1).filter(MrkLine::isLeader).isPresent();
    }

    @Override
    public MarcRecord parse(byte[] source, List<Text> warnings) {
        MarcRecord record = new MrkParser(warnings).parse(decoder.text(source, null, warnings));
        boolean marc8 = decoder.isMarc8() || (decoder.isAscii() && !Leaders.saysUnicode(record.leader()));
        return Normalisation.of(record, marc8, warnings);
    }

    private Optional<MrkLine> lineAt(int offset) {
        return MrkLine.of(window.text(offset, lineEnd(offset, offset + LINE_START)));
    }

    private int lineEnd(int from, int limit) {
        int i = from;
        int c = window.at(i);
        while (i < limit && c >= 0 && c != '\n' && c != '\r') {
            c = window.at(++i);
        }
        return i;
    }
}
