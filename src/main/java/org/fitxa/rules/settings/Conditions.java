package org.fitxa.rules.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fitxa.profile.Node;
import org.fitxa.rules.reading.Practice;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.text.Message;

/** Reads conditions: a selection that the record has, a name from the {@code conditions} section, or several. */
public final class Conditions {
    private final Practice practice;
    private final Map<String, Node> named;
    private final Map<String, Condition> compiled = new HashMap<>();
    private final Set<String> open = new HashSet<>();

    public Conditions(Practice practice) {
        this.practice = practice;
        named = practice.named("conditions");
    }

    /** Holds when everything under {@code when} does, and nothing under {@code unless}. */
    public Condition guard(List<Node> when, List<Node> unless) {
        List<Condition> parts = new ArrayList<>();
        when.forEach(node -> parts.addAll(each(node)));
        unless.forEach(node -> each(node).forEach(condition -> parts.add(condition.not())));
        return Condition.all(parts);
    }

    /** Whether this is a selection, as opposed to a name or a combination. */
    public static boolean isSelection(Node node) {
        return node.isMap() ? node.find("in").isPresent() : !node.text().matches("[a-z][a-z-]+");
    }

    public List<Condition> each(Node list) {
        return list.list().stream().map(this::read).toList();
    }

    private Condition read(Node node) {
        if (isSelection(node)) {
            Selection selection = new Selection(node, practice);
            int count = node.isMap() ? node.find("more-than").map(Node::number).orElse(0) : 0;
            return sheet -> selection.exceeds(sheet, count);
        }
        if (!node.isMap()) {
            return named(node);
        }
        List<Condition> parts = new ArrayList<>();
        node.allowing("all", "any", "none")
                .entries()
                .forEach((key, list) -> parts.add(
                        switch (key) {
                            case "all" -> Condition.all(each(list));
                            case "any" -> Condition.any(each(list));
                            default -> Condition.any(each(list)).not();
                        }));
        return Condition.all(parts);
    }

    private Condition named(Node name) {
        if (name.text().equals("new")) {
            return sheet -> Condition.Truth.of(sheet.context().isNew());
        }
        if (name.text().equals("editing")) {
            return sheet -> Condition.Truth.of(sheet.context().isEditing());
        }
        Condition known = compiled.get(name.text());
        if (known != null) {
            return known;
        }
        Node definition = named.get(name.text());
        if (definition == null || !open.add(name.text())) {
            String key = definition == null ? "rules.mistake.unknownCondition" : "rules.mistake.circular";
            throw name.mistake(Message.of(key, name.text()));
        }
        Condition condition = Condition.all(each(definition));
        open.remove(name.text());
        Function<Sheet, Condition.Truth> test = condition::test;
        Condition remembered = sheet -> sheet.once(test, Condition.Truth.class);
        compiled.put(name.text(), remembered);
        return remembered;
    }
}
