package org.fitxa.search;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.facet.FacetsCollector;
import org.apache.lucene.facet.FacetsCollectorManager;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** The titles that a query has matched. As a query of the same searcher, it spares working them out again. */
final class Matched extends Query {
    private final Map<LeafReaderContext, FacetsCollector.MatchingDocs> bySegment = new HashMap<>();
    private final int total;

    Matched(IndexSearcher searcher, Query query) throws IOException {
        for (FacetsCollector.MatchingDocs segment :
                searcher.search(query, new FacetsCollectorManager()).getMatchingDocs()) {
            if (segment.totalHits > 0) {
                bySegment.put(segment.context, segment);
            }
        }
        total = bySegment.values().stream()
                .mapToInt(segment -> segment.totalHits)
                .sum();
    }

    int total() {
        return total;
    }

    /** Those that have any of the titles. */
    List<LeafReaderContext> segments() {
        return List.copyOf(bySegment.keySet());
    }

    DocIdSetIterator in(LeafReaderContext segment) throws IOException {
        return Objects.requireNonNull(bySegment.get(segment)).bits.iterator();
    }

    @Override
    public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost) {
        return new ConstantScoreWeight(this, boost) {
            @Override
            public @Nullable Scorer scorer(LeafReaderContext segment) throws IOException {
                return bySegment.containsKey(segment)
                        ? new ConstantScoreScorer(this, score(), mode, in(segment))
                        : null;
            }

            @Override
            public boolean isCacheable(LeafReaderContext segment) {
                return false;
            }
        };
    }

    @Override
    public void visit(QueryVisitor visitor) {
        visitor.visitLeaf(this);
    }

    @Override
    public String toString(String field) {
        return total + " matched titles";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
