package org.fitxa.web;

import java.util.List;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.marc.Kind;
import org.jspecify.annotations.Nullable;

/** The first records that a text finds, and whether there are more. */
public record Hits(String query, List<Hit> shown, boolean more) {
    private static final int LIMIT = 50;

    public static Hits find(Finder finder, Practice practice, Kind kind, String query, @Nullable User reader) {
        List<StoredRecord> found = finder.find(kind, query, reader, LIMIT + 1);
        return new Hits(
                query,
                found.stream()
                        .limit(LIMIT)
                        .map(record -> Hit.of(record, practice))
                        .toList(),
                found.size() > LIMIT);
    }
}
