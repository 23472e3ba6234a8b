package org.fitxa.text;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** RFC 4180 lines that a spreadsheet shows as text, and never runs as formulas. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\\t\\r]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\r\\n\\t]");

    private Csv() {}

    public static String line(String... cells) {
        return Arrays.stream(cells).map(Csv::cell).collect(Collectors.joining(",", "", "\r\n"));
    }

    private static String cell(String text) {
        String inert = text.length() > 1 && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
