package org.fitxa.rules.checks.presence;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fitxa.rules.Place;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.checks.structure.FieldChecks;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;

/** What a record may not hold, or not so often. */
public final class Exclusions {
    private Exclusions() {}

    /** Every value is a fault. The repair removes its subfield or field, or gives the subfield another code. */
    public static Check forbidden(Settings settings) {
        Selection at = settings.subject();
        Optional<Character> recode = settings.find("recode").map(Parse::code);
        boolean wholeField = settings.flag("remove-field");
        return (sheet, faults) -> {
            for (Value value : at.values(sheet)) {
                Place place = value.place();
                Fault fault = place.equals(value.row().place())
                        ? Fault.at(place, "unwanted")
                        : Fault.of(value, "unwantedValue");
                if (wholeField) {
                    fault = fault.fixedBy(Fix.removeField(value.row()));
                } else if (place.subfield() >= 0 && recode.isPresent()) {
                    fault = Fault.of(value, "wrongSubfield", recode.get()).fixedBy(Fix.recode(value, recode.get()));
                } else if (place.indicator() == 0 && place.first() < 0) {
                    fault = fault.fixedBy(Fix.remove(value));
                }
                faults.add(fault);
            }
        };
    }

    /** No more than {@code count} values. The finding is on the first one too many. */
    public static Check atMost(Settings settings) {
        Selection at = settings.subject();
        int count = settings.get("count").number();
        return (sheet, faults) -> {
            List<Value> values = at.values(sheet);
            if (values.size() > count) {
                faults.add(Fault.at(values.get(count).place(), "tooMany", values.size(), count)
                        .about(FieldChecks.REPEATED));
            }
        };
    }

    /** No value equals an earlier one or, with {@code neighbours}, the one before it. The repair removes it. */
    public static Check distinct(Settings settings) {
        Selection at = settings.subject();
        boolean neighbours = settings.flag("neighbours");
        return (sheet, faults) -> {
            Set<String> seen = new HashSet<>();
            for (Value value : at.values(sheet)) {
                if (seen.contains(value.text())) {
                    faults.add(Fault.of(value, "repeatedValue")
                            .fixedBy(value.place().subfield() < 0 ? null : Fix.remove(value)));
                }
                if (neighbours) {
                    seen.clear();
                }
                seen.add(value.text());
            }
        };
    }
}
