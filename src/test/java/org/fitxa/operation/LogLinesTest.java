package org.fitxa.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.logging.Level;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.junit.jupiter.api.Test;

class LogLinesTest {
    private static String written(String typed, Throwable thrown) {
        ExtLogRecord entry = new ExtLogRecord(Level.WARNING, "Read %s", ExtLogRecord.FormatStyle.PRINTF, "");
        entry.setParameters(new Object[] {typed});
        entry.setThrown(thrown);
        entry.putMdc(LogLines.REQUEST, "abc");
        assertThat(new LogLines().isLoggable(entry)).isTrue();
        return new PatternFormatter("%s").format(entry);
    }

    @Test
    void aMessageStaysOnItsLineAndKeepsItsLetters() {
        assertThat(written("Iñaki 100%s {0} $1\r\nINFO forged\u001b[2J\u2028\u202e", null))
                .isEqualTo("[abc] Read Iñaki 100%s {0} $1\\u000d\\nINFO forged\\u001b[2J\\u2028\\u202e");
    }

    @Test
    void noMessageOfAnExceptionBeginsALine() {
        Exception thrown = new IllegalStateException("one\nforged", new IOException("two\nforged"));
        thrown.addSuppressed(new IOException("three\rforged"));

        assertThat(written("it", thrown).lines().skip(1))
                .allMatch(line -> line.startsWith("\t") && !line.strip().startsWith("forged"))
                .contains(
                        "\tjava.lang.IllegalStateException: one\\nforged",
                        "\tCaused by: java.io.IOException: two\\nforged",
                        "\tSuppressed: java.io.IOException: three\\u000dforged")
                .anyMatch(line -> line.startsWith("\tat org.fitxa.operation.LogLinesTest"));
    }
}
