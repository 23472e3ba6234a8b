package org.fitxa.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SortedNumericDocValues;

/** Every title's values of the facets, in memory for as long as its segment is open: about 60 bytes a title. */
final class FacetValues {
    private final Map<IndexReader.CacheKey, Segment> segments = new ConcurrentHashMap<>();

    Segment of(LeafReader reader) {
        IndexReader.CacheHelper core = reader.getCoreCacheHelper();
        return segments.computeIfAbsent(core.getKey(), key -> {
            core.addClosedListener(segments::remove);
            try {
                return new Segment(reader);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The values of document {@code n} are the ordinals from {@code starts[n]} up to {@code starts[n + 1]}. */
    static final class Segment {
        final int[] starts;
        final int[] ordinals;

        private Segment(LeafReader reader) throws IOException {
            starts = new int[reader.maxDoc() + 1];
            SortedNumericDocValues stored = DocValues.getSortedNumeric(reader, Schema.FACETS);
            for (int title = 0; title < reader.maxDoc(); title++) {
                starts[title + 1] = starts[title] + (stored.advanceExact(title) ? stored.docValueCount() : 0);
            }
            ordinals = new int[starts[reader.maxDoc()]];
            stored = DocValues.getSortedNumeric(reader, Schema.FACETS);
            for (int at = 0; stored.nextDoc() != SortedNumericDocValues.NO_MORE_DOCS; ) {
                for (int left = stored.docValueCount(); left > 0; left--) {
                    ordinals[at++] = (int) stored.nextValue();
                }
            }
        }
    }
}
