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
            String plain = value == null ? "" : value instanceof String[] items ? array(items) : value.toString();
            byte[] text = escaped(plain).getBytes(UTF_8);
            if (length + text.length + 3 > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (length + text.length + 3));
            }
            if (value == null) {
                bytes[length++] = '\\';
                bytes[length++] = 'N';
            }
            System.arraycopy(text, 0, bytes, length, text.length);
            length += text.length;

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

    /** Looking for a character is far quicker than replacing it, and few texts have any of these. */
    private static String escaped(String text) {
        return text.indexOf('\\') < 0 && text.indexOf('\n') < 0 && text.indexOf('\r') < 0 && text.indexOf('\t') < 0
                ? text
                : text.replace("\\", "\\\\")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t");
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
