package org.fitxa.rules.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.fitxa.profile.Node;
import org.fitxa.rules.reading.Practice;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a rule or of one of its checks. A key is sought in the check, in the shared rule that it uses, and then
 * in the rule that it belongs to.
 */
public final class Settings {
    private final Practice practice;
    private final List<Level> levels;

    /** How many of the levels are this check's own, as opposed to its rule's. */
    private final int own;

    /** Every level of the whole rule, to find the keys that no check has asked for. */
    private final List<Level> family;

    private @Nullable Selection subject;

    private record Level(Node node, Map<String, Node> keys, Set<String> asked) {}

    private Settings(Node node, Map<String, Node> shared, Practice practice, List<Level> above, List<Level> family) {
        this.practice = practice;
        this.family = family;
        levels = new ArrayList<>();
        for (Node next = node; next != null; ) {
            Level level = new Level(next, next.entries(), new HashSet<>(List.of("id", "use", "checks")));
            levels.add(level);
            Node use = level.keys.get("use");
            next = use == null ? null : shared.get(use.text());
            if (use != null && (next == null || levels.size() + above.size() > 2 * shared.size() + 8)) {
                throw use.mistake(
                        Message.of(next == null ? "rules.mistake.unknownRule" : "rules.mistake.circular", use.text()));
            }
        }
        own = levels.size();
        family.addAll(levels);
        levels.addAll(above);
    }

    public static Settings of(Node rule, Map<String, Node> shared, Practice practice) {
        return new Settings(rule, shared, practice, List.of(), new ArrayList<>());
    }

    /** The checks that this stands for: those under {@code checks}, or else itself. */
    public List<Settings> parts(Map<String, Node> shared) {
        for (Level level : levels.subList(0, own)) {
            Node checks = level.keys.get("checks");
            if (checks != null) {
                return checks.list().stream()
                        .flatMap(check -> new Settings(check, shared, practice, levels, family).parts(shared).stream())
                        .toList();
            }
        }
        return List.of(this);
    }

    /** Refuses a key that nothing has asked for, so that a misspelt one is not silently ignored. */
    public void refuseUnread() {
        for (Level level : family) {
            level.node.allowing(new TreeSet<>(level.asked).toArray(String[]::new));
        }
    }

    public Practice practice() {
        return practice;
    }

    /** The key's value at every level that has it, the nearest first. */
    public List<Node> all(String key) {
        List<Node> found = new ArrayList<>();
        for (Level level : levels) {
            level.asked.add(key);
            Node node = level.keys.get(key);
            if (node != null) {
                found.add(node);
            }
        }
        return found;
    }

    public Optional<Node> find(String key) {
        List<Node> found = all(key);
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    public boolean has(String key) {
        return !all(key).isEmpty();
    }

    public Node get(String key) {
        return find(key).orElseThrow(() -> levels.get(0).node.mistake(Message.of("profile.missingKey", key)));
    }

    public List<String> words(String key) {
        return find(key).map(Node::words).orElse(List.of());
    }

    public boolean flag(String key) {
        return find(key).map(Node::flag).orElse(false);
    }

    public @Nullable Text label(String key) {
        return find(key).map(practice::label).orElse(null);
    }

    public String choice(String key, String... choices) {
        return Parse.choice(get(key), List.of(choices));
    }

    public <E extends Enum<E>> E choice(String key, Class<E> type) {
        return Parse.choice(get(key), type);
    }

    public Selection selection(String key) {
        return selection(get(key));
    }

    /** The selection under {@code at}, for a check that need not be run on a record with none of its tags. */
    public Selection subject() {
        subject = selection("at");
        return subject;
    }

    public @Nullable Selection subjectIfAny() {
        return subject;
    }

    /** A list of selections that are kept apart. */
    public List<Selection> selections(String key) {
        List<Selection> selections =
                get(key).list().stream().map(this::selection).toList();
        if (selections.isEmpty()) {
            throw get(key).mistake(Message.of("profile.expectedText"));
        }
        return selections;
    }

    /** A selection may be given by its name in the {@code conditions} section. */
    private Selection selection(Node node) {
        if (node.isMap()
                || node.list().size() != 1
                || Conditions.isSelection(node.list().get(0))) {
            return new Selection(node, practice);
        }
        String name = node.list().get(0).text();
        Node named = practice.named("conditions").get(name);
        if (named == null) {
            throw node.mistake(Message.of("rules.mistake.unknownCondition", name));
        }
        return new Selection(named, practice);
    }

    /** A value that may be given for each cataloguing language, or not at all. */
    public <T> Function<Sheet, Optional<T>> byLanguage(String key, Function<Node, T> read) {
        return find(key).map(node -> Parse.byLanguage(node, read)).orElse(sheet -> Optional.empty());
    }

    public @Nullable Selection optionalSelection(String key) {
        return has(key) ? selection(key) : null;
    }

    /** The tags that the rule concerns: its {@code tag}, or else the middle of its id. */
    public String tag() {
        String[] parts = get("id").text().split("-");
        String middle = parts[parts.length / 2];
        // M21-A008-1 is on the 008 of authorities.
        return has("tag") ? String.join(" ", words("tag")) : middle.substring(Math.max(0, middle.length() - 3));
    }
}
