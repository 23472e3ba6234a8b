package org.fitxa.profile;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a field is and may hold.
 *
 * @param preset the two indicators that a new field starts with, when the profile states them
 * @param authority the tag of the authority heading that controls it
 * @param twin the tag that holds its heading in the other language
 */
public record FieldDefinition(
        String tag,
        Text label,
        boolean repeatable,
        boolean required,
        boolean obsolete,
        Codes ind1,
        Codes ind2,
        @Nullable String preset,
        Map<Character, SubfieldDefinition> subfields,
        @Nullable String authority,
        @Nullable String twin) {
    public FieldDefinition {
        subfields = Collections.unmodifiableMap(new LinkedHashMap<>(subfields));
    }

    /** Indicator 1 or 2. */
    public Codes indicator(int number) {
        return number == 1 ? ind1 : ind2;
    }

    /** The value that indicator 1 or 2 has in a new field. */
    public char startingIndicator(int number) {
        if (preset != null && indicator(number).allows(preset.substring(number - 1, number))) {
            return preset.charAt(number - 1);
        }
        List<Code> current = indicator(number).current();
        return current.isEmpty() ? ' ' : current.get(0).value().charAt(0);
    }
}
