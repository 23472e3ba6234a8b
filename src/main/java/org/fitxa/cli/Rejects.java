package org.fitxa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.fitxa.formats.Entry;
import org.fitxa.formats.Mrk;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** Keeps the records that a command could not take. The file is made only when there is one, and is added to. */
final class Rejects {
    private final Path file;
    private int kept;

    Rejects(Path file) {
        this.file = file;
    }

    /** An unreadable record is kept byte for byte, and any other as .mrk text. */
    void keep(Entry entry) {
        byte[] bytes = entry instanceof Entry.Read read
                ? ("\n" + Mrk.format(read.record()) + "\n").getBytes(UTF_8)
                : ((Entry.Rejected) entry).source();
        try {
            Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new Failure(Message.of("cli.unwritable", file), e);
        }
        kept++;
    }

    void finish(Terminal terminal) {
        if (kept > 0) {
            terminal.say(Message.of("cli.rejectsKept", kept, file));
        }
    }
}
