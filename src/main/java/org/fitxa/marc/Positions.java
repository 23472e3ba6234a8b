package org.fitxa.marc;

/** Reads and writes character positions of fixed fields, which real records often cut short. */
public final class Positions {
    private Positions() {}

    /** The characters from {@code first} to {@code last} inclusive, blank where the value is too short. */
    public static String read(String value, int first, int last) {
        return padded(value, last + 1).substring(first, last + 1);
    }

    public static String write(String value, int first, String characters) {
        int end = first + characters.length();
        String whole = padded(value, end);
        return whole.substring(0, first) + characters + whole.substring(end);
    }

    public static String padded(String value, int length) {
        return value.length() >= length ? value : value + " ".repeat(length - value.length());
    }
}
