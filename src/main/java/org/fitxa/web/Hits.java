package org.fitxa.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.marc.Kind;
import org.fitxa.search.Answer;
import org.fitxa.search.Order;
import org.fitxa.search.Paging;
import org.fitxa.search.Question;
import org.fitxa.search.Search;
import org.jspecify.annotations.Nullable;

/** The first records that a text finds, and whether there are more. */
public record Hits(String query, List<Hit> shown, boolean more) {
    private static final int LIMIT = 50;
    private static final Pattern PLAIN_WORDS = Pattern.compile("[\\p{L}\\p{M} ,'’-]*\\p{L}[ ,]*");

    public static Hits find(Finder finder, Practice practice, Kind kind, String query, @Nullable User reader) {
        return of(query, finder.find(kind, query, reader, LIMIT + 1), practice);
    }

    /** PostgreSQL answers first, as it has the title saved a moment ago. The index adds titles by any word, or its start. */
    public static Hits titles(Finder finder, Search search, Practice practice, String query, User reader) {
        Map<Integer, StoredRecord> found = new LinkedHashMap<>();
        finder.findAheadOfIndex(query, reader, LIMIT + 1).forEach(title -> found.put(title.id(), title));
        String starts = Folding.words(query).stream()
                .map(word -> word.length() > 2 ? word + "*" : word)
                .collect(Collectors.joining(" "));
        // Taken apart, a number or a query with fields and operators would find other things.
        for (String text : PLAIN_WORDS.matcher(query).matches() ? List.of(query, starts) : List.of(query)) {
            if (found.size() <= LIMIT) {
                Answer answer = search.answer(Question.of(text, reader), new Paging(Order.RELEVANCE, 0, LIMIT + 1, 0));
                List<StoredRecord> more = answer.index().whole()
                        ? answer.titles()
                        : finder.find(Kind.BIBLIOGRAPHIC, query, reader, LIMIT + 1);
                more.forEach(title -> found.putIfAbsent(title.id(), title));
            }
        }
        return of(query, List.copyOf(found.values()), practice);
    }

    private static Hits of(String query, List<StoredRecord> found, Practice practice) {
        return new Hits(
                query,
                found.stream()
                        .limit(LIMIT)
                        .map(record -> Hit.of(record, practice))
                        .toList(),
                found.size() > LIMIT);
    }
}
