package org.fitxa.exchange.transfer;

import jakarta.inject.Singleton;
import java.util.List;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Titles;
import org.fitxa.database.Sql;
import org.fitxa.exchange.Ibermarc;
import org.fitxa.exchange.ImportBatch;
import org.fitxa.exchange.ImportSettings;
import org.fitxa.exchange.Importer;
import org.fitxa.formats.Entry;
import org.fitxa.jobs.Job;
import org.fitxa.jobs.JobKind;
import org.fitxa.jobs.Progress;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Context;
import org.fitxa.rules.Finding;
import org.fitxa.rules.Severity;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Reads an uploaded file through, and tells what importing it would do. */
@Singleton
class PreviewJob implements JobKind {
    static final String ID = "preview";
    private static final int SAMPLES = 8;

    private final Cursors cursors;
    private final Importer importer;
    private final Practice practice;

    PreviewJob(Cursors cursors, Importer importer, Practice practice) {
        this.cursors = cursors;
        this.importer = importer;
        this.practice = practice;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Text label() {
        return Message.of("transfer.job.preview");
    }

    @Override
    public Progress step(Sql sql, Job job) {
        Transfer transfer = Transfer.of(sql, job);
        ImportSettings settings = transfer.settingsAs(Upload.class).settings();
        Report report = new Report();
        Progress progress = cursors.step(job, transfer, report, (cursor, entries) -> {
            ImportBatch batch = importer.batch(settings);
            batch.foresee(sql, entries);
            batch.tell(report.ofImport(cursor.reader().format()));
            for (Entry entry : entries) {
                if (entry instanceof Entry.Read read) {
                    describe(read, settings, report);
                }
            }
            if (!cursor.batches().hasNext()) {
                report.count("format." + cursor.reader().format().id(), 1);
                cursor.reader()
                        .encodings()
                        .forEach((encoding, records) -> report.count("encoding." + encoding.id(), records));
            }
        });
        report.write(sql, transfer.id(), Transfer.Phase.PREVIEW);
        return progress;
    }

    private void describe(Entry.Read read, ImportSettings settings, Report report) {
        MarcRecord record = read.record();
        report.count("kind." + record.kind().id(), 1);
        if (!settings.ibermarc() && Ibermarc.looksLike(record) && !Ibermarc.isFormatOf(practice.profile())) {
            report.count("ibermarc", 1);
        }
        List<Finding> findings = practice.rules().check(record, Context.NONE);
        findings.stream().map(Finding::rule).distinct().forEach(rule -> report.count("rule." + rule, 1));
        report.count("faulty", findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR) ? 1 : 0);
        if (read.number() <= SAMPLES) {
            String title = Titles.of(record, practice.isbd());
            report.note(
                    Report.Sort.SAMPLE,
                    practice.profile().moduleFor(record).label(),
                    title.isEmpty() ? Message.of("staff.untitled") : reader -> title,
                    null);
        }
    }
}
