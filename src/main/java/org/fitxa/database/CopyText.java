package org.fitxa.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;

/** Rows in the text format of PostgreSQL's COPY. */
final class CopyText {
    private byte[] bytes = new byte[1024];
    private int length;

    void add(@Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value == null) {
                reserve(2);
                bytes[length++] = '\\';
                bytes[length++] = 'N';
            } else {
                addEscaped((value instanceof String[] items ? array(items) : value.toString()).getBytes(UTF_8));
            }
            bytes[length++] = (byte) (i + 1 < values.length ? '\t' : '\n');
        }
    }

    /** Leaves room for a separator too. */
    private void reserve(int more) {
        if (length + more >= bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }

    private void addEscaped(byte[] text) {
        reserve(2 * text.length);
        int end = length;
        for (byte b : text) {
            if (b == '\\' || b == '\n' || b == '\r' || b == '\t') {
                bytes[end++] = '\\';
                bytes[end++] = (byte) (b == '\n' ? 'n' : b == '\r' ? 'r' : b == '\t' ? 't' : b);
            } else {
                bytes[end++] = b;
            }
        }
        length = end;
    }

    private static String array(String[] items) {
        StringJoiner array = new StringJoiner(",", "{", "}");
        for (String item : items) {
            array.add('"' + item.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
        }
        return array.toString();
    }

    int length() {
        return length;
    }

    /** Hands over what has gathered. */
    void sendTo(CopyIn copy) throws SQLException {
        copy.writeToCopy(bytes, 0, length);
        length = 0;
    }
}
