package org.fitxa.marc;

/** A coded part of a data field. Every character of the value is data, {@code $} included. */
public record Subfield(char code, String value) {
    public Subfield withValue(String newValue) {
        return new Subfield(code, newValue);
    }
}
