package org.fitxa.search;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.fitxa.authority.Authority;
import org.fitxa.authority.Keys;
import org.fitxa.authority.SeeAlso;
import org.fitxa.catalogue.Folding;
import org.fitxa.database.Database;
import org.jspecify.annotations.Nullable;

/** The alphabetical lists of the authors, subjects, series and titles that patrons can find. */
@Singleton
public class Lists {
    private static final int MOST_WEIGHED = 300;
    private static final int LONGEST_ARTICLE = 3;

    private final Database database;
    private final Index index;

    /**
     * One line of a list.
     *
     * @param authority the one that it is the heading or a variant of
     */
    public record Line(
            String text,
            Filter filter,
            int titles,
            boolean variant,
            @Nullable Authority authority,
            @Nullable Authority twin,
            List<Authority> related) {}

    /** {@code previous} and {@code next} are where the pages beside it start, if there are any. */
    public record Page(
            List<Line> lines,
            @Nullable String previous,
            @Nullable String next) {}

    public record Suggestion(Facet list, Line line) {}

    private record Counted(Facet list, BrowseTerm term, int titles) {}

    Lists(Database database, Index index) {
        this.database = database;
        this.index = index;
    }

    /** Where the list starts for a typed text. */
    public static String start(String typed) {
        return Keys.identity(typed);
    }

    public Page page(Facet list, String start, int size) {
        List<List<Counted>> sides = index.read(
                files -> List.of(
                        onwards(files.searcher, list, new BytesRef(start), size + 1),
                        before(files.searcher, list, new BytesRef(start), size)),
                List.of(List.<Counted>of(), List.<Counted>of()));
        List<Counted> found = sides.get(0);
        return new Page(
                lines(found.stream().limit(size).toList()),
                sides.get(1).isEmpty() ? null : sides.get(1).get(0).term().term(),
                found.size() > size ? found.get(size).term().term() : null);
    }

