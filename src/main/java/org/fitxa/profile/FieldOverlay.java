package org.fitxa.profile;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fitxa.marc.Field;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Lays an entry of a {@code fields} section over the definition that the field has so far. */
record FieldOverlay(Labels labels, Function<Node, String> tableId, Map<String, FieldDefinition> standard) {
    private static final String[] KEYS =
            "label repeatable required ind1 ind2 indicators subfields labels tables authority twin like".split(" ");

    FieldDefinition apply(String tag, Node node, Map<String, FieldDefinition> known) {
        node.allowing(KEYS);
        if (!Field.isWellFormedTag(tag)) {
            throw node.mistake(Message.of("profile.badTag", tag));
        }
        Optional<FieldDefinition> like = node.find("like")
                .map(other -> Optional.ofNullable(known.get(other.text()))
                        .orElseThrow(() -> other.mistake(Message.of("profile.unknownTag", other.text()))));
        FieldDefinition old =
                like.or(() -> Optional.ofNullable(known.get(tag))).orElseGet(() -> local(tag, node.get("label")));
        FieldDefinition base = standard.getOrDefault(old.tag(), old);
        return new FieldDefinition(
                tag,
                node.find("label").map(label -> labels.over(old.label(), label)).orElse(old.label()),
                node.find("repeatable").map(Node::flag).orElse(old.repeatable()),
                node.find("required").map(Node::flag).orElse(like.isEmpty() && old.required()),
                false,
                indicator("ind1", node, old.ind1(), base.ind1()),
                indicator("ind2", node, old.ind2(), base.ind2()),
                node.find("indicators").map(FieldOverlay::preset).orElse(old.preset()),
                subfields(node, old, base),
                tag(node, "authority", old.authority()),
                tag(node, "twin", like.isEmpty() ? old.twin() : null));
    }

    private FieldDefinition local(String tag, Node label) {
        return new FieldDefinition(
                tag, labels.read(label), true, false, false, Codes.BLANK, Codes.BLANK, null, Map.of(), null, null);
    }

    private static @Nullable String tag(Node node, String key, @Nullable String old) {
        Node value = node.find(key).orElse(null);
        if (value != null && !Field.isWellFormedTag(value.text())) {
            throw value.mistake(Message.of("profile.badTag", value.text()));
        }
        return value == null ? old : value.text();
    }

    private static String preset(Node node) {
        if (node.text().length() != 2) {
            throw node.mistake(Message.of("profile.twoIndicators", node.text()));
        }
        return node.text().replace('#', ' ');
    }

    private Codes indicator(String name, Node node, Codes old, Codes base) {
        Codes codes = node.find(name).map(words -> old.listing(words, base)).orElse(old);
        if (codes.all().isEmpty()
                || codes.all().stream().anyMatch(code -> code.value().length() != 1)) {
            throw node.find(name).orElse(node).mistake(Message.of("profile.badIndicator", name));
        }
        for (var entry : node.entries("labels").entrySet()) {
            if (entry.getKey().equals(name)) {
                codes = codes.withLabel(labels.over(codes.label(), entry.getValue()));
            } else if (entry.getKey().startsWith(name + "=")) {
                codes = labels.over(codes, entry.getKey().substring(name.length() + 1), entry.getValue());
            }
        }
        return codes;
    }

    private Map<Character, SubfieldDefinition> subfields(Node node, FieldDefinition old, FieldDefinition base) {
        Map<Character, SubfieldDefinition> subfields = node.find("subfields")
                .map(list -> listed(list, old, base))
                .orElseGet(() -> new LinkedHashMap<>(old.subfields()));
        node.entries("labels").forEach((key, label) -> {
            if (!key.matches("ind[12](=.+)?")) {
                SubfieldDefinition subfield = named(key, subfields, label);
                subfields.put(subfield.code(), subfield.withLabel(labels.over(subfield.label(), label)));
            }
        });
        node.entries("tables").forEach((code, table) -> {
            SubfieldDefinition subfield = named("$" + code, subfields, table);
            subfields.put(subfield.code(), subfield.withTable(tableId.apply(table)));
        });
        return subfields;
    }

    private static SubfieldDefinition named(String name, Map<Character, SubfieldDefinition> subfields, Node at) {
        SubfieldDefinition subfield = name.matches("\\$.") ? subfields.get(name.charAt(1)) : null;
        if (subfield == null) {
            throw at.mistake(Message.of("profile.unknownSubfield", name));
        }
        return subfield;
    }

    private static Map<Character, SubfieldDefinition> listed(Node list, FieldDefinition old, FieldDefinition base) {
        Map<Character, SubfieldDefinition> subfields = new LinkedHashMap<>();
        for (String word : list.words()) {
            if (word.equals("...")) {
                base.subfields().forEach((code, standard) -> subfields.putIfAbsent(code, standard));
                continue;
            }
            if (!word.matches("[a-z0-9][!+]{0,2}")) {
                throw list.mistake(Message.of("profile.badSubfield", word));
            }
            char code = word.charAt(0);
            SubfieldDefinition known =
                    old.subfields().getOrDefault(code, base.subfields().get(code));
            Text label = known == null ? old.label() : known.label();
            String table = known == null ? null : known.table();
            subfields.put(
                    code, new SubfieldDefinition(code, label, word.contains("+"), word.contains("!"), false, table));
        }
        return subfields;
    }
}
