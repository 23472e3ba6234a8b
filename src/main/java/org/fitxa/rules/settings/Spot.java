package org.fitxa.rules.settings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Digits;
import org.fitxa.profile.FieldSelector;
import org.fitxa.profile.Node;
import org.fitxa.rules.reading.Coding;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.reading.Value;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A place in any record, written as a field selector and then what to read there: {@code 260 $c}, {@code 700 $e4},
 * {@code 041 $*}, {@code 041 $h ind1}, {@code 440 codes}, {@code 008/07-10}, {@code 007.c/04}, or just {@code 776}.
 */
final class Spot {
    private static final Pattern POSITIONS = Pattern.compile("(LDR|00\\d)(?:\\.(\\w))?/(\\d\\d)(?:-(\\d\\d))?");
    private static final Pattern TARGET = Pattern.compile("(.+) (\\$(?:[a-z0-9]+|\\*)|ind[12]|codes|tag)");

    private final FieldSelector selector;
    private final boolean conditional;
    private final @Nullable String soleTag;
    private final BitSet numbers = new BitSet();
    private final boolean numeric;
    private final String target;
    private final String subfields;
    private final String category;
    private final int first;
    private final int last;

    Spot(String text, Node node) {
        Matcher positions = POSITIONS.matcher(text);
        Matcher targeted = TARGET.matcher(text);
        boolean fixed = positions.matches();
        boolean aimed = targeted.matches();
        String fields = fixed ? positions.group(1) : aimed ? targeted.group(1) : text;
        selector = new FieldSelector(fields, node);
        conditional = fields.contains(" ");
        target = aimed ? targeted.group(2) : "";
        subfields = target.startsWith("$") ? target.substring(1) : "";
        category = fixed ? Objects.requireNonNullElse(positions.group(2), "") : "";
        first = fixed ? Integer.parseInt(positions.group(3)) : -1;
        last = fixed && positions.group(4) != null ? Integer.parseInt(positions.group(4)) : first;
        if (last < first) {
            throw node.mistake(Message.of("profile.unknownPosition", text));
        }
        soleTag = selector.tags().size() == 1 && !tag().contains("X") ? tag() : null;
        selector.tags().forEach(this::addNumbers);
        numeric = selector.tags().stream().allMatch(tag -> Digits.value(tag.replace('X', '0')) >= 0);
    }

    private void addNumbers(String pattern) {
        int wild = pattern.indexOf('X');
        for (char digit = '0'; wild >= 0 && digit <= '9'; digit++) {
            addNumbers(pattern.substring(0, wild) + digit + pattern.substring(wild + 1));
        }
        if (Digits.value(pattern) >= 0) {
            numbers.set(Digits.value(pattern));
        }
    }

    String tag() {
        return selector.tags().get(0);
    }

    /** The tags of three digits that it covers. */
    BitSet numbers() {
        return numbers;
    }

    boolean isNumeric() {
        return numeric;
    }

    boolean covers(String tag) {
        return selector.coversTag(tag);
    }

    boolean isWholeField() {
        return first < 0 && target.isEmpty();
    }

    boolean isSingleCharacter() {
        return first >= 0 && first == last;
    }

    List<Row> rows(Sheet sheet) {
        if (soleTag == null && numeric && !sheet.hasAny(numbers)) {
            return List.of();
        }
        List<Row> candidates = soleTag == null ? sheet.rows() : sheet.rows(soleTag);
        if (first >= 0 && candidates.size() > 1 && tag().equals("008")) {
            // A second 008 is a fault of its own, and the two could never both be satisfied.
            return candidates.subList(0, 1);
        }
        if (candidates.isEmpty() || (soleTag != null && !conditional)) {
            return candidates;
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            Row row = candidates.get(i);
            boolean covered = row.number() < 0 ? !numeric && covers(row.tag()) : numbers.get(row.number());
            if (covered && (!conditional || selector.matches(row.filled()))) {
                rows.add(row);
            }
        }
        return rows;
    }

    void read(Row row, List<Value> values) {
        if (row.field() instanceof ControlField control) {
            if (isWholeField()) {
                values.add(Value.of(row, control.value()));
            } else if (first >= 0
                    && row.isAligned()
                    && last < control.value().length()
                    && control.value().startsWith(category)) {
                values.add(Value.positions(row, control, first, last));
            }
        } else if (first < 0 && row.filled() instanceof DataField data) {
            switch (target) {
                case "" -> values.add(Value.of(row, data.subfields().get(0).value()));
                case "ind1" -> values.add(Value.indicator(row, data, 1));
                case "ind2" -> values.add(Value.indicator(row, data, 2));
                case "codes" -> values.add(Value.of(row, codes(data)));
                case "tag" -> values.add(Value.of(row, row.tag()));
                case "$*" -> values.addAll(row.values());
                default -> {
                    List<Value> all = row.values();
                    for (int i = 0; i < all.size(); i++) {
                        if (subfields.indexOf(all.get(i).code()) >= 0) {
                            values.add(all.get(i));
                        }
                    }
                }
            }
        }
    }

    private static String codes(DataField field) {
        StringBuilder codes = new StringBuilder();
        field.subfields().forEach(subfield -> codes.append(subfield.code()));
        return codes.toString();
    }

    /** Whether these are fixed positions that the record should have and that are missing or miscoded. */
    boolean isUnreadable(Sheet sheet) {
        if (first < 0) {
            return false;
        }
        List<Row> rows = rows(sheet);
        for (Row row : rows) {
            if (!row.isAligned()) {
                return true;
            }
            for (Coding.Element wrong : row.miscoded()) {
                if (wrong.position().first() <= last
                        && first <= wrong.position().last()) {
                    return true;
                }
            }
        }
        return rows.isEmpty() && tag().equals("008");
    }

    /** As a cataloguer says it: T100/T110, T022 «a». */
    String name() {
        String tags = selector.tags().stream().map(tag -> "T" + tag).collect(Collectors.joining("/"));
        return target.length() == 2 && !target.equals("$*") ? tags + " «" + target.charAt(1) + "»" : tags;
    }
}
