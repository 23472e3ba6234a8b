package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/** The unread start of a stream. It grows to hold one record and no more; offsets count from its first byte. */
final class Window implements Closeable {
    private static final int HEAD = 1 << 16;

    private final InputStream in;
    private byte[] buffer = new byte[2 * HEAD];
    private int start;
    private int end;
    private long offset;
    private long line = 1;
    private boolean countingLines = true;
    private boolean afterReturn;
    private boolean exhausted;
    private @Nullable Failure damage;

    /** A record has outgrown the window. */
    static final class Full extends Failure {
        private static final long serialVersionUID = 1L;

        Full() {
            super(Message.of("formats.limit.record", Limits.RECORD_MEGABYTES));
        }
    }

    Window(InputStream in) {
        this.in = in;
    }

    /** The byte at this offset, or -1 past the end. Damage that ended the stream is thrown only on reaching it. */
    int at(int index) {
        if (index >= end - start) {
            if (index >= Limits.RECORD_BYTES) {
                throw new Full();
            }
            if (!fill(index + 1)) {
                if (damage != null) {
                    throw damage;
                }
                return -1;
            }
        }
        return buffer[start + index] & 0xFF;
    }

    boolean has(int index, String bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            if (at(index + i) != bytes.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The offset of the first such byte at or after {@code from}, or else that of the end of the stream. */
    int find(char wanted, int from) {
        int index = from;
        while (at(index) >= 0) {
            for (int i = start + index; i < end; i++) {
                if (buffer[i] == wanted) {
                    return i - start;
                }
            }
            index = held();
        }
        return held();
    }

    /** Bytes already seen, one character each. */
    String text(int from, int to) {
        return new String(buffer, start + from, to - from, ISO_8859_1);
    }

    /** Enough of the start to tell what the file is, one character a byte. */
    String head() {
        fill(HEAD);
        return text(0, Math.min(HEAD, held()));
    }

    boolean endsInDamage() {
        return damage != null;
    }

    int held() {
        return end - start;
    }

    byte[] take(int length) {
        byte[] taken = Arrays.copyOfRange(buffer, start, start + length);
        skip(length);
        return taken;
    }

    void skip(int length) {
        for (int i = start; countingLines && i < start + length; i++) {
            byte b = buffer[i];
            if (b == '\r' || (b == '\n' && !afterReturn)) {
                line++;
            }
            afterReturn = b == '\r';
        }
        start += length;
        offset += length;
    }

    /** Saves a pass over a format that has no lines. */
    void ignoreLines() {
        countingLines = false;
    }

    long offset() {
        return offset;
    }

    long line() {
        return line;
    }

    /** What is left, as a stream that fails where this one does. */
    InputStream rest() {
        return new BlockStream() {
            @Override
            public int read(byte[] target, int from, int length) {
                if (at(0) < 0) {
                    return -1;
                }
                int count = Math.min(length, held());
                System.arraycopy(take(count), 0, target, from, count);
                return count;
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean fill(int wanted) {
        while (held() < wanted && !exhausted) {
            if (end == buffer.length) {
                byte[] target = held() > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
                System.arraycopy(buffer, start, target, 0, held());
                buffer = target;
                end -= start;
                start = 0;
            }
            try {
                int count = in.read(buffer, end, Math.min(buffer.length - end, Limits.RECORD_BYTES - held()));
                exhausted = count < 0;
                end += Math.max(count, 0);
            } catch (Failure e) {
                damage = e;
                exhausted = true;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return held() >= wanted;
    }
}
