package org.fitxa.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fitxa.backup.Archive;
import picocli.CommandLine.Parameters;

/** The archive that a command reads. */
final class ArchiveArgument {
    @Parameters(paramLabel = "FILE", description = "${bundle:help.archive}")
    String file = "";

    /** A ZIP file is read from its end, so what comes through a pipe is kept in a private file meanwhile. */
    Archive open(Terminal terminal) throws IOException {
        if (!file.equals(Input.STANDARD_INPUT)) {
            return Archive.open(Path.of(file), file);
        }
        Path kept = Files.createTempFile("fitxa-backup", ".zip");
        kept.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(kept)) {
            terminal.in().transferTo(out);
        }
        return Archive.open(kept, file);
    }
}
