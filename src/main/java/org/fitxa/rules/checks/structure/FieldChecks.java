package org.fitxa.rules.checks.structure;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.fitxa.marc.ControlField;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.FieldDefinition;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.reading.Practice;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;

/** Which fields a record has, against their definitions. */
public final class FieldChecks {
    /** The aspect of a field that is one too many. */
    public static final String REPEATED = "repeated";

    /** The system writes these, so no module has to list them. */
    private static final List<String> SYSTEM = List.of("001", "003", "004", "005", "035");

    private FieldChecks() {}

    /** The fields under {@code at}, or else all. */
    static Function<Sheet, List<Row>> rows(Settings settings) {
        Selection at = settings.optionalSelection("at");
        return at == null ? Sheet::rows : at::rows;
    }

    public static Check required(Settings settings) {
        List<FieldDefinition> required = settings.practice().module().fields().values().stream()
                .filter(FieldDefinition::required)
                .toList();
        return (sheet, faults) -> {
            for (FieldDefinition field : required) {
                boolean stamped = sheet.context().isEditing() && ControlField.STAMPED_TAGS.contains(field.tag());
                if (!stamped && sheet.rows(field.tag()).isEmpty()) {
                    faults.add(Fault.at(sheet.placeOf(field.tag()), "missingField", field.label()));
                }
            }
        };
    }

    public static Check unrepeated(Settings settings) {
        Function<Sheet, List<Row>> rows = rows(settings);
        return (sheet, faults) -> {
            for (Row row : rows.apply(sheet)) {
                FieldDefinition definition = row.definition();
                if (definition != null && !definition.repeatable()) {
                    List<Row> same = sheet.rows(row.tag());
                    if (same.size() > 1 && same.get(1).index() == row.index()) {
                        faults.add(Fault.at(row.place(), "repeatedField", same.size())
                                .about(REPEATED));
                    }
                }
            }
        };
    }

    /** With {@code listed}, a standard tag has to be in the module's tag tree too. */
    public static Check known(Settings settings) {
        CataloguingModule module = settings.practice().module();
        Set<String> listed = settings.flag("listed") ? new HashSet<>(module.tags()) : null;
        return (sheet, faults) -> {
            for (Row row : sheet.rows()) {
                FieldDefinition definition = row.definition();
                boolean unlisted = listed != null && !listed.contains(row.tag()) && !SYSTEM.contains(row.tag());
                if ((definition == null || definition.obsolete() || unlisted) && !Practice.isLocal(row.tag())) {
                    String key =
                            definition == null ? "unknownTag" : definition.obsolete() ? "obsoleteTag" : "unlistedTag";
                    faults.add(Fault.at(row.place(), key, module.label()));
                }
            }
        };
    }
}
