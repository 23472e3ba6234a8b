package org.fitxa.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.formats.Format;
import org.fitxa.formats.RecordWriter;
import org.fitxa.formats.Unwritable;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "${bundle:help.export}")
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;
    private int written;
    private int leftOut;

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "${bundle:help.to}")
    Format format = Format.MARC;

    @Option(names = "--kind", paramLabel = "KIND", description = "${bundle:help.kind}")
    Kind kind = Kind.BIBLIOGRAPHIC;

    @Mixin
    DataOptions data = new DataOptions();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        data.requireExisting(terminal);
        return data.run(terminal, services -> {
            try (RecordWriter writer = format.writer(terminal.out())) {
                services.catalogue().eachPublished(kind, record -> write(record, writer));
            }
            terminal.say(Message.of("cli.exported", written, leftOut));
            return Exit.done(leftOut > 0);
        });
    }

    private void write(StoredRecord record, RecordWriter writer) {
        try {
            writer.write(record.marc())
                    .forEach(warning -> terminal.say(Message.of("cli.inFile", record.titn(), warning)));
            written++;
        } catch (Unwritable e) {
            terminal.say(Message.of("cli.leftOut", record.titn(), e.text()));
            leftOut++;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
