package org.fitxa.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.SortedNumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.facet.taxonomy.FacetLabel;
import org.apache.lucene.facet.taxonomy.SearcherTaxonomyManager;
import org.apache.lucene.facet.taxonomy.directory.DirectoryTaxonomyWriter;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.Test;

class FacetCounterTest {
    private static final List<Facet> FACETS = List.of(Facet.AUTHOR, Facet.SUBJECT, Facet.YEAR);
    private static final int MOST = 5;

    private final Random random = new Random(1);
    private final FacetCounter counter = new FacetCounter();
    private final Map<Integer, Set<Filter>> titles = new HashMap<>();

    @Test
    void countsAreExactWhileTitlesAreAddedReplacedAndMerged() throws IOException {
        try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig());
                DirectoryTaxonomyWriter taxonomy = new DirectoryTaxonomyWriter(new ByteBuffersDirectory());
                SearcherTaxonomyManager readers = new SearcherTaxonomyManager(writer, null, taxonomy)) {
            for (int round = 1; round <= 30; round++) {
                for (int i = 0; i < 40; i++) {
                    int id = 1 + random.nextInt(500);
                    writer.updateDocument(Schema.id(id), title(id, 3 * round, taxonomy));
                }
                readers.maybeRefreshBlocking();
                SearcherTaxonomyManager.SearcherAndTaxonomy index = readers.acquire();
                Matched odd = new Matched(index.searcher, new TermQuery(Schema.key("rest", "1")));
                assertCommonest(counter.count(index.taxonomyReader, odd, MOST));
                readers.release(index);
            }
        }
    }

    private Document title(int id, int values, DirectoryTaxonomyWriter taxonomy) throws IOException {
        Set<Filter> filters = new HashSet<>();
        for (int left = random.nextInt(6); left > 0; left--) {
            filters.add(new Filter(FACETS.get(random.nextInt(FACETS.size())), "" + (1900 + random.nextInt(values))));
        }
        titles.put(id, filters);
        Document document = new Document();
        document.add(new StringField(Schema.ID, Schema.id(id).text(), Field.Store.NO));
        document.add(new StringField(Schema.KEY, "rest:" + id % 2, Field.Store.NO));
        for (Filter filter : filters) {
            int ordinal = taxonomy.addCategory(new FacetLabel(filter.facet().id(), filter.value()));
            document.add(new SortedNumericDocValuesField(Schema.FACETS, ordinal));
        }
        return document;
    }

    private void assertCommonest(Map<Filter, Integer> counted) {
        Map<Filter, Integer> all = titles.entrySet().stream()
                .filter(title -> title.getKey() % 2 == 1)
                .flatMap(title -> title.getValue().stream())
                .collect(Collectors.toMap(Function.identity(), filter -> 1, Integer::sum));
        assertThat(all).containsAllEntriesOf(counted);
        for (Facet facet : FACETS) {
            List<Integer> highest = countsOf(facet, all).stream()
                    .sorted(Comparator.reverseOrder())
                    .limit(MOST)
                    .toList();
            assertThat(countsOf(facet, counted)).containsExactlyInAnyOrderElementsOf(highest);
        }
        assertThat(countsOf(Facet.AUTHOR, counted)).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(counted.keySet().stream()
                        .filter(filter -> filter.facet() == Facet.YEAR)
                        .map(Filter::value)
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    private static List<Integer> countsOf(Facet facet, Map<Filter, Integer> counts) {
        List<Integer> own = new ArrayList<>();
        counts.forEach((filter, count) -> {
            if (filter.facet() == facet) {
                own.add(count);
            }
        });
        return own;
    }
}
