package org.fitxa.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.fitxa.backup.Archive;
import org.fitxa.backup.Restore;
import org.fitxa.profile.Profile;
import org.fitxa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "${bundle:help.restore}")
final class RestoreCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ArchiveArgument file = new ArchiveArgument();

    @Mixin
    WholeDatabase data = new WholeDatabase();

    RestoreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        // Verified before a database is made for it.
        try (Archive archive = file.open(terminal)) {
            return data.run(terminal, database -> {
                BackupProgress progress = new BackupProgress(terminal);
                String profile = new Restore(archive, database, progress).run(data.data);
                terminal.say(Message.of("backup.restored", BackupProgress.summary(archive.manifest())));
                if (!profile.equals(Profile.DEFAULT)) {
                    terminal.say(Message.of("backup.serveWith", profile));
                }
                return progress.status();
            });
        }
    }
}
