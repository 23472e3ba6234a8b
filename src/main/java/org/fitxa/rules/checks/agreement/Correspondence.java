package org.fitxa.rules.checks.agreement;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.fitxa.rules.settings.Template;

/** Two selections that have to go together, or must not, when either may have several values. */
public final class Correspondence {
    private Correspondence() {}

    /**
     * Each code under {@code with} is in one of the fields under {@code at}. The repair takes over a field whose code
     * nothing calls for. With no such field it adds {@code add}, and without that there is no fault.
     */
    public static Check coded(Settings settings) {
        Selection at = settings.selection("at");
        Selection with = settings.selection("with");
        Template add = new Template(settings);
        return (sheet, faults) -> {
            List<Value> wanted = with.values(sheet);
            List<Value> codes = wanted.isEmpty() ? List.of() : at.values(sheet);
            Set<String> calledFor = texts(wanted);
            Set<String> settled = texts(codes);
            Deque<Value> spare = new ArrayDeque<>(codes);
            spare.removeIf(code -> calledFor.contains(code.text()));
            for (Value source : wanted) {
                if (!settled.add(source.text())) {
                    continue;
                }
                if (!spare.isEmpty()) {
                    faults.add(Agreement.disagreement(sheet, spare.remove(), source, source.text()));
                } else {
                    add.filled(sheet, source.text())
                            .ifPresent(field -> faults.add(Fault.at(
                                            sheet.placeOf(at.tag()),
                                            "rules-video.uncoded",
                                            sheet.name(source.place()),
                                            source.text())
                                    .comparedWith(source)
                                    .fixedBy(Fix.add(field))));
                }
            }
        };
    }

    private static Set<String> texts(List<Value> values) {
        return values.stream().map(Value::text).collect(Collectors.toCollection(HashSet::new));
    }

    /** The record does not have both. The finding is on the first value under {@code at}. */
    public static Check clashes(Settings settings) {
        Selection at = settings.subject();
        Selection with = settings.selection("with");
        return (sheet, faults) -> {
            List<Value> values = at.values(sheet);
            List<Value> others = values.isEmpty() ? List.of() : with.values(sheet);
            if (!others.isEmpty()) {
                Value other = others.get(0);
                faults.add(Fault.of(values.get(0), "rules-video.clash", sheet.name(other.place()), other.excerpt())
                        .comparedWith(other));
            }
        };
    }
}
