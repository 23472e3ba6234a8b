package org.fitxa.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Layout;
import org.fitxa.profile.Position;

/**
 * The codes of a record by name: each position of its fixed fields, and each indicator of a field that occurs once.
 * A name is like {@code 008/07-10} or {@code 245/ind2}; a repeated fixed field has {@code 007+/01}.
 */
final class Slots {
    private Slots() {}

    static Map<String, String> read(CataloguingModule module, MarcRecord record) {
        Map<String, String> values = new HashMap<>();
        walk(module, record, (name, value) -> {
            values.put(name, value);
            return value;
        });
        return values;
    }

    static MarcRecord write(CataloguingModule module, MarcRecord record, Map<String, String> values) {
        return walk(module, record, (name, value) -> {
            String wanted = values.getOrDefault(name, value);
            return wanted.length() == value.length() ? wanted : value;
        });
    }

    private static MarcRecord walk(
            CataloguingModule module, MarcRecord record, BiFunction<String, String, String> visit) {
        Map<String, Long> counts =
                record.fields().stream().collect(Collectors.groupingBy(Field::tag, Collectors.counting()));
        Map<String, Integer> seen = new HashMap<>();
        List<Field> fields = new ArrayList<>();
        for (Field field : record.fields()) {
            Field visited = field;
            if (field instanceof ControlField control) {
                String stem = field.tag() + "+".repeat(seen.merge(field.tag(), 1, Integer::sum) - 1) + "/";
                for (Position position : module.layout(control, record.leader())
                        .map(Layout::positions)
                        .orElse(List.of())) {
                    String value = control.at(position.first(), position.last());
                    String next = position.obsolete() ? value : visit.apply(stem + position.name(), value);
                    control = next.equals(value) ? control : control.with(position.first(), next);
                }
                visited = control;
            } else if (field instanceof DataField data && counts.getOrDefault(field.tag(), 0L) == 1) {
                visited = data.withIndicator(
                                1,
                                visit.apply(field.tag() + "/ind1", "" + data.ind1())
                                        .charAt(0))
                        .withIndicator(
                                2,
                                visit.apply(field.tag() + "/ind2", "" + data.ind2())
                                        .charAt(0));
            }
            fields.add(visited);
        }
        return record.withFields(fields);
    }
}
