package org.fitxa.rules.checks.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fitxa.marc.ControlField;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Code;
import org.fitxa.profile.Codes;
import org.fitxa.profile.Node;
import org.fitxa.profile.Position;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Coding;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Indicators and fixed positions, against their lists of codes. */
public final class CodeChecks {
    private CodeChecks() {}

    /** The repair fills in a sole value, or swaps two indicators that each fit only the other's place. */
    public static Check indicators(Settings settings) {
        return SubfieldChecks.onDefinedFields(settings, (row, field, definition, faults) -> {
            boolean first = fits(definition.ind1(), field.ind1());
            boolean second = fits(definition.ind2(), field.ind2());
            if (first && second) {
                return;
            }
            if (!first && !second && fits(definition.ind1(), field.ind2()) && fits(definition.ind2(), field.ind1())) {
                faults.add(swapped(Value.indicator(row, field, 1), Value.indicator(row, field, 2)));
                return;
            }
            for (int number = 1; number <= 2; number++) {
                Codes codes = definition.indicator(number);
                Code code = find(codes, field.indicator(number));
                if (code == null || code.obsolete()) {
                    Value value = Value.indicator(row, field, number);
                    List<Code> current = codes.current();
                    faults.add(Fault.of(value, code == null ? "unknownCode" : "obsoleteCode", listing(codes))
                            .fixedBy(
                                    current.size() == 1
                                            ? Fix.put(
                                                    value,
                                                    Value.shown(current.get(0).value()))
                                            : null));
                }
            }
        });
    }

    private static boolean fits(Codes codes, char value) {
        Code code = find(codes, value);
        return code != null && !code.obsolete();
    }

    private static Fault swapped(Value first, Value second) {
        String right = second.text() + first.text();
        return Fault.at(first.place(), "rules-general.swapped", first.text() + second.text(), right)
                .fixedBy(Fix.of(
                        "put", record -> second.write(first.write(record, second.text()), first.text()), right));
    }

    /** A value may be listed twice, with an obsolete meaning and a current one. */
    private static @Nullable Code find(Codes codes, char value) {
        Code found = null;
        for (int i = 0; i < codes.all().size() && (found == null || found.obsolete()); i++) {
            Code code = codes.all().get(i);
            found = code.value().charAt(0) == value ? code : found;
        }
        return found;
    }

    private static Text listing(Codes codes) {
        return language ->
                codes.current().stream().map(code -> Value.shown(code.value())).collect(Collectors.joining(" "));
    }

    /** The length of a leader, 006, 007 or 008. With {@code shortest}, it may stop early. */
    public static Check length(Settings settings) {
        Selection at = settings.subject();
        int shortest = settings.find("shortest").map(Node::number).orElse(Integer.MAX_VALUE);
        return (sheet, faults) -> {
            for (Row row : at.rows(sheet)) {
                Coding coding = row.coding();
                if (coding != null && coding.length() > 0 && row.field() instanceof ControlField field) {
                    int length = field.value().length();
                    if (length > coding.length() || length < Math.min(shortest, coding.length())) {
                        faults.add(Fault.at(row.place(), "wrongLength", length, coding.length()));
                    }
                }
            }
        };
    }

    /** The codes of a fixed field: at every position, or at those under {@code positions} and not under {@code skip}. */
    public static Check positions(Settings settings) {
        Selection at = settings.subject();
        List<String> only = settings.words("positions");
        List<String> skipped = settings.words("skip");
        return (sheet, faults) -> {
            for (Row row : at.rows(sheet)) {
                if (!(row.field() instanceof ControlField field)) {
                    continue;
                }
                Coding coding = row.coding();
                if (coding == null && only.isEmpty()) {
                    faults.add(Fault.of(Value.positions(row, field, 0, 0), "unknownCategory"));
                } else if (row.isAligned() || (coding != null && coding.length() == 0)) {
                    for (Coding.Element wrong : row.miscoded()) {
                        String name = wrong.position().name();
                        if ((only.isEmpty() || only.contains(name)) && !skipped.contains(name)) {
                            faults.add(miscoded(
                                    row, field, wrong, settings.practice().module()));
                        }
                    }
                }
            }
        };
    }

    private static Fault miscoded(Row row, ControlField field, Coding.Element element, CataloguingModule module) {
        Position position = element.position();
        Value value = Value.positions(row, field, position.first(), position.last());
        boolean obsolete = element.obsolete().contains(field.at(position.first(), position.last()));
        return Optional.ofNullable(position.table())
                .flatMap(module::table)
                .map(table -> Fault.of(value, obsolete ? "obsoleteInTable" : "notInTable", table.label()))
                .orElseGet(() -> Fault.of(value, obsolete ? "obsoleteCode" : "unknownCode", listing(position.codes())));
    }
}
