package org.fitxa.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import org.apache.lucene.facet.taxonomy.FacetLabel;
import org.apache.lucene.facet.taxonomy.ParallelTaxonomyArrays;
import org.apache.lucene.facet.taxonomy.SearcherTaxonomyManager.SearcherAndTaxonomy;
import org.apache.lucene.facet.taxonomy.TaxonomyReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.LongHeap;

/**
 * Finds the commonest values of each facet among a search's matches, with exact counts. Lucene's own counting decodes
 * each match's values anew and then looks at every heading of the catalogue, which took half of a search's time.
 */
final class FacetCounter {
    private final FacetValues values = new FacetValues();

    /** A tally has two numbers for each value in the catalogue, and more of them than cores would count no sooner. */
    private final Semaphore turns = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    private final Queue<Tally> spare = new ConcurrentLinkedQueue<>();

    /** Loads what is new in the index, so that no search has to. */
    void prepare(SearcherAndTaxonomy index) throws IOException {
        for (LeafReaderContext segment : index.searcher.getIndexReader().leaves()) {
            values.of(segment.reader());
        }
        index.taxonomyReader.getParallelTaxonomyArrays();
    }

    /** Facet by facet, with the commonest value first; but the years run from the latest. */
    Map<Filter, Integer> count(TaxonomyReader taxonomy, Matched matched, int most) throws IOException {
        Map<Facet, LongHeap> commonest;
        turns.acquireUninterruptibly();
        try {
            Tally tally = Objects.requireNonNullElseGet(spare.poll(), Tally::new);
            tally.makeRoom(taxonomy.getSize());
            for (LeafReaderContext segment : matched.segments()) {
                tally.add(values.of(segment.reader()), matched.in(segment));
            }
            commonest = tally.drain(taxonomy, most);
            spare.add(tally);
        } finally {
            turns.release();
        }
        Map<Filter, Integer> counts = new LinkedHashMap<>();
        for (Map.Entry<Facet, LongHeap> facet : commonest.entrySet()) {
            named(facet.getKey(), facet.getValue(), taxonomy)
                    .forEach(count -> counts.put(count.getKey(), count.getValue()));
        }
        return counts;
    }

    private static List<Map.Entry<Filter, Integer>> named(Facet facet, LongHeap ranks, TaxonomyReader taxonomy)
            throws IOException {
        List<Map.Entry<Filter, Integer>> counts = new ArrayList<>();
        while (ranks.size() > 0) {
            long rank = ranks.pop();
            FacetLabel label = taxonomy.getPath(~(int) rank);
            counts.add(0, Map.entry(new Filter(facet, label.lastComponent()), (int) (rank >> 32)));
        }
        if (facet == Facet.YEAR) {
            counts.sort(
                    Map.Entry.comparingByKey(Comparator.comparing(Filter::value).reversed()));
        }
        return counts;
    }

    private static final class Tally {
        private int[] counts = new int[0];
        private int[] met = new int[0];
        private int size;

        void makeRoom(int values) {
            counts = ArrayUtil.growNoCopy(counts, values);
            met = ArrayUtil.growNoCopy(met, values);
        }

        void add(FacetValues.Segment segment, DocIdSetIterator titles) throws IOException {
            int[] starts = segment.starts;
            int[] ordinals = segment.ordinals;
            for (int title = titles.nextDoc(); title != DocIdSetIterator.NO_MORE_DOCS; title = titles.nextDoc()) {
                for (int at = starts[title], end = starts[title + 1]; at < end; at++) {
                    if (counts[ordinals[at]]++ == 0) {
                        met[size++] = ordinals[at];
                    }
                }
            }
        }

        /** Leaves it empty. A rank is a count above an inverted ordinal, so that of two equal counts the older wins. */
        Map<Facet, LongHeap> drain(TaxonomyReader taxonomy, int most) throws IOException {
            Map<Facet, LongHeap> ranks = new LinkedHashMap<>();
            Map<Integer, LongHeap> byParent = new HashMap<>();
            for (Facet facet : Facet.COUNTED) {
                LongHeap heap = new LongHeap(most);
                ranks.put(facet, heap);
                byParent.put(taxonomy.getOrdinal(new FacetLabel(facet.id())), heap);
            }
            ParallelTaxonomyArrays.IntArray parents =
                    taxonomy.getParallelTaxonomyArrays().parents();
            for (int i = 0; i < size; i++) {
                int ordinal = met[i];
                Objects.requireNonNull(byParent.get(parents.get(ordinal)))
                        .insertWithOverflow(((long) counts[ordinal] << 32) | Integer.toUnsignedLong(~ordinal));
                counts[ordinal] = 0;
            }
            size = 0;
            return ranks;
        }
    }
}
