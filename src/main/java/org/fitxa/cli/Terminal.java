package org.fitxa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;
import org.fitxa.text.Language;
import org.fitxa.text.Text;

/** What a command reads from and writes to. Results go to {@code out}, and messages to {@code err}. */
record Terminal(InputStream in, OutputStream out, PrintStream err, Language language, Map<String, String> environment) {
    static Terminal ofSystem() {
        return new Terminal(
                System.in,
                // Unlike System.out, this reports a full disk or a closed pipe.
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                Language.ofSystem(),
                System.getenv());
    }

    void say(Text text) {
        err.println(oneLine(text.in(language)));
    }

    void print(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }

    String setting(String name) {
        return environment.getOrDefault(name, "").strip();
    }

    /** Messages quote records, whose control characters must not act on the terminal. */
    static String oneLine(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                return text.replaceAll("\\p{Cc}", " ");
            }
        }
        return text;
    }
}
