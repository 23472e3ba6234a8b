package org.fitxa.rules.checks.presence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fitxa.marc.DataField;
import org.fitxa.profile.FieldDefinition;
import org.fitxa.profile.Node;
import org.fitxa.rules.Place;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.fitxa.text.Message;

/** Subjects given once in each of two languages, which the two second indicators under {@code pair} tell apart. */
public final class HeadingPairs {
    private HeadingPairs() {}

    /** The headings of one tag, by their second indicator. {@code unmarked} have a value that is not defined. */
    private record Tally(List<Value> one, List<Value> other, List<Value> unmarked) {
        int surplus() {
            return one.size() - other.size();
        }
    }

    /** Each tag has as many of one as of the other. A tag with an unmarked heading cannot be judged. */
    public static Check balanced(Settings settings) {
        Selection at = settings.selection("at");
        List<String> pair = pair(settings);
        return (sheet, faults) -> {
            for (Tally tally : tallies(at.rows(sheet), pair)) {
                if (tally.surplus() != 0 && tally.unmarked.isEmpty()) {
                    List<Value> more = tally.surplus() > 0 ? tally.one : tally.other;
                    Place last = more.get(more.size() - 1).row().place();
                    faults.add(
                            Fault.at(last, "unpaired", tally.one.size(), pair.get(0), tally.other.size(), pair.get(1)));
                }
            }
        };
    }

    /** No heading is unmarked. One that a heading of the same tag is waiting for takes the other value of the pair. */
    public static Check marked(Settings settings) {
        Selection at = settings.selection("at");
        List<String> pair = pair(settings);
        return (sheet, faults) -> {
            for (Tally tally : tallies(at.rows(sheet), pair)) {
                boolean known = Math.abs(tally.surplus()) == tally.unmarked.size();
                for (Value value : tally.unmarked) {
                    faults.add(Fault.of(value, "unwantedValue")
                            .fixedBy(known ? Fix.put(value, pair.get(tally.surplus() > 0 ? 1 : 0)) : null));
                }
            }
        };
    }

    /** The two fields of a pair differ only in the subfields under {@code apart-from}. Unpaired tags are not judged. */
    public static Check alike(Settings settings) {
        Selection at = settings.subject();
        List<String> pair = pair(settings);
        String ignored = Parse.codes(settings.get("apart-from"));
        return (sheet, faults) -> {
            for (Tally tally : tallies(at.rows(sheet), pair)) {
                List<Value> waiting = new ArrayList<>(tally.one);
                List<Value> strays = new ArrayList<>();
                for (Value other : tally.other) {
                    String key = Value.key(heading(other, ignored));
                    waiting.stream()
                            .filter(one -> Value.key(heading(one, ignored)).equals(key))
                            .findFirst()
                            .ifPresentOrElse(waiting::remove, () -> strays.add(other));
                }
                for (int i = 0; tally.surplus() == 0 && tally.unmarked.isEmpty() && i < strays.size(); i++) {
                    faults.add(Fault.at(
                            strays.get(i).row().place(),
                            "rules-serial.otherHeading",
                            Value.excerpt(heading(strays.get(i), ignored)),
                            Value.excerpt(heading(waiting.get(i), ignored))));
                }
            }
        };
    }

    private static String heading(Value indicator, String ignored) {
        return indicator.row().values().stream()
                .filter(value -> ignored.indexOf(value.code()) < 0 && !Character.isDigit(value.code()))
                .map(Value::text)
                .collect(Collectors.joining(" "));
    }

    private static List<String> pair(Settings settings) {
        Node node = settings.get("pair");
        if (node.words().size() != 2) {
            throw node.mistake(Message.of("profile.twoIndicators", String.join(" ", node.words())));
        }
        return node.words();
    }

    private static Collection<Tally> tallies(List<Row> rows, List<String> pair) {
        Map<String, Tally> byTag = new LinkedHashMap<>();
        for (Row row : rows) {
            FieldDefinition definition = row.definition();
            if (definition != null && row.field() instanceof DataField field) {
                Tally tally = byTag.computeIfAbsent(
                        row.tag(), tag -> new Tally(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
                Value value = Value.indicator(row, field, 2);
                if (pair.contains(value.text())) {
                    (pair.indexOf(value.text()) == 0 ? tally.one : tally.other).add(value);
                } else if (!definition.ind2().allows(String.valueOf(field.ind2()))) {
                    tally.unmarked.add(value);
                }
            }
        }
        return byTag.values();
    }
}
