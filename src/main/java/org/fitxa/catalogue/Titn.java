package org.fitxa.catalogue;

import java.util.Optional;
import org.fitxa.marc.Digits;

/** A record's number, which absysNET calls TITN and writes with eight digits. */
public final class Titn {
    /** Records that come installed are numbered above this, clear of any network's own numbers. */
    public static final int INSTALLED = 90_000_000;

    private static final int DIGITS = 8;

    private Titn() {}

    public static String format(int id) {
        String digits = Integer.toString(id);
        return "0".repeat(DIGITS - digits.length()) + digits;
    }

    /** The number that a text is, with or without its leading zeros. */
    public static Optional<Integer> parse(String text) {
        String digits = text.strip();
        int id = digits.length() > DIGITS ? -1 : Digits.value(digits);
        return id > 0 ? Optional.of(id) : Optional.empty();
    }
}
