package org.fitxa.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.util.BytesRef;

/**
 * The terms of {@link Schema#SPANS}, one for each subfield. Its position says which positions of {@link Scope#ANY} the
 * subfield's words have, so that those words need not be indexed a second time for staff.
 */
final class Spans extends TermsField {
    private static final FieldType TYPE = unranked(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);

    /** A position's lowest bits are the number of words, and the rest are the position of the first. */
    private static final int LENGTH_BITS = 8;

    private static final int LONGEST = (1 << LENGTH_BITS) - 1;

    private final List<Span> spans = new ArrayList<>(96);
    private int next;
    private int last;

    @SuppressWarnings("ArrayRecordComponent")
    private record Span(byte[] term, int step) {}

    Spans() {
        super(Schema.SPANS, TYPE);
    }

    static int start(int position) {
        return position >>> LENGTH_BITS;
    }

    /** The position after its last word. */
    static int end(int position) {
        return start(position) + (position & LONGEST);
    }

    /** A subfield whose words have these positions, which come after those of the last. */
    void add(byte[] subfield, int start, int words) {
        for (int done = 0; done < words; done += LONGEST) {
            at(subfield, (start + done) << LENGTH_BITS | Math.min(LONGEST, words - done));
        }
    }

    /** A subfield that has no words there. */
    void addEmpty(byte[] subfield) {
        at(subfield, end(last) << LENGTH_BITS);
    }

    private void at(byte[] subfield, int position) {
        // Lucene counts from before the first position.
        spans.add(new Span(subfield, position - (spans.isEmpty() ? -1 : last)));
        last = position;
    }

    @Override
    int next(BytesRef term) {
        if (next == spans.size()) {
            return END;
        }
        Span span = spans.get(next++);
        term.bytes = span.term();
        term.offset = 0;
        term.length = term.bytes.length;
        return span.step();
    }
}
