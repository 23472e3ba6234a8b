package org.fitxa.profile;

import org.jspecify.annotations.Nullable;

/**
 * One element of a fixed field. With no codes and no table it takes any text.
 *
 * @param last the last character, inclusive
 * @param each whether every character is a code of its own
 * @param digits whether a number may stand in place of a code
 */
public record Position(
        int first,
        int last,
        Codes codes,
        boolean each,
        boolean digits,
        boolean obsolete,
        @Nullable String table) {
    /** As cataloguers write it: {@code 06}, {@code 07-10}. */
    public String name() {
        return name(first, last);
    }

    public static String name(int first, int last) {
        return twoDigits(first) + (last > first ? "-" + twoDigits(last) : "");
    }

    public int length() {
        return last - first + 1;
    }

    Position withCodes(Codes newCodes) {
        return new Position(first, last, newCodes, each, digits, obsolete, table);
    }

    Position withTable(String newTable) {
        return new Position(first, last, codes, each, digits, obsolete, newTable);
    }

    Position shifted(int by) {
        return new Position(first + by, last + by, codes, each, digits, obsolete, table);
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
