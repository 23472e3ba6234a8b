package org.fitxa.cli;

import java.util.EnumMap;
import java.util.Map;
import org.fitxa.exchange.ImportReport;
import org.fitxa.formats.Entry;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Tells how the import of one file goes. */
final class ImportProgress implements ImportReport {
    private static final int RECORDS_PER_LINE = 10_000;

    private final String file;
    private final Terminal terminal;
    private final FileReport report;
    private final Rejects rejects;
    private final Map<Fate, Integer> fates = new EnumMap<>(Fate.class);
    private int withErrors;

    ImportProgress(String file, Terminal terminal, Rejects rejects) {
        this.file = file;
        this.terminal = terminal;
        this.rejects = rejects;
        report = new FileReport(file, terminal);
    }

    @Override
    public void accepted(Entry entry, Fate fate, boolean hasErrors) {
        fates.merge(fate, 1, Integer::sum);
        withErrors += hasErrors ? 1 : 0;
        if (entry.number() % RECORDS_PER_LINE == 0) {
            terminal.say(Message.of("cli.progress", file, entry.number()));
        }
    }

    @Override
    public void warned(Entry entry, Text warning) {
        report.warn(entry, warning);
    }

    @Override
    public void rejected(Entry entry, Text cause) {
        report.reject(entry, cause);
        rejects.keep(entry);
    }

    /** Answers how many records were rejected. */
    int finish() {
        terminal.say(Message.of(
                "cli.imported",
                file,
                count(Fate.ADDED),
                count(Fate.REPLACED),
                count(Fate.UNCHANGED),
                count(Fate.SKIPPED),
                report.rejected(),
                withErrors));
        return report.rejected();
    }

    private int count(Fate fate) {
        return fates.getOrDefault(fate, 0);
    }
}
