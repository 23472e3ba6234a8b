package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fitxa.marc.Leader;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Finds the fields of an ISO 2709 record: by its directory if that adds up, and otherwise by their terminators. */
final class Iso2709Directory {
    /** How far a leader may be from 24 bytes, as after an editor has trimmed or re-encoded it. */
    private static final int LEADER_SLACK = 4;

    /** A field's tag and the range of its content, without the terminator. */
    record Span(String tag, int from, int to) {}

    private Iso2709Directory() {}

    /** The fields in the order of the directory. */
    static List<Span> read(byte[] source, List<Text> warnings) {
        boolean terminated = source[source.length - 1] == Iso2709.RECORD_END;
        int end = terminated ? source.length - 1 : source.length;
        int base = Iso2709.find(source, Iso2709.FIELD_END, Math.min(Leader.LENGTH, end), end) + 1;
        if (base > end) {
            throw new Failure(Message.of("formats.iso.noDirectory", Excerpt.of(new String(source, ISO_8859_1))));
        }
        if (!terminated && source[end - 1] != Iso2709.FIELD_END) {
            throw new Failure(Message.of("formats.iso.truncated"));
        }
        int surplus = (base - 1 - Leader.LENGTH + LEADER_SLACK) % Iso2709.ENTRY_LENGTH - LEADER_SLACK;
        if (surplus > LEADER_SLACK) {
            throw new Failure(Message.of("formats.iso.directory"));
        }
        List<Span> listed = new ArrayList<>();
        for (int entry = Leader.LENGTH + surplus; entry < base - 1; entry += Iso2709.ENTRY_LENGTH) {
            int from = base + Iso2709.number(source, entry + 7, 5);
            int to = from + Iso2709.number(source, entry + 3, 4) - 1;
            listed.add(new Span(tag(source, entry), from, to));
        }
        boolean exact = covers(listed, source, base, end) || covers(byPosition(listed), source, base, end);
        if (!exact && surplus != 0 && listed.stream().anyMatch(span -> span.from() < base || span.to() < span.from())) {
            throw new Failure(Message.of("formats.iso.directory"));
        }
        if (surplus != 0) {
            warnings.add(Message.of("formats.leader.length", Leader.LENGTH + surplus));
        } else if (!exact || Iso2709.number(source, 0, 5) != source.length) {
            warnings.add(Message.of("formats.iso.lengths"));
        }
        return exact ? listed : byTerminators(listed, source, base, end);
    }

    private static String tag(byte[] source, int at) {
        return Tags.of((char) (source[at] & 0xFF), (char) (source[at + 1] & 0xFF), (char) (source[at + 2] & 0xFF));
    }

    /** Whether the spans, in this order, take up exactly the data of the record. */
    private static boolean covers(List<Span> spans, byte[] source, int base, int end) {
        int next = base;
        for (Span span : spans) {
            if (span.from() != next || span.to() < next || span.to() >= end || source[span.to()] != Iso2709.FIELD_END) {
                return false;
            }
            next = span.to() + 1;
        }
        return next == end;
    }

    private static List<Span> byPosition(List<Span> spans) {
        return spans.stream().sorted(Comparator.comparingInt(Span::from)).toList();
    }

    private static List<Span> byTerminators(List<Span> listed, byte[] source, int base, int end) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, listed.size()).boxed().toList());
        if (areConsistent(byPosition(listed), base)) {
            order.sort(Comparator.comparingInt(index -> listed.get(index).from()));
        }
        List<Span> spans = new ArrayList<>(listed);
        int found = 0;
        int from = base;
        while (from < end) {
            int to = Iso2709.find(source, Iso2709.FIELD_END, from, end);
            if (found < order.size()) {
                int index = order.get(found);
                spans.set(index, new Span(listed.get(index).tag(), from, to));
            }
            found++;
            from = to + 1;
        }
        if (found != listed.size()) {
            throw new Failure(Message.of("formats.iso.fieldCount", listed.size(), found));
        }
        return spans;
    }

    /** Positions that were right before the data was re-encoded still tell the order of the fields. */
    private static boolean areConsistent(List<Span> spans, int base) {
        int next = base;
        for (Span span : spans) {
            if (span.from() != next) {
                return false;
            }
            next = span.to() + 1;
        }
        return true;
    }
}
