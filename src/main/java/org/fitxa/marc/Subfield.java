package org.fitxa.marc;

/** A coded part of a data field. Every character of the value is data, {@code $} included. */
public record Subfield(char code, String value) {
    /** Whether it holds nothing but white space. */
    public boolean holdsNothing() {
        // The first character nearly always settles it, and rules ask this of every subfield.
        return value.isEmpty() || ((value.charAt(0) <= ' ' || value.charAt(0) > '~') && value.isBlank());
    }

    public Subfield withValue(String newValue) {
        return newValue.equals(value) ? this : new Subfield(code, newValue);
    }
}
