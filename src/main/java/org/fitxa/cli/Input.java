package org.fitxa.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fitxa.formats.Encoding;
import org.fitxa.formats.RecordReader;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Opens the files that a command reads. */
final class Input {
    static final String STANDARD_INPUT = "-";

    @Option(names = "--encoding", paramLabel = "NAME", description = "${bundle:help.encoding}")
    @Nullable
    Encoding encoding;

    RecordReader open(String file, Terminal terminal) throws IOException {
        requireReadable(file);
        InputStream in = file.equals(STANDARD_INPUT) ? terminal.in() : Files.newInputStream(Path.of(file));
        try {
            RecordReader reader = RecordReader.open(in, encoding);
            if (!reader.hasNext()) {
                terminal.say(Message.of("cli.noRecords", file));
            }
            return reader;
        } catch (Failure failure) {
            in.close();
            throw new Failure(Message.of("cli.inFile", file, failure.text()), failure);
        }
    }

    /** Called for all the files first, so that a mistyped name stops a command before it has done anything. */
    static void requireReadable(String file) {
        if (file.equals(STANDARD_INPUT)) {
            return;
        }
        File named = new File(file);
        if (!named.exists()) {
            throw new Failure(Message.of("cli.noFile", file));
        }
        if (named.isDirectory()) {
            throw new Failure(Message.of("cli.isFolder", file));
        }
        if (!named.canRead()) {
            throw new Failure(Message.of("cli.unreadable", file));
        }
    }
}
