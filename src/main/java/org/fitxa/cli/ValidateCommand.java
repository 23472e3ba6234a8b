package org.fitxa.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fitxa.formats.Entry;
import org.fitxa.formats.RecordReader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Context;
import org.fitxa.rules.Finding;
import org.fitxa.rules.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "${bundle:help.validate}")
final class ValidateCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final FindingsSummary summary = new FindingsSummary();

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "${bundle:help.file}")
    List<String> files = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "${bundle:help.format}")
    FindingsFormat format = FindingsFormat.TEXT;

    @Option(names = "--fix", paramLabel = "OUT", description = "${bundle:help.fix}")
    @Nullable
    Path fix;

    @Mixin
    Input input = new Input();

    @Mixin
    ProfileOption profile = new ProfileOption();

    ValidateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        files.forEach(Input::requireReadable);
        Rules rules = new Rules(profile.load(terminal));
        int rejected = 0;
        try (FixedFile fixed = fix == null ? null : new FixedFile(fix)) {
            terminal.print(format.header());
            for (String file : files) {
                rejected += validate(file, rules, fixed);
            }
            terminal.out().flush();
            summary.tell(terminal, rejected);
            if (fixed != null) {
                fixed.finish(terminal);
            }
        } finally {
            terminal.out().flush();
        }
        return Exit.done(summary.hasErrors() || rejected > 0);
    }

    /** Answers how many records were rejected. With {@code --fix}, the findings are those that remain. */
    private int validate(String file, Rules rules, @Nullable FixedFile fixed) throws IOException {
        FileReport report = new FileReport(file, terminal);
        try (RecordReader reader = input.open(file, terminal)) {
            while (reader.hasNext()) {
                Entry entry = reader.next();
                int rejectedBefore = report.rejected();
                Entry.Read read = report.admit(entry);
                if (read != null) {
                    MarcRecord record = read.record();
                    if (fixed != null) {
                        record = rules.repairAll(record, Context.NONE);
                        report.write(entry, record, fixed.writer(reader.format()));
                        if (!record.equals(read.record())) {
                            fixed.countRepaired();
                        }
                    }
                    print(file, entry, rules.check(record, Context.NONE));
                }
                if (fixed != null && report.rejected() > rejectedBefore) {
                    fixed.rejects().keep(entry);
                }
            }
        }
        return report.rejected();
    }

    private void print(String file, Entry entry, List<Finding> findings) throws IOException {
        summary.add(findings);
        for (Finding finding : findings) {
            terminal.print(format.line(file, entry.number(), finding, terminal.language()));
        }
    }
}
