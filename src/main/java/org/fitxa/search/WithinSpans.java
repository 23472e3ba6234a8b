package org.fitxa.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.jspecify.annotations.Nullable;

/** The titles that have a word of {@link Scope#ANY} within one of the {@link Spans} of a field or subfield. */
final class WithinSpans extends Query {
    /** The places of a broad pattern's words are compared so many at a time. */
    private static final int MOST_PLACES = 1 << 19;

    private final BytesRef prefix;
    private final String pattern;
    private final CompiledAutomaton words;

    /** {@code prefix} starts the terms of the spans. The pattern may have wildcards, and its n stands for ñ too. */
    WithinSpans(String prefix, String pattern) {
        this.prefix = new BytesRef(prefix);
        this.pattern = pattern;
        words = new CompiledAutomaton(Operations.determinize(
                Operations.concatenate(
                        pattern.codePoints().mapToObj(WithinSpans::letter).toList()),
                Operations.DEFAULT_DETERMINIZE_WORK_LIMIT));
    }

    private static Automaton letter(int sign) {
        return switch (sign) {
            case '*' -> Automata.makeAnyString();
            case '?' -> Automata.makeAnyChar();
            case 'n' -> Operations.union(Automata.makeChar('n'), Automata.makeChar('ñ'));
            default -> Automata.makeChar(sign);
        };
    }

    @Override
    public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost) {
        return new ConstantScoreWeight(this, boost) {
            @Override
            public Scorer scorer(LeafReaderContext segment) throws IOException {
                FixedBitSet found = find(segment.reader());
                return new ConstantScoreScorer(this, score(), mode, new BitSetIterator(found, found.cardinality()));
            }

            @Override
            public boolean isCacheable(LeafReaderContext segment) {
                return true;
            }
        };
    }

    private FixedBitSet find(LeafReader segment) throws IOException {
        FixedBitSet found = new FixedBitSet(segment.maxDoc());
        // A place is a title's number in the segment, and then a position.
        long[] places = new long[64];
        int count = 0;
        PostingsEnum uses = null;
        for (TermsEnum word = words.getTermsEnum(Terms.getTerms(segment, Scope.ANY.id())); word.next() != null; ) {
            uses = word.postings(uses, PostingsEnum.POSITIONS);
            while (uses.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                if (count > MOST_PLACES) {
                    mark(segment, places, count, found);
                    count = 0;
                }
                places = ArrayUtil.grow(places, count + uses.freq());
                for (int left = uses.freq(); left > 0; left--) {
                    places[count++] = place(uses.docID(), uses.nextPosition());
                }
            }
        }
        mark(segment, places, count, found);
        return found;
    }

    private static long place(int title, int position) {
        return (long) title << Integer.SIZE | position;
    }

    private static int title(long place) {
        return (int) (place >>> Integer.SIZE);
    }

    private void mark(LeafReader segment, long[] places, int count, FixedBitSet found) throws IOException {
        Arrays.sort(places, 0, count);
        TermsEnum subfields = Terms.getTerms(segment, Schema.SPANS).iterator();
        BytesRef subfield = subfields.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : subfields.term();
        for (; subfield != null && StringHelper.startsWith(subfield, prefix); subfield = subfields.next()) {
            mark(subfields.postings(null, PostingsEnum.POSITIONS), places, count, found);
        }
    }

    /** Both the spans and the places are in order, so each is read once. */
    private static void mark(PostingsEnum spans, long[] places, int count, FixedBitSet found) throws IOException {
        int at = 0;
        while (at < count && spans.docID() != DocIdSetIterator.NO_MORE_DOCS) {
            int title = title(places[at]);
            if (title <= spans.docID() || found.get(title)) {
                at++;
            } else if (spans.advance(title) != DocIdSetIterator.NO_MORE_DOCS) {
                for (int left = spans.freq(); left > 0 && at < count; left--) {
                    int span = spans.nextPosition();
                    while (at < count && places[at] < place(spans.docID(), Spans.start(span))) {
                        at++;
                    }
                    if (at < count && places[at] < place(spans.docID(), Spans.end(span))) {
                        found.set(spans.docID());
                    }
                }
            }
        }
    }

    @Override
    public void visit(QueryVisitor visitor) {
        visitor.visitLeaf(this);
    }

    @Override
    public String toString(String field) {
        return pattern + " within " + prefix.utf8ToString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WithinSpans that && prefix.equals(that.prefix) && pattern.equals(that.pattern);
    }

    @Override
    public int hashCode() {
        return Objects.hash(prefix, pattern);
    }
}
