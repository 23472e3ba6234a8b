package org.fitxa.marc;

import java.util.Set;

/** A field of plain data, whose meaning may depend on character positions. */
public record ControlField(String tag, String value) implements Field {
    /** The fields that the system writes in every record that it saves. */
    public static final Set<String> STAMPED_TAGS = Set.of("001", "003", "005");

    /** The characters from {@code first} to {@code last} inclusive, blank where the field is too short. */
    public String at(int first, int last) {
        return Positions.read(value, first, last);
    }

    public ControlField with(int first, String characters) {
        return new ControlField(tag, Positions.write(value, first, characters));
    }
}
