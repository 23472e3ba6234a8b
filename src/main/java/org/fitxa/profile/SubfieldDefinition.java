package org.fitxa.profile;

import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** What a subfield is. {@code table} names its pick list. */
public record SubfieldDefinition(
        char code,
        Text label,
        boolean repeatable,
        boolean required,
        boolean obsolete,
        @Nullable String table) {
    SubfieldDefinition withLabel(Text newLabel) {
        return new SubfieldDefinition(code, newLabel, repeatable, required, obsolete, table);
    }

    SubfieldDefinition withTable(String newTable) {
        return new SubfieldDefinition(code, label, repeatable, required, obsolete, newTable);
    }
}
