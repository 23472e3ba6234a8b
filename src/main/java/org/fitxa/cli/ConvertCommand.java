package org.fitxa.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.fitxa.exchange.Ibermarc;
import org.fitxa.exchange.StandardMarc;
import org.fitxa.formats.Entry;
import org.fitxa.formats.Format;
import org.fitxa.formats.RecordReader;
import org.fitxa.formats.RecordWriter;
import org.fitxa.isbd.Isbd;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.Profile;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "${bundle:help.convert}")
final class ConvertCommand implements Callable<Integer> {
    /** The kinds of MARC that records can be converted from. */
    enum Dialect {
        MARC21,
        IBERMARC
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "${bundle:help.file}")
    String file = "";

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "${bundle:help.to}")
    Format format = Format.MARC;

    @Option(names = "--from", paramLabel = "MARC", description = "${bundle:help.convertFrom}")
    Dialect from = Dialect.MARC21;

    @Option(names = "--standard", description = "${bundle:help.convertStandard}")
    boolean standard;

    @Option(names = "--rejects", paramLabel = "OUT", description = "${bundle:help.convertRejects}")
    @Nullable
    Path rejectsFile;

    @Mixin
    Input input = new Input();

    @Mixin
    ProfileOption profile = new ProfileOption();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        BiFunction<MarcRecord, Consumer<Text>, MarcRecord> conversion = conversion();
        FileReport report = new FileReport(file, terminal);
        Rejects rejects = rejectsFile == null ? null : new Rejects(rejectsFile);
        try (RecordReader reader = input.open(file, terminal);
                RecordWriter writer = format.writer(terminal.out())) {
            while (reader.hasNext()) {
                Entry entry = reader.next();
                int rejectedBefore = report.rejected();
                Entry.Read read = report.admit(entry);
                if (read != null) {
                    report.write(read, conversion.apply(read.record(), warning -> report.warn(read, warning)), writer);
                }
                if (rejects != null && report.rejected() > rejectedBefore) {
                    rejects.from(reader.format());
                    rejects.keep(entry);
                }
            }
        }
        if (rejects != null) {
            rejects.finish(terminal);
        }
        return Exit.done(report.rejected() > 0);
    }

    /** A plain change of format is not kept waiting for a profile. */
    private BiFunction<MarcRecord, Consumer<Text>, MarcRecord> conversion() {
        if (from == Dialect.MARC21 && !standard) {
            return (record, warnings) -> record;
        }
        Profile loaded = profile.load(terminal);
        BiFunction<MarcRecord, Consumer<Text>, MarcRecord> reading =
                from == Dialect.IBERMARC ? new Ibermarc(loaded)::toMarc21 : (record, warnings) -> record;
        if (!standard) {
            return reading;
        }
        StandardMarc standardMarc = new StandardMarc(loaded, new Isbd(loaded));
        // For a profile that catalogues in IBERMARC, the standard form includes the conversion.
        return Ibermarc.isFormatOf(loaded)
                ? standardMarc::of
                : (record, warnings) -> standardMarc.of(reading.apply(record, warnings));
    }
}
