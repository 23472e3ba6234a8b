package org.fitxa.formats;

import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** Indicators and subfield codes in the formats that give them as strings. */
final class Codes {
    private Codes() {}

    static char indicator(String tag, String value) {
        if (value.length() > 1) {
            throw new Failure(Message.of("formats.field.indicator", Excerpt.of(tag), Excerpt.of(value)));
        }
        return value.isEmpty() ? ' ' : value.charAt(0);
    }

    static char subfield(String tag, String value) {
        if (value.length() != 1) {
            throw new Failure(Message.of("formats.field.code", Excerpt.of(tag), Excerpt.of(value)));
        }
        return value.charAt(0);
    }
}
