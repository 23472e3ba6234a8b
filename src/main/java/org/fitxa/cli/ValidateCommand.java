package org.fitxa.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fitxa.formats.Entry;
import org.fitxa.formats.Format;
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

    private record Checked(Entry entry, @Nullable MarcRecord record, List<Finding> findings, String lines) {}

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

    /** Answers how many records were rejected. */
    private int validate(String file, Rules rules, @Nullable FixedFile fixed) throws IOException {
        FileReport report = new FileReport(file, terminal);
        try (RecordReader reader = input.open(file, terminal);
                InOrder<Entry, Checked> checks = new InOrder<>(
                        entry -> check(file, entry, rules), checked -> tell(checked, report, reader.format(), fixed))) {
            for (long done = 0; reader.hasNext(); done = reader.offset()) {
                checks.add(reader.next(), reader.offset() - done);
            }
            checks.finish();
        }
        return report.rejected();
    }

    /** With {@code --fix}, the findings are those that remain. It runs on any thread. */
    private Checked check(String file, Entry entry, Rules rules) {
        if (!(entry instanceof Entry.Read read)) {
            return new Checked(entry, null, List.of(), "");
        }
        MarcRecord record = fix == null ? read.record() : rules.repairAll(read.record(), Context.NONE);
        List<Finding> findings = rules.check(record, Context.NONE);
        StringBuilder lines = new StringBuilder();
        for (Finding finding : findings) {
            lines.append(format.line(file, entry.number(), finding, terminal.language()));
        }
        return new Checked(entry, record, findings, lines.toString());
    }

    private void tell(Checked checked, FileReport report, Format ofInput, @Nullable FixedFile fixed)
            throws IOException {
        int rejectedBefore = report.rejected();
        Entry.Read read = report.admit(checked.entry());
        MarcRecord record = checked.record();
        if (read != null && record != null) {
            if (fixed != null) {
                report.write(read, record, fixed.writer(ofInput));
                if (report.rejected() == rejectedBefore && !record.equals(read.record())) {
                    fixed.countRepaired();
                }
            }
            summary.add(checked.findings());
            terminal.print(checked.lines());
        }
        if (fixed != null && report.rejected() > rejectedBefore) {
            fixed.rejects().from(ofInput);
            fixed.rejects().keep(checked.entry());
        }
    }
}
