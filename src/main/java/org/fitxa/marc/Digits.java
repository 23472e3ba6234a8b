package org.fitxa.marc;

/** Numbers as MARC writes them in tags, positions and control fields: ASCII digits, and nothing else. */
public final class Digits {
    private static final int MOST = 9;

    private Digits() {}

    /** The value of up to nine digits, or -1 for anything else. */
    public static int value(String digits) {
        int number = digits.isEmpty() || digits.length() > MOST ? -1 : 0;
        for (int i = 0; i < digits.length() && number >= 0; i++) {
            char c = digits.charAt(i);
            number = c >= '0' && c <= '9' ? number * 10 + c - '0' : -1;
        }
        return number;
    }

    /** Without the zeros that it starts with. */
    public static String withoutZeros(String number) {
        int start = 0;
        while (start < number.length() && number.charAt(start) == '0') {
            start++;
        }
        return number.substring(start);
    }
}
