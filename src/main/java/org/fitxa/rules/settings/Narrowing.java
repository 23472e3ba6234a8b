package org.fitxa.rules.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.profile.Node;
import org.fitxa.rules.reading.Joint;
import org.fitxa.rules.reading.Practice;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.reading.Value;
import org.fitxa.text.Message;

/** A step from the values at a spot to those that a rule means. */
@FunctionalInterface
interface Narrowing {
    List<Value> apply(Sheet sheet, List<Value> values);

    /** The steps that a selection's keys ask for, in the order in which they apply. */
    static List<Narrowing> read(Node node, Practice practice) {
        Map<String, Node> keys = node.allowing(
                        "in as-typed only after-mark part matching except is same-as library as table column where match give more-than"
                                .split(" "))
                .entries();
        Function<String, Optional<Node>> key = name -> Optional.ofNullable(keys.get(name));
        List<Narrowing> steps = new ArrayList<>();
        key.apply("only").ifPresent(end -> steps.add(only(end)));
        key.apply("after-mark")
                .map(Node::text)
                .ifPresent(marks -> steps.add(keeping(value -> Joint.before(value)
                        .filter(joint -> marks.indexOf(joint.mark()) >= 0)
                        .isPresent())));
        key.apply("as-typed")
                .filter(Node::flag)
                .ifPresent(yes -> steps.add((sheet, values) -> {
                    values.replaceAll(Value::asTyped);
                    return values;
                }));
        key.apply("part").map(Parse::pattern).ifPresent(part -> steps.add(each(value -> parts(value, part))));
        key.apply("matching").map(Parse::pattern).ifPresent(pattern -> steps.add(matching(pattern, true)));
        key.apply("except").map(Parse::pattern).ifPresent(pattern -> steps.add(matching(pattern, false)));
        key.apply("is").map(Node::words).ifPresent(words -> steps.add(keeping(value -> words.contains(value.text()))));
        key.apply("same-as").ifPresent(other -> steps.add(sameAs(new Selection(other, practice))));
        key.apply("library").filter(Node::flag).ifPresent(yes -> steps.add(Narrowing::ownLibrary));
        key.apply("as")
                .map(as -> new Rewrite(as.entries()))
                .ifPresent(rewrite -> steps.add((sheet, values) -> {
                    values.replaceAll(value -> value.meaning(rewrite.once(sheet, value.text())));
                    return values;
                }));
        if (keys.containsKey("table")) {
            Terms terms = new Terms(
                    key,
                    practice,
                    Terms.Match.WHOLE,
                    key.apply("column").map(Node::words).orElse(practice.languages()));
            List<String> columns = key.apply("give").map(Node::words).orElse(List.of());
            steps.add(
                    columns.isEmpty()
                            ? keeping(value -> !terms.in(value.text()).isEmpty())
                            : each(value -> terms.in(value.text()).stream()
                                    .flatMap(
                                            hit -> columns.stream().flatMap(column -> hit.entry().get(column).stream()))
                                    .map(value::meaning)));
        } else if (Stream.of("column", "where", "match", "give").anyMatch(keys::containsKey)) {
            throw node.mistake(Message.of("profile.missingKey", "table"));
        }
        return steps;
    }

    static Narrowing keeping(Predicate<Value> test) {
        Predicate<Value> unwanted = test.negate();
        return (sheet, values) -> {
            values.removeIf(unwanted);
            return values;
        };
    }

    private static Narrowing each(Function<Value, Stream<Value>> step) {
        return (sheet, values) -> values.stream().flatMap(step).collect(Collectors.toCollection(ArrayList::new));
    }

    private static Narrowing only(Node end) {
        String which = Parse.choice(end, List.of("first", "last", "first-in-field", "last-in-field"));
        int step = which.startsWith("first") ? -1 : 1;
        boolean inField = which.endsWith("field");
        return (sheet, values) -> {
            List<Value> kept = new ArrayList<>();
            for (int i = 0; i < values.size(); i++) {
                int beyond = i + step;
                if (beyond < 0
                        || beyond == values.size()
                        || (inField
                                && values.get(beyond).row().index()
                                        != values.get(i).row().index())) {
                    kept.add(values.get(i));
                }
            }
            return kept;
        };
    }

    private static Narrowing matching(Pattern pattern, boolean wanted) {
        return keeping(value -> pattern.matcher(value.text()).find() == wanted);
    }

    /** Each match, or its first group when the pattern has one. */
    private static Stream<Value> parts(Value value, Pattern pattern) {
        return pattern.matcher(value.text()).results().flatMap(match -> {
            int group = Math.min(1, match.groupCount());
            return match.start(group) < 0
                    ? Stream.empty()
                    : Stream.of(value.part(match.start(group), match.end(group)));
        });
    }

    private static Narrowing sameAs(Selection other) {
        return (sheet, values) -> {
            List<String> keys = other.values(sheet).stream()
                    .map(value -> Value.key(value.text()))
                    .toList();
            return keeping(value -> !keys.isEmpty() && keys.contains(Value.key(value.text())))
                    .apply(sheet, values);
        };
    }

    private static List<Value> ownLibrary(Sheet sheet, List<Value> values) {
        return keeping(value -> value.text().equals(sheet.context().library())).apply(sheet, values);
    }
}
