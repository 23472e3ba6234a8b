package org.fitxa.profile;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads labels. Those given in the {@code preferred} language are shown to every reader. */
public record Labels(@Nullable String preferred) {
    public Text read(Node node) {
        Map<String, String> byLanguage = node.texts();
        if (byLanguage.isEmpty()) {
            throw node.mistake(Message.of("profile.missingKey", Language.EN.code()));
        }
        String own = byLanguage.get(preferred);
        String fallback = byLanguage.getOrDefault(
                Language.EN.code(), byLanguage.values().iterator().next());
        return language -> own != null ? own : byLanguage.getOrDefault(language.code(), fallback);
    }

    /** A new label for an element, which keeps its {@code old} one in the languages that are not given. */
    Text over(Text old, Node node) {
        Text given = read(node);
        Set<String> languages = node.entries().keySet();
        return languages.contains(preferred)
                ? given
                : language -> (languages.contains(language.code()) ? given : old).in(language);
    }

    /** Relabels the codes that a profile's word stands for, adding those that are not there. */
    Codes over(Codes old, String word, Node node) {
        Codes codes = old;
        for (String value : Code.expand(word)) {
            Text label = old.find(value).map(code -> over(code.label(), node)).orElseGet(() -> read(node));
            codes = codes.labelling(value, label);
        }
        return codes;
    }

    /** A label of the base definition. The translations are read only when one is asked for. */
    static Text standard(String english) {
        return language -> {
            String[] row = language == Language.EN ? null : Translations.ROWS.get(english);
            return row == null ? english : row[language == Language.ES ? 1 : 2];
        };
    }

    private static final class Translations {
        static final Map<String, String[]> ROWS = new HashMap<>();

        static {
            BaseDefinition.rows("labels.tsv").forEach(row -> ROWS.put(row[0], row));
        }
    }
}
