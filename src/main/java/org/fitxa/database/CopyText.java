package org.fitxa.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows in the text format of PostgreSQL's COPY. */
final class CopyText {
    private final StringBuilder text = new StringBuilder();

    void add(@Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value == null) {
                text.append("\\N");
            } else {
                escape(value instanceof String[] items ? array(items) : value.toString());
            }
            text.append(i + 1 < values.length ? '\t' : '\n');
        }
    }

    private static String array(String[] items) {
        return Stream.of(items)
                .map(item -> '"' + item.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                .collect(Collectors.joining(",", "{", "}"));
    }

    private void escape(String value) {
        int done = 0;
        for (int at = 0; at < value.length(); at++) {
            char c = value.charAt(at);
            if (c == '\\' || c == '\n' || c == '\r' || c == '\t') {
                text.append(value, done, at)
                        .append('\\')
                        .append(c == '\n' ? 'n' : c == '\r' ? 'r' : c == '\t' ? 't' : c);
                done = at + 1;
            }
        }
        text.append(done == 0 ? value : value.substring(done));
    }

    int length() {
        return text.length();
    }

    /** Hands over what has gathered. */
    void sendTo(org.postgresql.copy.CopyIn copy) throws SQLException {
        byte[] bytes = text.toString().getBytes(UTF_8);
        copy.writeToCopy(bytes, 0, bytes.length);
        text.setLength(0);
    }
}
