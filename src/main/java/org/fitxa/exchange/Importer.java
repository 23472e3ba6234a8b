package org.fitxa.exchange;

import jakarta.inject.Singleton;
import java.util.Iterator;
import java.util.List;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.SavePath;
import org.fitxa.database.Database;
import org.fitxa.formats.Entry;

/** Loads a file through the save path, a batch to a transaction. */
@Singleton
public class Importer {
    private final Database database;
    private final SavePath savePath;
    private final Practice practice;

    Importer(Database database, SavePath savePath, Practice practice) {
        this.database = database;
        this.savePath = savePath;
        this.practice = practice;
    }

    /** Each batch is read while the one before it is stored. */
    public void load(Iterator<Entry> file, ImportSettings settings, ImportReport report) {
        Batches batches = new Batches(file, settings, practice);
        try (ReadAhead<List<Entry>> ahead = new ReadAhead<>(batches)) {
            for (List<Entry> next = ahead.next(); next != null; next = ahead.next()) {
                List<Entry> entries = next;
                ImportBatch batch = batch(settings);
                database.run(sql -> batch.store(sql, entries, null));
                batch.tell(report);
            }
        }
    }

    public ImportBatch batch(ImportSettings settings) {
        return new ImportBatch(savePath, practice.systemFields(), settings);
    }
}
