package org.fitxa.editing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fitxa.catalogue.Folding;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Table;

/** The words that count for little in a change of title, from the profile's table {@value #TABLE}. */
final class Vocabulary {
    static final String TABLE = "title-words";

    private final Map<String, Set<String>> byGroup = new HashMap<>();
    private final Map<String, String> figures = new HashMap<>();

    Vocabulary(CataloguingModule module) {
        for (Table.Entry entry : module.table(TABLE).map(Table::entries).orElse(List.of())) {
            List<String> words = Folding.words(entry.get("words").orElse(""));
            entry.get("group")
                    .ifPresent(group -> byGroup.computeIfAbsent(group, key -> new HashSet<>())
                            .addAll(words));
            entry.get("figure").ifPresent(figure -> words.forEach(word -> figures.put(word, figure)));
        }
    }

    boolean is(String group, String word) {
        return byGroup.getOrDefault(group, Set.of()).contains(word);
    }

    String asFigure(String word) {
        return figures.getOrDefault(word, word);
    }
}
