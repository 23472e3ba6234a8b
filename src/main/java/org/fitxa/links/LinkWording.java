package org.fitxa.links;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fitxa.marc.Field;
import org.fitxa.profile.Node;
import org.fitxa.profile.Worksheet;
import org.fitxa.text.Language;
import org.fitxa.text.Message;

/** The notes and fields that the guided steps write, in each cataloguing language. */
public final class LinkWording {
    private static final String FALLBACK = "eng";

    private final Map<String, Map<String, String>> phrases = new HashMap<>();
    private final List<Map<String, Field>> online;
    private final List<Map<String, Field>> print;

    LinkWording(List<Node> sections, List<Node> onlineRows, List<Node> printRows) {
        sections.forEach(section -> section.entries("phrases")
                .forEach((name, node) -> phrases.computeIfAbsent(name, key -> new LinkedHashMap<>())
                        .putAll(node.texts())));
        online = onlineRows.stream().map(LinkWording::row).toList();
        print = printRows.stream().map(LinkWording::row).toList();
    }

    private static Map<String, Field> row(Node row) {
        Map<String, Field> fields = new LinkedHashMap<>();
        (row.isMap() ? row.entries() : Map.of(FALLBACK, row))
                .forEach((language, node) -> fields.put(language, Worksheet.field(node.text(), node)));
        return fields;
    }

    /** Empty if the profile has no such phrase. */
    public String phrase(String name, String language, Object... values) {
        String pattern = in(phrases.getOrDefault(name, Map.of()), language).orElse("");
        return Message.fill(pattern, List.of(values), Language.EN);
    }

    /** What the record of a serial's online or printed version starts with. */
    public List<Field> fields(boolean isOnline, String language) {
        return (isOnline ? online : print)
                .stream().flatMap(row -> in(row, language).stream()).toList();
    }

    private static <T> Optional<T> in(Map<String, T> byLanguage, String language) {
        return Optional.ofNullable(byLanguage.getOrDefault(language, byLanguage.get(FALLBACK)))
                .or(() -> byLanguage.values().stream().findFirst());
    }
}
