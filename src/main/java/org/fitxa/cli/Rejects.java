package org.fitxa.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.fitxa.exchange.Reject;
import org.fitxa.formats.Entry;
import org.fitxa.formats.Format;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/**
 * Keeps the records that a command could not take, in files that can be read again. Each file has one format: the
 * first takes the given name, and any other adds its extension to it. They replace an earlier run's only at the end,
 * so one of them may be the input.
 */
final class Rejects {

    private final Path file;
    private final Map<Format, Kept> files = new LinkedHashMap<>();
    private Format input = Format.MRK;

    private static final class Kept {
        final Path target;
        final Path draft;
        int count;

        Kept(Path target) {
            this.target = target;
            // A device or a pipe is written to, never replaced.
            draft = Files.exists(target) && !Files.isRegularFile(target) ? target : Path.of(target + ".part");
        }
    }

    Rejects(Path file) {
        this.file = file;
    }

    /** Names the format of the file that the next records come from. */
    void from(Format format) {
        input = format;
    }

    void keep(Entry entry) {
        Reject.of(entry, input).ifPresent(reject -> write(reject.format(), reject.bytes()));
    }

    void finish(Terminal terminal) throws IOException {
        for (Kept kept : files.values()) {
            Files.move(kept.draft, kept.target, StandardCopyOption.REPLACE_EXISTING);
            terminal.say(Message.of("cli.rejectsKept", kept.count, kept.target));
        }
        Stream.concat(Stream.of(file), Arrays.stream(Format.values()).map(this::beside))
                .filter(path -> files.values().stream().noneMatch(kept -> kept.target.equals(path)))
                .filter(Files::isRegularFile)
                .forEach(path -> terminal.say(Message.of("formats.rejects.earlier", path)));
    }

    private Path beside(Format format) {
        return Path.of(file + "." + format.extension());
    }

    private void write(Format format, byte[] record) {
        Path name = files.isEmpty() ? file : beside(format);
        Kept kept = files.computeIfAbsent(format, key -> new Kept(name));
        OpenOption mode = kept.count == 0 ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND;
        try (OutputStream out = Files.newOutputStream(kept.draft, StandardOpenOption.CREATE, mode)) {
            out.write(record);
        } catch (IOException e) {
            throw new Failure(Message.of("cli.unwritable", kept.target), e);
        }
        kept.count++;
    }
}
