package org.fitxa.rules.checks.presence;

import java.util.List;
import java.util.stream.Collectors;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Edits;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;

/** Statements that share one field instead of repeating it. */
public final class JoinedFields {
    private JoinedFields() {}

    /** The values are in one field. The repair joins them with {@code mark}, unless a later field holds more. */
    public static Check single(Settings settings) {
        Selection at = settings.subject();
        String mark = settings.get("mark").text();
        return (sheet, faults) -> {
            List<Value> values =
                    at.byField(sheet).stream().map(inField -> inField.get(0)).toList();
            if (values.size() < 2) {
                return;
            }
            boolean lossless = values.stream()
                    .skip(1)
                    .allMatch(value -> value.row().values().size() == 1);
            faults.add(Fault.at(values.get(1).row().place(), "rules-serial.notJoined", values.size(), mark)
                    .fixedBy(lossless ? Fix.of("correct", record -> joined(record, values, mark)) : null));
        };
    }

    private static MarcRecord joined(MarcRecord record, List<Value> values, String mark) {
        String text = values.stream().map(Value::text).collect(Collectors.joining(" " + mark + " "));
        MarcRecord result = values.get(0).write(record, text);
        for (int i = values.size() - 1; i > 0; i--) {
            result = Edits.remove(result, values.get(i).row().index());
        }
        return result;
    }
}
