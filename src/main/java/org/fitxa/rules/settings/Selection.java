package org.fitxa.rules.settings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.profile.Node;
import org.fitxa.rules.reading.Practice;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.reading.Value;
import org.fitxa.text.Message;

/**
 * The values that a rule looks at: a spot, or a list of them, perhaps narrowed by what they hold. It is written
 * {@code 260 $c}, {@code 008/23=soq} or {@code {in: 530 $a, matching: Internet}}.
 */
public final class Selection {
    private static final Pattern CODED = Pattern.compile("(\\S+/[\\d-]+)(!?)=(\\S+)");
    private static final Comparator<Row> IN_RECORD_ORDER = Comparator.comparingInt(Row::index);

    private final List<Spot> spots = new ArrayList<>();
    private final List<Narrowing> steps = new ArrayList<>();
    private final BitSet numbers = new BitSet();
    private boolean numeric = true;
    private boolean negative;

    public Selection(Node node, Practice practice) {
        for (Node item : (node.isMap() ? node.get("in") : node).list()) {
            Matcher coded = CODED.matcher(item.text());
            boolean valued = coded.matches();
            Spot spot = new Spot(valued ? coded.group(1) : item.text(), item);
            spots.add(spot);
            numbers.or(spot.numbers());
            numeric &= spot.isNumeric();
            if (valued) {
                if (spots.size() > 1 || (!node.isMap() && node.list().size() > 1)) {
                    throw item.mistake(Message.of("profile.expectedText"));
                }
                negative = !coded.group(2).isEmpty();
                List<String> codes = List.of(coded.group(3).split(spot.isSingleCharacter() ? "" : ","));
                steps.add(Narrowing.keeping(value -> codes.contains(value.text()) != negative));
            }
        }
        if (spots.isEmpty()) {
            throw node.mistake(Message.of("profile.expectedText"));
        }
        if (node.isMap()) {
            steps.addAll(Narrowing.read(node, practice));
        }
    }

    /** Whether the record lacks all its tags, which is far quicker to tell than that it has no values. */
    public boolean isAbsentFrom(Sheet sheet) {
        return numeric && !sheet.hasAny(numbers);
    }

    public List<Value> values(Sheet sheet) {
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < spots.size(); i++) {
            List<Row> rows = spots.get(i).rows(sheet);
            for (int j = 0; j < rows.size(); j++) {
                spots.get(i).read(rows.get(j), values);
            }
        }
        for (int i = 0; i < steps.size() && !values.isEmpty(); i++) {
            values = steps.get(i).apply(sheet, values);
        }
        return values;
    }

    /** The values, a list for each field. */
    public Collection<List<Value>> byField(Sheet sheet) {
        Map<Integer, List<Value>> groups = new TreeMap<>();
        for (Value value : values(sheet)) {
            groups.computeIfAbsent(value.row().index(), index -> new ArrayList<>())
                    .add(value);
        }
        return groups.values();
    }

    /** The fields that hold the values, in record order. */
    public List<Row> rows(Sheet sheet) {
        if (spots.size() == 1 && steps.isEmpty() && spots.get(0).isWholeField()) {
            return spots.get(0).rows(sheet);
        }
        List<Row> rows = new ArrayList<>();
        for (Value value : values(sheet)) {
            rows.add(value.row());
        }
        rows.sort(IN_RECORD_ORDER);
        for (int i = rows.size() - 1; i > 0; i--) {
            if (rows.get(i).index() == rows.get(i - 1).index()) {
                rows.remove(i);
            }
        }
        return rows;
    }

    /** Whether the record has more than so many values. A miscoded position is evidence neither way. */
    Condition.Truth exceeds(Sheet sheet, int count) {
        boolean found = values(sheet).size() > count;
        if (found && !negative) {
            return Condition.Truth.YES;
        }
        return isUnreadable(sheet) ? Condition.Truth.UNKNOWN : Condition.Truth.of(found);
    }

    /** Whether it names fixed positions that are missing or miscoded. */
    public boolean isUnreadable(Sheet sheet) {
        for (Spot spot : spots) {
            if (spot.isUnreadable(sheet)) {
                return true;
            }
        }
        return false;
    }

    public boolean covers(String tag) {
        return spots.stream().anyMatch(spot -> spot.covers(tag));
    }

    /** The first tag that it names. */
    public String tag() {
        return spots.get(0).tag();
    }

    public String name() {
        return spots.stream().map(Spot::name).distinct().collect(Collectors.joining("/"));
    }
}
