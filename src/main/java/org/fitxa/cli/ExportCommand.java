package org.fitxa.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.exchange.ExportSettings;
import org.fitxa.exchange.Exporter;
import org.fitxa.formats.Format;
import org.fitxa.formats.RecordWriter;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "${bundle:help.export}")
final class ExportCommand implements Callable<Integer>, Exporter.Report {
    private final Terminal terminal;
    private int written;
    private int leftOut;

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "${bundle:help.to}")
    Format format = Format.MARC;

    @Option(names = "--kind", paramLabel = "KIND", description = "${bundle:help.kind}")
    Kind kind = Kind.BIBLIOGRAPHIC;

    @Option(names = "--library", paramLabel = "CODE", description = "${bundle:help.exportLibrary}")
    String library = "";

    @Option(names = "--since", paramLabel = "DAY", description = "${bundle:help.since}")
    String since = "";

    @Option(names = "--with-holdings", description = "${bundle:help.withHoldings}")
    boolean withHoldings;

    @Option(names = "--standard", description = "${bundle:help.convertStandard}")
    boolean standard;

    @Mixin
    DataOptions data = new DataOptions();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        ExportSettings settings = new ExportSettings(kind, library, since, withHoldings, standard, format);
        data.requireExisting(terminal);
        return data.runOnRecords(terminal, services -> {
            try (RecordWriter writer = format.writer(terminal.out())) {
                services.exporter().export(settings, writer, this);
            }
            terminal.say(Message.of("cli.exported", written, leftOut));
            return Exit.done(leftOut > 0);
        });
    }

    @Override
    public void written(StoredRecord record, List<Text> warnings) {
        warnings.forEach(warning -> terminal.say(Message.of("cli.inFile", record.titn(), warning)));
        written++;
    }

    @Override
    public void leftOut(StoredRecord record, Text cause) {
        terminal.say(Message.of("cli.leftOut", record.titn(), cause));
        leftOut++;
    }
}
