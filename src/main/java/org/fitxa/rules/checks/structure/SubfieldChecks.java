package org.fitxa.rules.checks.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.FieldDefinition;
import org.fitxa.profile.SubfieldDefinition;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.reading.Practice;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.settings.Settings;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Which subfields a field has, against its definition. */
public final class SubfieldChecks {
    /** Links that the system writes, and the code that MARC 21 leaves to each library. */
    private static final String ALWAYS_KNOWN = "0w9";

    private SubfieldChecks() {}

    @FunctionalInterface
    interface FieldCheck {
        void run(Row row, DataField field, FieldDefinition definition, List<Fault> faults);
    }

    /** Runs on each data field that has a current definition. An 880 has that of its partner. */
    static Check onDefinedFields(Settings settings, FieldCheck check) {
        Function<Sheet, List<Row>> rows = FieldChecks.rows(settings);
        CataloguingModule module = settings.practice().module();
        return (sheet, faults) -> {
            List<Row> chosen = rows.apply(sheet);
            for (int i = 0; i < chosen.size(); i++) {
                Row row = chosen.get(i);
                if (row.field() instanceof DataField field) {
                    FieldDefinition definition = row.number() == 880 ? partner(field, module) : row.definition();
                    if (definition != null && !definition.obsolete()) {
                        check.run(row, field, definition, faults);
                    }
                }
            }
        };
    }

    private static @Nullable FieldDefinition partner(DataField field, CataloguingModule module) {
        return field.linkedTag()
                .filter(tag -> !Practice.isLocal(tag) && !Field.isControlTag(tag))
                .flatMap(module::field)
                .orElse(null);
    }

    /** A field that lacks a subfield. Every check words it so, which lets the most specific rule report it. */
    public static Fault missing(Row row, char code) {
        FieldDefinition field = row.definition();
        SubfieldDefinition subfield = field == null ? null : field.subfields().get(code);
        Fault fault = subfield == null
                ? Fault.at(row.place(), "missingSubfield", code)
                : Fault.at(row.place(), "missingNamedSubfield", code, subfield.label());
        return fault.about("$" + code);
    }

    public static Check required(Settings settings) {
        Map<String, String> byTag = new HashMap<>();
        settings.practice().module().fields().forEach((tag, field) -> {
            for (SubfieldDefinition subfield : field.subfields().values()) {
                if (subfield.required()) {
                    byTag.merge(tag, String.valueOf(subfield.code()), String::concat);
                }
            }
        });
        return onDefinedFields(settings, (row, field, definition, faults) -> {
            String codes = byTag.getOrDefault(row.tag(), "");
            for (int i = 0; i < codes.length(); i++) {
                if (row.filled() instanceof DataField filled && !filled.has(codes.charAt(i))) {
                    faults.add(missing(row, codes.charAt(i)));
                }
            }
        });
    }

    public static Check unrepeated(Settings settings) {
        return onDefinedFields(settings, (row, field, definition, faults) -> {
            List<Subfield> subfields = field.subfields();
            for (int i = 1; i < subfields.size(); i++) {
                SubfieldDefinition subfield = isSecond(subfields, i)
                        ? definition.subfields().get(subfields.get(i).code())
                        : null;
                if (subfield != null && !subfield.repeatable() && !subfield.obsolete()) {
                    faults.add(Fault.at(row.place().atSubfield(i), "repeatedSubfield"));
                }
            }
        });
    }

    private static boolean isSecond(List<Subfield> subfields, int index) {
        int earlier = 0;
        for (int i = 0; i < index && earlier < 2; i++) {
            if (subfields.get(i).code() == subfields.get(index).code()
                    && !subfields.get(i).value().isBlank()) {
                earlier++;
            }
        }
        return earlier == 1 && !subfields.get(index).value().isBlank();
    }

    public static Check known(Settings settings) {
        return onDefinedFields(settings, (row, field, definition, faults) -> {
            for (int i = 0; i < field.subfields().size(); i++) {
                Subfield found = field.subfields().get(i);
                SubfieldDefinition subfield = definition.subfields().get(found.code());
                if ((subfield == null || subfield.obsolete())
                        && ALWAYS_KNOWN.indexOf(found.code()) < 0
                        && !(found.code() == '6' && row.number() == 880)
                        && !found.value().isBlank()) {
                    String key = subfield == null ? "unknownSubfield" : "obsoleteSubfield";
                    faults.add(Fault.at(row.place().atSubfield(i), key, current(definition)));
                }
            }
        });
    }

    private static Text current(FieldDefinition definition) {
        return language -> definition.subfields().values().stream()
                .filter(subfield -> !subfield.obsolete())
                .map(subfield -> String.valueOf(subfield.code()))
                .collect(Collectors.joining(" "));
    }
}