    /** The titles and headings that start as the text does, the most used first. */
    public List<Suggestion> suggest(String typed, int most) {
        String key = Keys.identity(typed);
        if (key.length() < 2) {
            return List.of();
        }
        Set<String> starts = new LinkedHashSet<>(List.of(key));
        starts.addAll(WordQueries.withOneTilde(key, "n~"));
        int space = key.indexOf(' ');
        List<Counted> found = index.read(
                files -> {
                    List<Counted> all = new ArrayList<>();
                    for (Facet list : Facet.BROWSED) {
                        for (String start : starts) {
                            all.addAll(starting(files.searcher, list, start));
                        }
                    }
                    // Titles are filed without their article.
                    if (space > 0 && space <= LONGEST_ARTICLE) {
                        starting(files.searcher, Facet.TITLE, key.substring(space + 1)).stream()
                                .filter(each -> Folding.key(each.term().text()).startsWith(Folding.key(typed)))
                                .forEach(all::add);
                    }
                    all.sort(Comparator.comparing(Counted::titles)
                            .reversed()
                            .thenComparing(each -> each.term().filing().length()));
                    List<Counted> live = new ArrayList<>();
                    for (int i = 0; i < all.size() && live.size() < most; i++) {
                        counted(
                                        files.searcher,
                                        all.get(i).list(),
                                        new BytesRef(all.get(i).term().term()))
                                .ifPresent(live::add);
                    }
                    return live;
                },
                List.<Counted>of());
        List<Line> lines = lines(found);
        Map<Filter, Suggestion> distinct = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            distinct.putIfAbsent(
                    lines.get(i).filter(), new Suggestion(found.get(i).list(), lines.get(i)));
        }
        return List.copyOf(distinct.values());
    }

    private List<Line> lines(List<Counted> found) {
        return database.transaction(sql -> {
            Map<Integer, Authority> authorities = Authority.withTwins(
                    sql,
                    found.stream()
                            .map(each -> each.term().authority())
                            .filter(id -> id != 0)
                            .toList());
            Map<Integer, List<Authority>> related = SeeAlso.of(sql, authorities.keySet());
            return found.stream()
                    .map(each -> {
                        BrowseTerm term = each.term();
                        Authority authority = authorities.get(term.authority());
                        return authority == null
                                ? new Line(
                                        term.text(),
                                        Filter.ofText(each.list(), term.text()),
                                        each.titles(),
                                        false,
                                        null,
                                        null,
                                        List.of())
                                : new Line(
                                        term.text(),
                                        Filter.of(Facet.HEADING, authority),
                                        each.titles(),
                                        term.variant(),
                                        authority,
                                        authorities.get(authority.twin()),
                                        related.getOrDefault(authority.id(), List.of()));
                    })
                    .toList();
        });
    }

    private static TermsEnum terms(IndexSearcher searcher, Facet list) throws IOException {
        Terms terms = MultiTerms.getTerms(searcher.getIndexReader(), Schema.list(list));
        return terms == null ? TermsEnum.EMPTY : terms.iterator();
    }

    private static @Nullable BytesRef seek(TermsEnum terms, BytesRef start) throws IOException {
        return terms.seekCeil(start) == TermsEnum.SeekStatus.END ? null : terms.term();
    }

    /** A term outlives its last title until the segment is merged. */
    private static Optional<Counted> counted(IndexSearcher searcher, Facet list, BytesRef term) throws IOException {
        int titles = searcher.count(new TermQuery(new Term(Schema.list(list), term)));
        return titles == 0
                ? Optional.empty()
                : Optional.of(new Counted(list, BrowseTerm.read(term.utf8ToString()), titles));
    }

    private static List<Counted> starting(IndexSearcher searcher, Facet list, String start) throws IOException {
        List<Counted> found = new ArrayList<>();
        TermsEnum terms = terms(searcher, list);
        BytesRef prefix = new BytesRef(start);
        for (BytesRef term = seek(terms, prefix);
                term != null && found.size() < MOST_WEIGHED && StringHelper.startsWith(term, prefix);
                term = terms.next()) {
            found.add(new Counted(list, BrowseTerm.read(term.utf8ToString()), terms.docFreq()));
        }
        return found;
    }

    private static List<Counted> onwards(IndexSearcher searcher, Facet list, BytesRef start, int most)
            throws IOException {
        List<Counted> found = new ArrayList<>();
        TermsEnum terms = terms(searcher, list);
        for (BytesRef term = seek(terms, start); term != null && found.size() < most; term = terms.next()) {
            counted(searcher, list, term).ifPresent(found::add);
        }
        return found;
    }

    /** Terms can only be read forwards, so this reads ever earlier stretches until it has enough. */
    private static List<Counted> before(IndexSearcher searcher, Facet list, BytesRef start, int most)
            throws IOException {
        List<Counted> found = new ArrayList<>();
        TermsEnum terms = terms(searcher, list);
        BytesRef end = start;
        while (found.size() < most && end.length > 0) {
            BytesRef from = BytesRef.deepCopyOf(end);
            // A last byte is lowered step by step only near the front, where a stretch would hold too many terms.
            if (from.length <= 2 && Byte.toUnsignedInt(from.bytes[from.length - 1]) > '0') {
                from.bytes[from.length - 1]--;
            } else {
                from.length = Math.min(from.length - 1, 12);
            }
            List<BytesRef> stretch = new ArrayList<>();
            for (BytesRef term = seek(terms, from); term != null && term.compareTo(end) < 0; term = terms.next()) {
                stretch.add(BytesRef.deepCopyOf(term));
            }
            for (int i = stretch.size() - 1; i >= 0 && found.size() < most; i--) {
                counted(searcher, list, stretch.get(i)).ifPresent(line -> found.add(0, line));
            }
            end = from;
        }
        return found;
    }
}
