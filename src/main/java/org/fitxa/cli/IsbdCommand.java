package org.fitxa.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.fitxa.formats.Entry;
import org.fitxa.formats.RecordReader;
import org.fitxa.isbd.Isbd;
import org.fitxa.profile.Profile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "${bundle:help.isbd}")
final class IsbdCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "${bundle:help.file}")
    String file = "";

    @Option(names = "--language", paramLabel = "CODE", description = "${bundle:help.language}")
    String language = "";

    @Mixin
    Input input = new Input();

    @Mixin
    ProfileOption profile = new ProfileOption();

    IsbdCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Isbd isbd = display(profile.load(terminal));
        FileReport report = new FileReport(file, terminal);
        try (RecordReader reader = input.open(file, terminal)) {
            String separator = "";
            while (reader.hasNext()) {
                Entry.Read read = report.admit(reader.next());
                if (read != null) {
                    terminal.print(separator + isbd.text(read.record()));
                    separator = "\n";
                }
            }
        } finally {
            terminal.out().flush();
        }
        return Exit.done(report.rejected() > 0);
    }

    private Isbd display(Profile loaded) {
        if (language.isEmpty()) {
            return new Isbd(loaded);
        }
        if (!loaded.languages().contains(language)) {
            throw Choices.notAmong(language, loaded.languages().stream());
        }
        return new Isbd(loaded, language);
    }
}
