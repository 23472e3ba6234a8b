package org.fitxa.exchange.transfer;

import jakarta.inject.Singleton;
import org.fitxa.database.Sql;
import org.fitxa.exchange.ImportBatch;
import org.fitxa.exchange.Importer;
import org.fitxa.jobs.Job;
import org.fitxa.jobs.JobKind;
import org.fitxa.jobs.Progress;
import org.fitxa.text.Text;

/** Stores an uploaded file, a batch to a step. */
@Singleton
class ImportJob implements JobKind {
    static final String ID = "import";

    private final Cursors cursors;
    private final Importer importer;

    ImportJob(Cursors cursors, Importer importer) {
        this.cursors = cursors;
        this.importer = importer;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Text label() {
        return Transfer.Sort.IMPORT.label();
    }

    @Override
    public Progress step(Sql sql, Job job) {
        Transfer transfer = Transfer.of(sql, job);
        Report report = new Report();
        Progress progress = cursors.step(job, transfer, report, (cursor, entries) -> {
            ImportBatch batch = importer.batch(transfer.settingsAs(Upload.class).settings());
            Changes.add(sql, transfer.id(), batch.store(sql, entries, job.starter(sql)));
            batch.tell(report.ofImport(cursor.reader().format()));
        });
        report.write(sql, transfer.id(), Transfer.Phase.RUN);
        if (progress.next() == Progress.Next.FINISH) {
            Parts.drop(sql, transfer.id());
        }
        return progress;
    }
}
