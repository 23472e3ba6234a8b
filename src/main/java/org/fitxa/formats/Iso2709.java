package org.fitxa.formats;

/** The constants of the exchange format. */
final class Iso2709 {
    static final char RECORD_END = 0x1D;
    static final char FIELD_END = 0x1E;
    static final char SUBFIELD = 0x1F;
    static final int ENTRY_LENGTH = 12;
    static final int MAX_FIELD = 9_999;
    static final int MAX_RECORD = 99_999;

    private Iso2709() {}

    /** The number in these bytes, or -1 if they are not all digits. */
    static int number(byte[] bytes, int from, int digits) {
        int value = 0;
        for (int i = from; i < from + digits; i++) {
            if (i >= bytes.length || !FieldShape.isDigit(bytes[i])) {
                return -1;
            }
            value = value * 10 + bytes[i] - '0';
        }
        return value;
    }

    /** The index of the first such byte in the range, or else {@code to}. */
    static int find(byte[] bytes, char wanted, int from, int to) {
        int i = from;
        while (i < to && bytes[i] != wanted) {
            i++;
        }
        return i;
    }
}
