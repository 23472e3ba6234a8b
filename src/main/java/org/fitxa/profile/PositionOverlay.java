package org.fitxa.profile;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fitxa.text.Message;

/** Lays an entry of a {@code positions} section over the layouts that a module has so far. */
record PositionOverlay(Labels labels, Function<Node, String> tableId, Map<String, Layout> standard) {
    /** A path such as {@code 008/22} changes that position in every material that has it. */
    void apply(String path, Node node, Map<String, Layout> layouts) {
        node.allowing("codes", "label", "labels", "table");
        String[] parts = path.split("/", 2);
        List<String> names = layouts.entrySet().stream()
                .filter(entry ->
                        entry.getKey().equals(parts[0]) || entry.getKey().startsWith(parts[0] + "."))
                .filter(entry ->
                        parts.length == 2 && entry.getValue().find(parts[1]).isPresent())
                .map(Map.Entry::getKey)
                .toList();
        if (names.isEmpty()) {
            throw node.mistake(Message.of("profile.unknownPosition", path));
        }
        for (String name : names) {
            layouts.computeIfPresent(name, (key, layout) -> {
                Position old = layout.find(parts[1]).orElseThrow();
                Position base =
                        standard.getOrDefault(key, layout).find(parts[1]).orElse(old);
                return layout.with(changed(old, base, node));
            });
        }
    }

    private Position changed(Position old, Position base, Node node) {
        Codes codes = node.find("codes")
                .map(words -> old.codes().listing(words, base.codes()))
                .orElse(old.codes());
        codes = node.find("label")
                .map(label -> labels.over(old.codes().label(), label))
                .map(codes::withLabel)
                .orElse(codes);
        for (var entry : node.entries("labels").entrySet()) {
            codes = labels.over(codes, entry.getKey(), entry.getValue());
        }
        Position position = old.withCodes(codes);
        return node.find("table").map(tableId).map(position::withTable).orElse(position);
    }
}
