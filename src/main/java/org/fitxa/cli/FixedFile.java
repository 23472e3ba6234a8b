package org.fitxa.cli;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import org.fitxa.formats.Format;
import org.fitxa.formats.RecordWriter;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The file that {@code validate --fix} writes. It takes its name only once it is whole, so it may be the input itself.
 * Records that cannot be read or written go to a rejects file beside it.
 */
final class FixedFile implements Closeable {
    private final Path target;
    private final Path draft;
    private final OutputStream out;
    private final Rejects rejects;
    private @Nullable RecordWriter writer;
    private int repaired;

    FixedFile(Path target) throws IOException {
        this.target = target.toAbsolutePath();
        draft = Path.of(this.target + "." + ProcessHandle.current().pid() + ".part");
        if (Files.isDirectory(target) || !Files.isWritable(Objects.requireNonNull(draft.getParent()))) {
            throw new Failure(Message.of("cli.unwritable", target));
        }
        OutputStream file = new BufferedOutputStream(Files.newOutputStream(draft));
        out = target.toString().endsWith(".gz") ? new GZIPOutputStream(file) : file;
        rejects = new Rejects(Path.of(target + ".rejects"));
    }

    /** The file's extension chooses the format; failing that, the first input does. */
    RecordWriter writer(Format ofInput) {
        if (writer == null) {
            String name = target.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
            writer = Arrays.stream(Format.values())
                    .filter(format -> name.endsWith("." + format.extension()))
                    .findFirst()
                    .orElse(ofInput)
                    .writer(out);
        }
        return writer;
    }

    Rejects rejects() {
        return rejects;
    }

    void countRepaired() {
        repaired++;
    }

    void finish(Terminal terminal) throws IOException {
        writer(Format.MRK).close();
        out.close();
        rejects.finish(terminal);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        terminal.say(Message.of("cli.fixed", repaired, target));
    }

    @Override
    public void close() throws IOException {
        try (out) {
            Files.deleteIfExists(draft);
        }
    }
}
