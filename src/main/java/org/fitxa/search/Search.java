package org.fitxa.search;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.facet.taxonomy.SearcherTaxonomyManager.SearcherAndTaxonomy;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.TopFieldDocs;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Answers questions from the index, with the titles themselves read from PostgreSQL. */
@Singleton
public class Search {
    /** Among more matches, the few that outrank all others are tried first. */
    private static final int RANKED_AT_ONCE = 2_000;

    private final Database database;

    private final Index index;
    private final FilterLabels labels;

    private record Found(int total, List<Integer> ids, Map<Filter, Integer> counts) {
        static final Found NOTHING = new Found(0, List.of(), Map.of());
    }

    Search(Database database, Index index, FilterLabels labels) {
        this.database = database;
        this.index = index;
        this.labels = labels;
    }

    public Answer answer(Question question, Paging paging) {
        IndexState state = index.state();
        Plan plan = database.transaction(sql -> Plan.of(sql, question));
        List<Text> hints = new ArrayList<>(plan.hints());
        Found found = read(files -> find(files, plan, paging), Found.NOTHING, hints);
        String meant = found.total() == 0 && hints.isEmpty() && paging.values() > 0
                ? meant(question).orElse(null)
                : null;
        return database.transaction(sql -> {
            Map<Filter, Text> named = labels.of(sql, found.counts().keySet());
            List<Answer.Group> facets = Facet.COUNTED.stream()
                    .map(facet -> new Answer.Group(
                            facet,
                            found.counts().entrySet().stream()
                                    .filter(count ->
                                            count.getKey().facet() == facet && named.containsKey(count.getKey()))
                                    .map(count -> new Answer.Count(
                                            count.getKey(),
                                            Objects.requireNonNull(named.get(count.getKey())),
                                            count.getValue()))
                                    .toList()))
                    .toList();
            return new Answer(found.total(), titles(sql, found.ids(), question.reader()), facets, hints, meant, state);
        });
    }

    private <T> T read(IndexFiles.Reading<T> reading, T nothing, List<Text> hints) {
        try {
            return index.read(reading, nothing);
        } catch (IndexSearcher.TooManyClauses | TooComplexToDeterminizeException e) {
            hints.add(Message.of("search.hint.tooComplex"));
            return nothing;
        }
    }

    /** The one title that a number leads to, whatever the state of the index. */
    public Optional<StoredRecord> numbered(String text, @Nullable User reader) {
        List<StoredRecord> titles = database.transaction(
                sql -> titles(sql, Numbers.of(sql, text.strip()).standard(), reader));
        return titles.size() == 1 ? Optional.of(titles.get(0)) : Optional.empty();
    }

    /** The number of every title that matches, lowest first. An index that is not whole is refused, not half used. */
    public int[] everyTitle(Question question) {
        // A heading's job may have ended before the index has its titles.
        index.awaitDeferred();
        Plan plan = database.transaction(sql -> Plan.of(sql, question));
        List<Text> hints = new ArrayList<>(plan.hints());
        if (index.state().full()) {
            throw new Refusal(Refusal.Cause.IN_USE, Message.of("search.full"));
        }
        Optional<int[]> ids = index.state().whole()
                ? read(files -> Optional.of(ids(files.searcher, plan.matching())), Optional.empty(), hints)
                : Optional.empty();
        if (!hints.isEmpty()) {
            throw new Refusal(Refusal.Cause.MALFORMED, hints.get(0));
        }
        return ids.orElseThrow(() -> new Refusal(
                Refusal.Cause.IN_USE,
                Message.of("search.building", index.state().percent())));
    }

    private static int[] ids(IndexSearcher searcher, Query query) throws IOException {
        IntStream.Builder ids = IntStream.builder();
        Matched matched = new Matched(searcher, query);
        for (LeafReaderContext segment : matched.segments()) {
            NumericDocValues numbers = DocValues.getNumeric(segment.reader(), Schema.ID);
            DocIdSetIterator found = matched.in(segment);
            while (found.nextDoc() != DocIdSetIterator.NO_MORE_DOCS && numbers.advanceExact(found.docID())) {
                ids.add((int) numbers.longValue());
            }
        }
        return ids.build().sorted().toArray();
    }

    /** The index may be a moment behind, so what has just been deleted or hidden is left out here. */
    private static List<StoredRecord> titles(Sql sql, List<Integer> ids, @Nullable User reader) {
        return Catalogue.byIds(sql, Kind.BIBLIOGRAPHIC, ids).stream()
                .filter(title -> !title.deleted() && title.isVisibleTo(reader))
                .sorted(Comparator.comparing(title -> ids.indexOf(title.id())))
                .toList();
    }

    /** Counting scores nothing, and ranking skips what cannot reach the page, so two passes beat one. */
    private Found find(SearcherAndTaxonomy files, Plan plan, Paging paging) throws IOException {
        Matched matched = new Matched(files.searcher, plan.matching());
        int total = matched.total();
        Map<Filter, Integer> counts =
                paging.values() > 0 ? index.facets().count(files.taxonomyReader, matched, paging.values()) : Map.of();
        int end = Math.min(total, paging.offset() + paging.size());
        if (end <= paging.offset()) {
            return new Found(total, List.of(), counts);
        }
        TopFieldDocs top = top(files.searcher, matched, plan.ranking(), paging.order(), end);
        return new Found(
                total,
                Stream.of(top.scoreDocs)
                        .skip(paging.offset())
                        .map(hit -> ((FieldDoc) hit).fields)
                        .map(keys -> (Integer) keys[keys.length - 1])
                        .toList(),
                counts);
    }

    private static TopFieldDocs top(IndexSearcher searcher, Matched matched, Ranking ranking, Order order, int wanted)
            throws IOException {
        Supplier<TopFieldCollectorManager> collector =
                () -> new TopFieldCollectorManager(order.sort(), wanted, null, wanted, false);
        if (order != Order.RELEVANCE) {
            return searcher.search(matched, collector.get());
        }
        if (matched.total() > RANKED_AT_ONCE) {
            TopFieldDocs best = searcher.search(ranking.overTheBestOf(matched), collector.get());
            if (best.scoreDocs.length == wanted) {
                return best;
            }
        }
        return searcher.search(ranking.over(matched), collector.get());
    }

    /** Offered only if it finds something that this reader may see. */
    private Optional<String> meant(Question question) {
        return index.read(
                        files -> Spelling.mended(files.searcher.getIndexReader(), question.text()),
                        Optional.<String>empty())
                .filter(text -> answer(question.withText(text), new Paging(Order.RELEVANCE, 0, 0, 0))
                                .total()
                        > 0);
    }
}
