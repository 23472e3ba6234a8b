package org.fitxa.formats;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marc4j.converter.impl.CodeTableGenerated;
import org.marc4j.converter.impl.CodeTableInterface;

/**
 * Decodes one value of MARC-8 in a single pass. The tables are marc4j's, but not the loop: its own never ends on some
 * damaged escape sequences.
 */
final class Marc8Value {
    private static final CodeTableInterface TABLE = new CodeTableGenerated();
    private static final char ASCII = 'B';
    private static final char ANSEL = 'E';
    private static final char EAST_ASIAN = '1';
    private static final char GREEK = 'S';
    private static final char GREEK_SYMBOLS = 'g';
    private static final int EAST_ASIAN_BYTES = 3;
    private static final Pattern ESCAPE = Pattern.compile("\\x1B(?:[bgps]|\\$[,)-]?1|[(,)-]!?[BENQS1-4])");
    /** Sierra's form of a character reference, which it writes amid any script. */
    private static final Pattern BRACED = Pattern.compile("\\{u(\\p{XDigit}{4})}");
    /** East Asian codes that the table lacks, or cuts down to 16 bits. */
    private static final Map<Integer, Integer> BEYOND_TABLE = Map.of(
            0x217559, 0x212C4, 0x222A34, 0x2251B, 0x223339, 0x22C4D, 0x21203D, 0x2026, 0x212040, 0x201C, 0x7F2014,
            0x2014, 0x7F2019, 0x2019, 0x7F2020, 0x201D, 0x7F2122, 0x2122);

    private final String bytes;
    private final StringBuilder text = new StringBuilder();
    /** Diacritics, which MARC-8 puts before their letter and Unicode after it. */
    private final StringBuilder waiting = new StringBuilder();

    private char lowSet = ASCII;
    private char highSet = ANSEL;

    Marc8Value(String bytes) {
        this.bytes = bytes;
    }

    String decode() {
        int at = 0;
        while (at < bytes.length()) {
            at = next(at);
        }
        if (!waiting.isEmpty()) {
            append(' ');
        }
        return text.toString();
    }

    /** Reads what starts at this index, and returns the index past it. */
    private int next(int at) {
        char c = bytes.charAt(at);
        if (c == Marc8.ESCAPE) {
            return escape(at);
        }
        if (c == '{') {
            Matcher braced = BRACED.matcher(bytes).region(at, bytes.length());
            if (braced.lookingAt()) {
                append(Integer.parseInt(braced.group(1), 16));
                return braced.end();
            }
        }
        char set = c < 0x80 ? lowSet : c < 0xA0 ? ANSEL : highSet;
        if (c <= ' ' || (set == ASCII && c < 0x80)) {
            append(c);
        } else if (set == EAST_ASIAN) {
            return eastAsian(at);
        } else {
            single(c, set);
        }
        return at + 1;
    }

    private int escape(int at) {
        Matcher escape = ESCAPE.matcher(bytes).region(at, bytes.length());
        if (!escape.lookingAt()) {
            append(Marc8.UNREADABLE);
            return at + 1;
        }
        char set = bytes.charAt(escape.end() - 1);
        if (escape.group().contains(")") || escape.group().contains("-")) {
            highSet = set;
        } else {
            lowSet = set == 's' ? ASCII : set;
        }
        return escape.end();
    }

    private void single(char c, char set) {
        // Sierra announces whole Greek words as Greek symbols, of which there are three, and puts their accents last.
        boolean sierraGreek = set == GREEK_SYMBOLS && TABLE.getChar(c, set) == 0;
        char actualSet = sierraGreek ? GREEK : set;
        char character = TABLE.getChar(c, actualSet);
        if (!TABLE.isCombining(c, actualSet, actualSet)) {
            append(character == 0 ? Marc8.UNREADABLE : character);
        } else if (character != 0) { // Zero is the second half of a double diacritic, which Unicode gives whole.
            (sierraGreek ? text : waiting).append(character);
        }
    }

    private int eastAsian(int at) {
        int code = 0;
        int end = at;
        while (end < at + EAST_ASIAN_BYTES && end < bytes.length() && bytes.charAt(end) >= ' ') {
            code = (code << 8) | (bytes.charAt(end++) & 0x7F);
        }
        int character = end - at < EAST_ASIAN_BYTES
                ? 0
                : BEYOND_TABLE.getOrDefault(code, (int) TABLE.getChar(code, EAST_ASIAN));
        append(character == 0 ? Marc8.UNREADABLE : character);
        return end;
    }

    private void append(int character) {
        text.appendCodePoint(character).append(waiting);
        waiting.setLength(0);
    }
}
