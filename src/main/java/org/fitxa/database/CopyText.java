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
            byte[] text = (value == null ? "" : value instanceof String[] items ? array(items) : value.toString())
                    .getBytes(UTF_8);
            if (length + 2 * text.length + 3 > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (length + text.length + 3));
            }
            if (value == null) {
                bytes[length++] = '\\';
                bytes[length++] = 'N';
            }
            escape(text);
            bytes[length++] = (byte) (i + 1 < values.length ? '\t' : '\n');
        }
    }

    private static String array(String[] items) {
        StringJoiner array = new StringJoiner(",", "{", "}");
        for (String item : items) {
            array.add('"' + item.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
        }
        return array.toString();
    }

    private void escape(byte[] text) {
        byte[] target = bytes;
        int at = length;
        for (byte c : text) {
            if (c == '\\' || c == '\n' || c == '\r' || c == '\t') {
                target[at++] = '\\';
                target[at++] = (byte) (c == '\n' ? 'n' : c == '\r' ? 'r' : c == '\t' ? 't' : c);
            } else {
                target[at++] = c;
            }
        }
        length = at;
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
