package org.fitxa.rules.checks.presence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fitxa.marc.DataField;
import org.fitxa.profile.Node;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.checks.structure.SubfieldChecks;
import org.fitxa.rules.reading.Piece;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.fitxa.rules.settings.Template;

/** What a record has to hold. */
public final class Requirements {
    private Requirements() {}

    /** The record has {@code field}. With {@code at}, only if it has that, which is where the finding points. */
    public static Check field(Settings settings) {
        Selection at = settings.optionalSelection("at");
        Selection needed = settings.selection("field");
        Template add = new Template(settings);
        String name = needed.name();
        return (sheet, faults) -> {
            List<Value> causes = at == null ? List.of() : at.values(sheet);
            if ((at != null && causes.isEmpty()) || !needed.values(sheet).isEmpty()) {
                return;
            }
            Fault fault;
            if (at != null) {
                fault = Fault.at(causes.get(0).place(), "needs", name);
            } else {
                boolean absent = sheet.rows(needed.tag()).isEmpty();
                fault = Fault.at(sheet.placeOf(needed.tag()), absent ? "missing" : "noneFits");
            }
            faults.add(fault.about(at == null ? "" : name)
                    .fixedBy(add.filled(sheet, "").map(Fix::add).orElse(null)));
        };
    }

    /** Each field has every code under {@code subfields}. The repair adds {@code text}, ahead of {@code before}. */
    public static Check subfields(Settings settings) {
        Selection at = settings.subject();
        String codes = Parse.codes(settings.get("subfields"));
        Function<Sheet, Optional<String>> text = settings.byLanguage("text", Node::text);
        String before = settings.find("before").map(Parse::codes).orElse("");
        return (sheet, faults) -> {
            for (Row row : at.rows(sheet)) {
                for (int i = 0; i < codes.length(); i++) {
                    char code = codes.charAt(i);
                    if (row.filled() instanceof DataField field && !field.has(code)) {
                        faults.add(SubfieldChecks.missing(row, code)
                                .fixedBy(text.apply(sheet)
                                        .map(value -> Fix.addSubfield(row, Piece.of(code, value), before))
                                        .orElse(null)));
                    }
                }
            }
        };
    }

    /** A twin has a field of the tag whose heading it translates. */
    public static Check twins(Settings settings) {
        Map<String, String> partners = new HashMap<>();
        settings.practice().module().fields().forEach((tag, field) -> {
            if (field.twin() != null) {
                partners.put(field.twin(), tag);
            }
        });
        return (sheet, faults) -> {
            for (Row row : sheet.rows()) {
                String partner = partners.get(row.tag());
                if (partner != null && sheet.rows(partner).isEmpty()) {
                    faults.add(Fault.at(row.place(), "needs", "T" + partner).fixedBy(Fix.removeField(row)));
                }
            }
        };
    }
}
