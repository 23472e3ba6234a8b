package org.fitxa.formats;

import java.util.Locale;

/** Quotes bad input in a message: short, and with nothing that a terminal would act on. */
final class Excerpt {
    private static final int LENGTH = 60;

    private Excerpt() {}

    static String of(String text) {
        return of(text, LENGTH);
    }

    static String of(String text, int length) {
        String start = text.length() > length ? text.substring(0, length) + "…" : text;
        return start.replaceAll("[\\p{Cc}\\p{Cs}]", "?");
    }

    static String codePoint(int c) {
        return String.format(Locale.ROOT, "U+%04X", c);
    }
}
