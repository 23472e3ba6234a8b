package org.fitxa.exchange.transfer;

import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.exchange.ExportSettings;
import org.fitxa.exchange.Exporter;
import org.fitxa.formats.RecordWriter;
import org.fitxa.jobs.Job;
import org.fitxa.jobs.JobKind;
import org.fitxa.jobs.Jobs;
import org.fitxa.jobs.Progress;
import org.fitxa.text.Text;

/** Writes a file for downloading, a part to a step. */
@Singleton
class ExportJob implements JobKind {
    static final String ID = "export";

    /** The total of a job whose first step is to choose the records. */
    static final int NOT_LISTED = -1;

    private final Exporter exporter;

    ExportJob(Exporter exporter) {
        this.exporter = exporter;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Text label() {
        return Transfer.Sort.EXPORT.label();
    }

    @Override
    public Progress step(Sql sql, Job job) {
        Transfer transfer = Transfer.of(sql, job);
        ExportSettings settings = transfer.settingsAs(ExportSettings.class);
        if (job.total() == NOT_LISTED) {
            int[] ids = exporter.chosen(sql, settings).stream().toArray();
            Jobs.add(sql, job.id(), ids);
            return new Progress(Progress.Next.GO_ON, "", 0, ids.length);
        }
        List<Integer> ids = Jobs.take(sql, job, Exporter.BATCH);
        boolean last = ids.size() < Exporter.BATCH;
        Report report = new Report();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RecordWriter writer = settings.format().writer(out)) {
            exporter.write(sql, settings, exporter.form(settings), ids, writer, hearing(report));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Parts.put(
                sql,
                transfer.id(),
                (int) (job.done() / Exporter.BATCH),
                settings.format().part(out.toByteArray(), job.done() == 0, last));
        report.write(sql, transfer.id(), Transfer.Phase.RUN);
        return new Progress(
                last ? Progress.Next.FINISH : Progress.Next.GO_ON, "", job.done() + ids.size(), job.total());
    }

    private static Exporter.Report hearing(Report report) {
        return new Exporter.Report() {
            @Override
            public void written(StoredRecord record, List<Text> warnings) {
                report.count("written", 1);
                report.count("kind." + record.kind().id(), 1);
                warnings.forEach(warning -> report.note(Report.Sort.WARNING, record, warning));
            }

            @Override
            public void leftOut(StoredRecord record, Text cause) {
                report.note(Report.Sort.REJECTED, record, cause);
            }
        };
    }
}
