package org.fitxa.cli;

import org.fitxa.backup.Manifest;
import org.fitxa.backup.Report;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Tells how a backup or a restore goes. A small catalogue is done before there is anything to tell. */
final class BackupProgress implements Report {
    private static final long MANY_ROWS = 100_000;

    private final Terminal terminal;
    private boolean large;
    private boolean warned;

    BackupProgress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void copied(String table, long rows) {
        if (rows >= MANY_ROWS) {
            large = true;
            terminal.say(Message.of("backup.copied", table, rows));
        }
    }

    @Override
    public void indexing() {
        if (large) {
            terminal.say(Message.of("backup.indexing"));
        }
    }

    @Override
    public void warn(Text warning) {
        warned = true;
        terminal.say(warning);
    }

    int status() {
        return Exit.done(warned);
    }

    static Text summary(Manifest manifest) {
        return Message.of(
                "backup.summary",
                manifest.takenAt(),
                manifest.release(),
                manifest.schema(),
                manifest.tables().size(),
                manifest.rows());
    }
}
