package org.fitxa.marc;

/** A field of plain data, whose meaning may depend on character positions. */
public record ControlField(String tag, String value) implements Field {
    /** The characters from {@code first} to {@code last} inclusive, blank where the field is too short. */
    public String at(int first, int last) {
        return Positions.read(value, first, last);
    }

    public ControlField with(int first, String characters) {
        return new ControlField(tag, Positions.write(value, first, characters));
    }
}
