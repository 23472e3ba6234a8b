package org.fitxa.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.fitxa.formats.Entry;
import org.fitxa.formats.Format;
import org.fitxa.formats.RecordReader;
import org.fitxa.formats.RecordWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "${bundle:help.convert}")
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "${bundle:help.file}")
    String file = "";

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "${bundle:help.to}")
    Format format = Format.MARC;

    @Mixin
    Input input = new Input();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        FileReport report = new FileReport(file, terminal);
        try (RecordReader reader = input.open(file, terminal);
                RecordWriter writer = format.writer(terminal.out())) {
            while (reader.hasNext()) {
                Entry.Read read = report.admit(reader.next());
                if (read != null) {
                    report.write(read, read.record(), writer);
                }
            }
        }
        return Exit.done(report.rejected() > 0);
    }
}
