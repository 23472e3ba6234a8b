package org.fitxa.exchange;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.SystemFields;
import org.fitxa.database.Database;
import org.fitxa.formats.Entry;
import org.fitxa.holdings.FileOrder;
import org.fitxa.marc.MarcRecord;

/** Loads a file through the save path, a batch to a transaction. */
@Singleton
public class Importer {
    private static final int RECORDS_PER_BATCH = 500;
    /** Keeps a batch of very large records within memory. */
    private static final int FIELDS_PER_BATCH = 50_000;

    private final Database database;
    private final SavePath savePath;
    private final Practice practice;

    Importer(Database database, SavePath savePath, Practice practice) {
        this.database = database;
        this.savePath = savePath;
        this.practice = practice;
    }

    public void load(Iterator<Entry> file, ImportSettings settings, ImportReport report) {
        Iterator<Entry> entries = new FileOrder(file);
        List<Entry.Read> batch = new ArrayList<>();
        Set<Object> keys = new HashSet<>();
        int fields = 0;
        while (entries.hasNext()) {
            Entry entry = entries.next();
            if (entry instanceof Entry.Rejected rejected) {
                report.rejected(entry, rejected.cause());
            } else if (entry instanceof Entry.Read read) {
                List<Object> own = keys(read.record(), settings);
                // A record can match, or belong to, only what an earlier batch has stored.
                boolean dependent = own.stream().anyMatch(keys::contains)
                        || (!batch.isEmpty()
                                && batch.get(0).record().kind() != read.record().kind());
                if (dependent || batch.size() == RECORDS_PER_BATCH || fields > FIELDS_PER_BATCH) {
                    store(batch, settings, report);
                    batch.clear();
                    keys.clear();
                    fields = 0;
                }
                batch.add(read);
                keys.addAll(own);
                fields += read.record().fields().size();
            }
        }
        store(batch, settings, report);
    }

    private List<Object> keys(MarcRecord record, ImportSettings settings) {
        List<Object> keys = new ArrayList<>(Matches.identifiers(record, settings.match()));
        practice.systemFields()
                .ownNumber(record)
                .ifPresentOrElse(
                        keys::add, () -> SystemFields.sourceNumber(record).ifPresent(keys::add));
        return keys;
    }

    private void store(List<Entry.Read> entries, ImportSettings settings, ImportReport report) {
        if (!entries.isEmpty()) {
            ImportBatch batch = new ImportBatch(savePath, practice.systemFields(), settings);
            database.run(sql -> batch.store(sql, entries));
            batch.tell(report);
        }
    }
}
