package org.fitxa.rules.settings;

import java.util.Optional;
import java.util.function.Function;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.profile.Worksheet;
import org.fitxa.rules.reading.Sheet;

/** A field that a repair adds, written as in a worksheet, where {@code {}} stands for a value of the record. */
public final class Template {
    private static final String GAP = "{}";

    private final Function<Sheet, Optional<Field>> field;

    /** What a check has under {@code add}: one field, one for each cataloguing language, or nothing. */
    public Template(Settings settings) {
        field = settings.byLanguage("add", node -> Worksheet.field(node.text(), node));
    }

    public Optional<Field> filled(Sheet sheet, String text) {
        return field.apply(sheet).map(blank -> filled(blank, text));
    }

    private static Field filled(Field blank, String text) {
        if (blank instanceof DataField data) {
            return data.withSubfields(data.subfields().stream()
                    .map(subfield -> subfield.withValue(subfield.value().replace(GAP, text)))
                    .toList());
        }
        return new ControlField(blank.tag(), ((ControlField) blank).value().replace(GAP, text.replace('#', ' ')));
    }
}
