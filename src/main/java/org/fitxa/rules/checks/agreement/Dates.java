package org.fitxa.rules.checks.agreement;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Digits;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.reading.Years;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;

/** The dates of the 008, against each other and against the date statements under {@code with}. */
public final class Dates {
    private static final String STILL_OPEN = "9999";

    private Dates() {}

    private record Coded(Value type, Value first, Value second) {
        static Optional<Coded> of(Sheet sheet) {
            List<Row> rows = sheet.rows("008");
            if (rows.isEmpty() || !rows.get(0).isAligned() || !(rows.get(0).field() instanceof ControlField field)) {
                return Optional.empty();
            }
            Row row = rows.get(0);
            return Optional.of(new Coded(
                    Value.positions(row, field, 6, 6),
                    Value.positions(row, field, 7, 10),
                    Value.positions(row, field, 11, 14)));
        }
    }

    /** Each value is a day of the calendar, written yymmdd. The century is unknown, so 00 counts as a leap year. */
    public static Check real(Settings settings) {
        Selection at = settings.subject();
        return (sheet, faults) -> {
            for (Value value : at.values(sheet)) {
                int date = value.text().length() == 6 ? Digits.value(value.text()) : -1;
                int month = date / 100 % 100;
                if (month < 1
                        || month > 12
                        || !YearMonth.of(2000 + date / 10_000, month).isValidDay(date % 100)) {
                    faults.add(Fault.of(value, "rules-general.notADate"));
                }
            }
        };
    }

    /** Date 1 is the first year of one of the statements. */
    public static Check firstYear(Settings settings) {
        Selection with = settings.selection("with");
        return (sheet, faults) -> Coded.of(sheet).ifPresent(coded -> {
            Fault fault = null;
            for (Value statement : with.values(sheet)) {
                List<String> years = Years.of(statement.text()).first();
                if (Years.includes(years, coded.first.text())) {
                    return;
                }
                if (fault == null && !years.isEmpty()) {
                    fault = Agreement.disagreement(sheet, coded.first, statement, years.get(0));
                }
            }
            if (fault != null) {
                faults.add(fault);
            }
        });
    }

    /**
     * A closed range in the last statement takes a type of date under {@code closed}, and its last year as date 2. An
     * open one takes a type under {@code open}, if any is given. The repair sets type and date together.
     */
    public static Check span(Settings settings) {
        Selection with = settings.selection("with");
        List<String> closed = Parse.words(settings.get("closed"));
        List<String> open = settings.words("open");
        return (sheet, faults) -> Coded.of(sheet).ifPresent(coded -> {
            List<Value> statements = with.values(sheet);
            if (statements.isEmpty()) {
                return;
            }
            Value statement = statements.get(statements.size() - 1);
            Years years = Years.of(statement.text());
            List<String> last = years.last();
            List<String> types = years.open() ? open : last.isEmpty() ? List.of() : closed;
            boolean dated = Years.includes(last, coded.second.text())
                    && !coded.second.text().equals(STILL_OPEN);
            String second = last.isEmpty() ? STILL_OPEN : dated ? coded.second.text() : last.get(last.size() - 1);
            if (!types.isEmpty() && !types.contains(coded.type.text())) {
                String type = types.get(0);
                faults.add(Agreement.disagreement(sheet, coded.type, statement, type)
                        .fixedBy(Fix.of(
                                "put",
                                record -> coded.second.write(coded.type.write(record, type), second),
                                type + ", " + second)));
            } else if (!last.isEmpty() && !dated) {
                faults.add(Agreement.disagreement(sheet, coded.second, statement, second));
            }
        });
    }

    /** Date 2 is not before date 1, whatever their unknown digits are. */
    public static Check inOrder() {
        return (sheet, faults) -> Coded.of(sheet).ifPresent(coded -> {
            int latest = Digits.value(coded.second.text().replace('u', '9'));
            if (latest >= 0 && latest < Digits.value(coded.first.text().replace('u', '0'))) {
                faults.add(Fault.of(coded.second, "earlier", coded.first.text()).comparedWith(coded.first));
            }
        });
    }
}
