package org.fitxa.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.marc.Kind;
import org.fitxa.search.Order;
import org.fitxa.search.Paging;
import org.fitxa.search.Question;
import org.fitxa.search.Search;
import org.jspecify.annotations.Nullable;

/** The first records that a text finds, and whether there are more. */
public record Hits(String query, List<Hit> shown, boolean more) {
    private static final int LIMIT = 50;

    public static Hits find(Finder finder, Practice practice, Kind kind, String query, @Nullable User reader) {
        return of(query, finder.find(kind, query, reader, LIMIT + 1), practice);
    }

    /** PostgreSQL answers first, as it has the title saved a moment ago. The index adds titles by any other word. */
    public static Hits titles(Finder finder, Search search, Practice practice, String query, User reader) {
        List<StoredRecord> found = new ArrayList<>(finder.find(Kind.BIBLIOGRAPHIC, query, reader, LIMIT + 1));
        if (found.size() <= LIMIT) {
            Set<Integer> ids = found.stream().map(StoredRecord::id).collect(Collectors.toSet());
            search.answer(Question.of(query, reader), new Paging(Order.RELEVANCE, 0, LIMIT + 1, 0)).titles().stream()
                    .filter(title -> !ids.contains(title.id()))
                    .forEach(found::add);
        }
        return of(query, found, practice);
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
