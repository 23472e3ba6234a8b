package org.fitxa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.fitxa.authority.Propagation;
import org.fitxa.catalogue.Identifier;
import org.fitxa.exchange.ImportSettings;
import org.fitxa.formats.RecordReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "${bundle:help.import}")
final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "${bundle:help.file}")
    List<String> files = new ArrayList<>();

    @Option(names = "--match", split = ",", paramLabel = "NUMBER", description = "${bundle:help.match}")
    Set<Identifier.Scheme> match = new HashSet<>();

    @Option(names = "--existing", paramLabel = "ACTION", description = "${bundle:help.existing}")
    ImportSettings.Existing existing = ImportSettings.DEFAULT.existing();

    @Option(names = "--rejects", paramLabel = "OUT", description = "${bundle:help.rejects}")
    @Nullable
    Path rejectsFile;

    @Option(names = "--from", paramLabel = "MARC", description = "${bundle:help.convertFrom}")
    ConvertCommand.Dialect from = ConvertCommand.Dialect.MARC21;

    @Option(names = "--keep-numbers", description = "${bundle:help.keepNumbers}")
    boolean keepNumbers;

    @Mixin
    Input input = new Input();

    @Mixin
    DataOptions data = new DataOptions();

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        files.forEach(Input::requireReadable);
        return data.runOnRecords(terminal, services -> {
            Rejects rejects = new Rejects(rejectsFile == null ? data.fresh("import", "rejects") : rejectsFile);

            boolean indexes = data.keepsIndex(terminal);
            if (indexes) {
                services.index().startUnsearched();
            }
            services.genres().install();
            int rejected = 0;
            for (String file : files) {
                ImportProgress progress = new ImportProgress(file, terminal, rejects);
                try (RecordReader reader = input.open(file, terminal)) {
                    rejects.from(reader.format());
                    services.importer()
                            .load(
                                    reader,
                                    new ImportSettings(
                                            match, existing, keepNumbers, from == ConvertCommand.Dialect.IBERMARC),
                                    progress);
                }
                rejected += progress.finish();
            }
            services.worker().finishAll(Propagation.ID);
            if (indexes) {
                services.index().finish();
            }
            rejects.finish(terminal);
            return Exit.done(rejected > 0);
        });
    }
}
