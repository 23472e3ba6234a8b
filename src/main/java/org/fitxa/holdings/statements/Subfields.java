package org.fitxa.holdings.statements;

import java.util.List;
import java.util.regex.Pattern;
import org.fitxa.marc.DataField;

/** Subfields as text that can be shown and stored in a column. */
public final class Subfields {
    private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\p{Z}]+");

    private Subfields() {}

    /** The values that have any of these codes and say something, each on one line. */
    public static List<String> texts(DataField field, String codes) {
        return field.values(codes).stream()
                .map(Subfields::oneLine)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public static List<String> texts(List<DataField> fields, String codes) {
        return fields.stream().flatMap(field -> texts(field, codes).stream()).toList();
    }

    public static String oneLine(String text) {
        return BLANKS.matcher(text).replaceAll(" ").strip();
    }
}
