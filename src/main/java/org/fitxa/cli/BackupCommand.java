package org.fitxa.cli;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.fitxa.backup.Backup;
import org.fitxa.backup.Manifest;
import org.fitxa.backup.NewFile;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "${bundle:help.backup}")
final class BackupCommand implements Callable<Integer> {
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'fitxa-'uuuu-MM-dd'T'HHmmss'Z.zip'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "${bundle:help.newArchive}")
    String file = "";

    @Mixin
    WholeDatabase data = new WholeDatabase();

    BackupCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        data.requireExisting(terminal);
        if (file.equals(Input.STANDARD_INPUT)) {
            return write(file, terminal.out(), terminal.out());
        }
        Path given = Path.of(file);
        if (file.endsWith("/") && !Files.isDirectory(given)) {
            throw new Failure(Message.of("backup.noFolder", given));
        }
        Path target = Files.isDirectory(given) ? given.resolve(NAME.format(Instant.now())) : given;
        try (NewFile archive = new NewFile(target)) {
            int status = write(target, archive.out(), archive::publish);
            if (status != Exit.COULD_NOT_RUN) {
                terminal.print(target + "\n");
                terminal.out().flush();
            }
            return status;
        }
    }

    private int write(Object name, OutputStream out, Flushable finish) throws IOException {
        return data.run(terminal, database -> {
            BackupProgress progress = new BackupProgress(terminal);
            try {
                Manifest manifest = Backup.write(database, out, progress);
                finish.flush();
                terminal.say(Message.of("backup.taken", BackupProgress.summary(manifest)));
                return progress.status();
            } catch (IOException e) {
                throw NewFile.unwritten(name, e);
            }
        });
    }
}
