package org.fitxa.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;

/**
 * Rows in the binary format of PostgreSQL's COPY, which neither side has to escape or parse. A value's class has to be
 * that of its column: an {@code Integer} for {@code integer}, and a {@code Long} for {@code bigint}.
 */
final class CopyRows {
    private static final byte[] SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', (byte) 0xFF, '\r', '\n', 0};
    private static final Instant EPOCH = Instant.parse("2000-01-01T00:00:00Z");
    private static final int TEXT_TYPE = 25;
    private static final int NULL = -1;

    private ByteBuffer bytes = ByteBuffer.allocate(1024);

    CopyRows() {
        // No flags, and no extension of the header.
        bytes.put(SIGNATURE).putInt(0).putInt(0);
    }

    void add(@Nullable Object[] values) {
        room(Short.BYTES).putShort((short) values.length);
        for (Object value : values) {
            room(Integer.BYTES).putInt(NULL);
            if (value != null) {
                int start = bytes.position();
                put(value);
                bytes.putInt(start - Integer.BYTES, bytes.position() - start);
            }
        }
    }

    private void put(Object value) {
        if (value instanceof String text) {
            put(text.getBytes(UTF_8));
        } else if (value instanceof Integer number) {
            putInt(number);
        } else if (value instanceof Long number) {
            room(Long.BYTES).putLong(number);
        } else if (value instanceof Boolean flag) {
            room(1).put((byte) (flag ? 1 : 0));
        } else if (value instanceof Instant instant) {
            Duration since = Duration.between(EPOCH, instant);
            room(Long.BYTES).putLong(since.toSeconds() * 1_000_000 + since.toNanosPart() / 1_000);
        } else if (value instanceof String[] items) {
            putArray(items);
        } else if (value instanceof Lexemes lexemes) {
            putLexemes(lexemes.words());
        } else {
            throw new IllegalArgumentException("COPY has no form here for " + value.getClass());
        }
    }

    private void putArray(String[] items) {
        // One dimension, no nulls, and counted from 1.
        room(5 * Integer.BYTES)
                .putInt(1)
                .putInt(0)
                .putInt(TEXT_TYPE)
                .putInt(items.length)
                .putInt(1);
        for (String item : items) {
            byte[] text = item.getBytes(UTF_8);
            putInt(text.length);
            put(text);
        }
    }

    private void putLexemes(Collection<String> words) {
        putInt(words.size());
        for (String word : words) {
            put(word.getBytes(UTF_8));
            // Its end, and no positions.
            room(1 + Short.BYTES).put((byte) 0).putShort((short) 0);
        }
    }

    private void putInt(int number) {
        room(Integer.BYTES).putInt(number);
    }

    private void put(byte[] text) {
        room(text.length).put(text);
    }

    private ByteBuffer room(int more) {
        if (bytes.remaining() < more) {
            bytes = ByteBuffer.allocate(2 * (bytes.position() + more)).put(bytes.flip());
        }
        return bytes;
    }

    int length() {
        return bytes.position();
    }

    /** Marks the end of the rows. */
    void end() {
        room(Short.BYTES).putShort((short) NULL);
    }

    /** Hands over what has gathered. */
    void sendTo(CopyIn copy) throws SQLException {
        copy.writeToCopy(bytes.array(), 0, bytes.position());
        bytes.clear();
    }
}
