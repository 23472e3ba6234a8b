package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Checks UTF-8, and reads it without losing the bytes that do not belong. */
final class Utf8 {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** How many characters beyond ASCII are well formed, and how many bytes fit in none. */
    record Census(int sequences, int strays) {}

    private Utf8() {}

    static boolean isAscii(byte[] bytes) {
        int all = 0;
        for (byte b : bytes) {
            all |= b;
        }
        return all >= 0;
    }

    static Census census(byte[] bytes) {
        int sequences = 0;
        int strays = 0;
        int i = 0;
        while (i < bytes.length) {
            int length = bytes[i] >= 0 ? 1 : sequenceLength(bytes, i, bytes.length);
            sequences += length > 1 ? 1 : 0;
            strays += length == 0 ? 1 : 0;
            i += Math.max(length, 1);
        }
        return new Census(sequences, strays);
    }

    static String decode(byte[] bytes) {
        return decode(bytes, 0, bytes.length);
    }

    /** Stray bytes are read as Windows-1252, which is what gets pasted into UTF-8 records. */
    static String decode(byte[] bytes, int from, int to) {
        StringBuilder text = new StringBuilder(to - from);
        int run = from;
        int i = from;
        while (i < to) {
            int length = bytes[i] >= 0 ? 1 : sequenceLength(bytes, i, to);
            if (length == 0) {
                text.append(new String(bytes, run, i - run, UTF_8)).append(new String(bytes, i, 1, WINDOWS_1252));
                run = i + 1;
            }
            i += Math.max(length, 1);
        }
        return text.append(new String(bytes, run, to - run, UTF_8)).toString();
    }

    private static int sequenceLength(byte[] bytes, int at, int end) {
        int lead = bytes[at] & 0xFF;
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (lead < 0xC2 || lead > 0xF4 || at + length > end) {
            return 0;
        }
        int value = lead & (0x7F >> length);
        for (int i = at + 1; i < at + length; i++) {
            if ((bytes[i] & 0xC0) != 0x80) {
                return 0;
            }
            value = (value << 6) | (bytes[i] & 0x3F);
        }
        boolean legal = length == 2
                || (length == 3 && value >= 0x800 && !Character.isSurrogate((char) value))
                || (value >= 0x10000 && value <= Character.MAX_CODE_POINT);
        return legal ? length : 0;
    }
}
