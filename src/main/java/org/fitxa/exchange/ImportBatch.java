package org.fitxa.exchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.Storable;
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
import org.jspecify.annotations.Nullable;

/** One transaction of an import. It keeps what it did, so that this can be told after the commit. */
public final class ImportBatch {
    private final SavePath savePath;
    private final SystemFields system;
    private final ImportSettings settings;
    private final List<Consumer<ImportReport>> news = new ArrayList<>();
    private final Set<Integer> replaced = new HashSet<>();

    private record Planned(Entry entry, Change change) {}

    ImportBatch(SavePath savePath, SystemFields system, ImportSettings settings) {
        this.savePath = savePath;
        this.system = system;
        this.settings = settings;
    }

    /** Stores one of {@link Batches}, and answers the versions that it wrote. */
    public List<StoredRecord> store(Sql sql, List<Entry> entries, @Nullable User user) {
        // Two imports of the same records at once would each find no match.
        sql.run("select pg_advisory_xact_lock(hashtext('import'))");
        List<Planned> planned = plan(sql, entries);
        List<Outcome> outcomes =
                savePath.save(sql, planned.stream().map(Planned::change).toList(), Reason.IMPORT, user);
        List<StoredRecord> written = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            Entry entry = planned.get(i).entry();
            Outcome outcome = outcomes.get(i);
            news.add(report -> tell(report, entry, outcome));
            if (outcome instanceof Outcome.Saved saved) {
                written.add(saved.record());
            }
        }
        return written;
    }

    /** Works out what storing would do as the catalogue stands, and stores nothing. */
    public void foresee(Sql sql, List<Entry> entries) {
        for (Planned each : plan(sql, entries)) {
            try {
                Storable.normalised(
                        each.change().kind(),
                        Objects.requireNonNull(each.change().marc()));
                news.add(report -> report.accepted(
                        each.entry(), each.change().version() == 0 ? Fate.ADDED : Fate.REPLACED, false));
            } catch (Refusal refusal) {
                news.add(report -> report.rejected(each.entry(), refusal.text()));
            }
        }
    }

    private List<Planned> plan(Sql sql, List<Entry> entries) {
        // Tables outgrow their statistics during an import, and a plan made for an empty one would read it whole.
        sql.run("set local enable_seqscan = off");
        List<Entry.Read> readable = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry instanceof Entry.Read read) {
                readable.add(read);
            } else if (entry instanceof Entry.Rejected broken) {
                news.add(report -> report.rejected(entry, broken.cause()));
            }
        }
        if (readable.isEmpty()) {
            return List.of();
        }
        Matches matches =
                new Matches(sql, readable.stream().map(Entry.Read::record).toList(), system, settings);
        List<Planned> planned = new ArrayList<>();
        for (Entry.Read entry : readable) {
            entry.warnings().forEach(warning -> news.add(report -> report.warned(entry, warning)));
            try {
                Optional<StoredRecord> match = matches.of(entry.record());
                // A record that was deleted, as by undoing an import, is not one that the catalogue has.
                if (match.filter(stored -> !stored.deleted()).isPresent() && settings.existing() == Existing.SKIP) {
                    news.add(report -> report.accepted(entry, Fate.SKIPPED, false));
                } else {
                    planned.add(new Planned(
                            entry,
                            match.map(stored -> over(stored, entry.record()))
                                    .orElseGet(() -> unmatched(entry.record()))));
                }
            } catch (Refusal refusal) {
                news.add(report -> report.rejected(entry, refusal.text()));
            }
        }
        return planned;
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

    public void tell(ImportReport report) {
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
