package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** UTF-8 bytes on their way to a stream, which can still be corrected or taken back. */
final class Output {
    private byte[] bytes = new byte[1 << 13];
    private int size;

    int size() {
        return size;
    }

    void truncate(int newSize) {
        size = newSize;
    }

    Output ascii(char c) {
        reserve(1);
        bytes[size++] = (byte) c;
        return this;
    }

    Output bytes(byte[] more) {
        reserve(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
        return this;
    }

    Output text(String text) {
        return bytes(text.getBytes(UTF_8));
    }

    /** Overwrites bytes with a number, padded with zeros. */
    void number(int at, int digits, int value) {
        int rest = value;
        for (int i = at + digits - 1; i >= at; i--) {
            bytes[i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
    }

    /** What was written from this index on, one character a byte. */
    String since(int from) {
        return new String(bytes, from, size - from, ISO_8859_1);
    }

    void drainTo(OutputStream out) throws IOException {
        int length = size;
        size = 0;
        out.write(bytes, 0, length);
    }

    private void reserve(int more) {
        if (more > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }
}
