package org.fitxa.rules;

import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Selection;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** A fault and the clause that found it, before it is known whether a more specific rule reports it. */
record Breach(Clause clause, Fault fault) {
    Place place() {
        return fault.place();
    }

    Breach fixedBy(@Nullable Fix fix) {
        return new Breach(clause, fault.fixedBy(fix));
    }

    Finding finding(Sheet sheet) {
        Fix fix = fault.fix();
        Text place = sheet.name(place());
        return new Finding(
                clause.rule(),
                isLenient(sheet) ? Severity.WARNING : clause.severity(),
                place(),
                language -> clause.wording().of(fault, place, language),
                fix == null ? null : new Repair(fix.label(), sheet.record(), fix.change()));
    }

    /** A selection on the finding's own tag has to fit that very field. */
    private boolean isLenient(Sheet sheet) {
        Selection lenient = clause.lenient();
        return lenient != null
                && lenient.values(sheet).stream()
                        .map(Value::place)
                        .anyMatch(other -> other.sameField(place()) || !lenient.covers(place().tag()));
    }
}
