package org.fitxa.operation;

import io.quarkus.logging.LoggingFilter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Objects;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logmanager.ExtLogRecord;

/**
 * Words every entry of the log, whichever library wrote it. It begins with its request's id, and only its first line
 * begins at the margin. Messages and exceptions quote what users sent, so their control characters are written out.
 */
@LoggingFilter(name = "lines")
public final class LogLines implements Filter {
    /** The category of the access log. */
    public static final String ACCESS = "org.fitxa.access";

    /** The key of the request's id in the logging context. */
    public static final String REQUEST = "request";

    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    @Override
    @SuppressWarnings("deprecation") // Its successor is a whole formatter, which only an extension can give Quarkus.
    public boolean isLoggable(LogRecord record) {
        if (record instanceof ExtLogRecord entry) {
            String request = Objects.requireNonNullElse(entry.getMdc(REQUEST), "-");
            String text = "[" + request + "] " + escaped(String.valueOf(entry.getFormattedMessage()));
            Throwable thrown = entry.getThrown();
            entry.setMessage(thrown == null ? text : text + trace(thrown), ExtLogRecord.FormatStyle.NO_FORMAT);
            entry.setThrown(null);
        }
        return true;
    }

    private static String trace(Throwable thrown) {
        StringBuilder lines = new StringBuilder();
        thrown.printStackTrace(new PrintWriter(Writer.nullWriter()) {
            @Override
            public void println(Object line) {
                lines.append("\n\t").append(escaped(line.toString().stripLeading()));
            }
        });
        return lines.toString();
    }

    private static String escaped(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().equals("\n")
                                ? "\\n"
                                : "\\u%04x".formatted((int) found.group().charAt(0))));
    }
}
