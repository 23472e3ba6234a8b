package org.fitxa.exchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.SystemFields;
import org.fitxa.database.Sql;
import org.fitxa.exchange.ImportReport.Fate;
import org.fitxa.exchange.ImportSettings.Existing;
import org.fitxa.formats.Entry;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Severity;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** One transaction of an import. What it did is told only after the commit. */
final class ImportBatch {
    private final SavePath savePath;
    private final SystemFields system;
    private final ImportSettings settings;
    private final List<Consumer<ImportReport>> news = new ArrayList<>();
    private final Set<Integer> replaced = new HashSet<>();

    ImportBatch(SavePath savePath, SystemFields system, ImportSettings settings) {
        this.savePath = savePath;
        this.system = system;
        this.settings = settings;
    }

    void store(Sql sql, List<Entry.Read> entries) {
        // Two imports of the same records at once would each find no match.
        sql.run("select pg_advisory_xact_lock(hashtext('import'))");
// Tables outgrow their statistics during an import, and a plan made for an empty one would read it whole.
sql.run("set local enable_seqscan = off");
        Matches matches =
                new Matches(sql, entries.stream().map(Entry.Read::record).toList(), system, settings.match());
        List<Entry.Read> saving = new ArrayList<>();
        List<Change> changes = new ArrayList<>();
        for (Entry.Read entry : entries) {
            entry.warnings().forEach(warning -> news.add(report -> report.warned(entry, warning)));
            try {
                Optional<StoredRecord> match = matches.of(entry.record());
                if (match.isPresent() && settings.existing() == Existing.SKIP) {
                    news.add(report -> report.accepted(entry, Fate.SKIPPED, false));
                } else {
                    changes.add(match.map(stored -> over(stored, entry.record()))
                            .orElseGet(() -> unmatched(entry.record())));
                    saving.add(entry);
                }
            } catch (Refusal refusal) {
                news.add(report -> report.rejected(entry, refusal.text()));
            }
        }
        List<Outcome> outcomes = savePath.save(sql, changes, Reason.IMPORT, null);
        for (int i = 0; i < outcomes.size(); i++) {
            Entry entry = saving.get(i);
            Outcome outcome = outcomes.get(i);
            news.add(report -> tell(report, entry, outcome));
        }
    }

    private Change over(StoredRecord stored, MarcRecord record) {
        if (settings.existing() == Existing.ADD) {
            return Change.create(record.kind(), record);
        }
        if (!replaced.add(stored.id())) {
            throw new Refusal(Refusal.Cause.IN_USE, Message.of("exchange.matchedTwice", stored.titn()));
        }
        return Change.update(record.kind(), stored.id(), stored.version(), record);
    }

    private Change unmatched(MarcRecord record) {
        return system.ownNumber(record)
                .map(id -> Change.migrate(id, record))
                .orElseGet(() -> Change.create(record.kind(), record));
    }

    void tell(ImportReport report) {
        news.forEach(item -> item.accept(report));
    }

    private static void tell(ImportReport report, Entry entry, Outcome outcome) {
        if (outcome instanceof Outcome.Saved saved) {
            saved.notes().forEach(note -> report.warned(entry, note));
            report.accepted(
                    entry,
                    saved.record().version() == 1 ? Fate.ADDED : Fate.REPLACED,
                    saved.findings().stream().anyMatch(finding -> finding.severity() == Severity.ERROR));
        } else if (outcome instanceof Outcome.Refused refused) {
            report.rejected(entry, refused.refusal().text());
        } else {
            report.accepted(entry, Fate.UNCHANGED, false);
        }
    }
}
