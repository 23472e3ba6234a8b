package org.fitxa.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.fitxa.backup.Archive;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "${bundle:help.verifyBackup}")
final class VerifyBackupCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ArchiveArgument file = new ArchiveArgument();

    VerifyBackupCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        try (Archive archive = file.open(terminal)) {
            Text result = Message.of("backup.whole", BackupProgress.summary(archive.manifest()));
            terminal.print(Terminal.oneLine(result.in(terminal.language())) + "\n");
            terminal.out().flush();
            return Exit.DONE;
        }
    }
}
