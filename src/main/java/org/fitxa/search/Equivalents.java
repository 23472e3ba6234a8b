package org.fitxa.search;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fitxa.authority.Keys;
import org.fitxa.database.Sql;

/** The other headings that AUTO gives for some of a query's words: those of a twin, and the one that a variant leads to. */
final class Equivalents {
    private static final int MOST_EACH = 4;

    private final Map<String, Set<List<String>>> byKey = new HashMap<>();

    Equivalents(Sql sql, Collection<String> texts) {
        String[] keys = texts.stream()
                .map(Keys::identity)
                .filter(key -> key.length() > 2)
                .distinct()
                .toArray(String[]::new);
        if (keys.length > 0) {
            sql.each(
                    "select typed, other.text from unnest(?) typed, lateral (select authority from authority_form"
                            + " where key = typed and role in ('heading', 'variant') order by authority limit ?) form"
                            + " join authority own on own.id = form.authority"
                            + " join authority other on other.id = any(array[own.id, own.twin])",
                    row -> Map.entry(row.getString(1), row.getString(2)),
                    found -> {
                        if (!Keys.identity(found.getValue()).equals(found.getKey())) {
                            byKey.computeIfAbsent(found.getKey(), key -> new LinkedHashSet<>())
                                    .add(Words.of(found.getValue()));
                        }
                    },
                    keys,
                    MOST_EACH);
        }
    }

    /** Each as its words. */
    List<List<String>> of(String text) {
        return byKey.getOrDefault(Keys.identity(text), Set.of()).stream()
                .filter(words -> !words.isEmpty())
                .limit(MOST_EACH)
                .toList();
    }
}
