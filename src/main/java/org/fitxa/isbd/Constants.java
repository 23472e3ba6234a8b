package org.fitxa.isbd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fitxa.marc.DataField;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.FieldSelector;
import org.fitxa.profile.Node;

/** The display constants of a module: the words that a tag and its indicators stand for. */
public final class Constants {
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(FieldSelector selector, Map<String, String> byLanguage) {}

    public Constants(CataloguingModule module) {
        for (Node section : module.sections("constants")) {
            section.entries()
                    .forEach((selector, node) -> entries.add(new Entry(
                            new FieldSelector(selector, node), node.isMap() ? node.texts() : Map.of("", node.text()))));
        }
    }

    /** The field's constant in the first of these languages that has one. A later entry overrides an earlier. */
    public Optional<String> of(DataField field, List<String> languages) {
        List<Map<String, String>> matching = matching(field);
        for (String language : languages) {
            for (Map<String, String> byLanguage : matching) {
                String constant = byLanguage.getOrDefault(language, byLanguage.get(""));
                if (constant != null) {
                    return Optional.of(constant).filter(words -> !words.isEmpty());
                }
            }
        }
        return Optional.empty();
    }

    /** The field's constant as it was typed at the start of this text, in any language. */
    public Optional<String> typedIn(DataField field, String text) {
        return matching(field).stream()
                .flatMap(byLanguage -> byLanguage.values().stream())
                .filter(constant -> startsWith(text, constant))
                .findFirst()
                .map(constant -> text.substring(0, constant.length()));
    }

    private static boolean startsWith(String text, String constant) {
        int end = constant.length();
        return end > 0
                && text.regionMatches(true, 0, constant, 0, end)
                && (end == text.length()
                        || !Character.isLetter(constant.charAt(end - 1))
                        || !Character.isLetter(text.charAt(end)));
    }

    private List<Map<String, String>> matching(DataField field) {
        List<Map<String, String>> matching = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.selector().matches(field)) {
                matching.add(0, entry.byLanguage());
            }
        }
        return matching;
    }
}
