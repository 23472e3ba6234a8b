package org.fitxa.exchange.transfer;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.jobs.Job;
import org.fitxa.jobs.JobKind;
import org.fitxa.jobs.Jobs;
import org.fitxa.jobs.Progress;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Text;

/** Makes one change in each title of a list, as the title stands when its turn comes. */
@Singleton
class EditJob implements JobKind {
    static final String ID = "edit";
    private static final int TITLES_PER_STEP = 200;

    private final SavePath savePath;
    private final Practice practice;

    EditJob(SavePath savePath, Practice practice) {
        this.savePath = savePath;
        this.practice = practice;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Text label() {
        return Transfer.Sort.EDIT.label();
    }

    @Override
    public Progress step(Sql sql, Job job) {
        Transfer transfer = Transfer.of(sql, job);
        BatchEdit edit = transfer.settingsAs(BatchEdit.class);
        List<Integer> ids = Jobs.take(sql, job, TITLES_PER_STEP);
        List<StoredRecord> titles = new ArrayList<>();
        List<Change> changes = new ArrayList<>();
        for (StoredRecord title : savePath.locked(sql, Kind.BIBLIOGRAPHIC, ids)) {
            MarcRecord changed = edit.applied(title.marc(), practice.rules());
            if (!title.deleted() && title.isVisibleTo(null) && !changed.equals(title.marc())) {
                titles.add(title);
                changes.add(Change.update(title.kind(), title.id(), title.version(), changed));
            }
        }
        Report report = new Report();
        List<StoredRecord> written = new ArrayList<>();
        List<Outcome> outcomes = savePath.save(sql, changes, Reason.BATCH, job.starter(sql));
        report.count("unchanged", ids.size() - changes.size());
        for (int i = 0; i < outcomes.size(); i++) {
            if (outcomes.get(i) instanceof Outcome.Saved saved) {
                written.add(saved.record());
                saved.notes().forEach(note -> report.note(Report.Sort.WARNING, saved.record(), note));
            } else if (outcomes.get(i) instanceof Outcome.Refused refused) {
                report.note(
                        Report.Sort.REJECTED, titles.get(i), refused.refusal().text());
            } else {
                report.count("unchanged", 1);
            }
        }
        report.count("changed", written.size());
        Changes.add(sql, transfer.id(), written);
        report.write(sql, transfer.id(), Transfer.Phase.RUN);
        return new Progress(
                ids.size() < TITLES_PER_STEP ? Progress.Next.FINISH : Progress.Next.GO_ON,
                "",
                job.done() + ids.size(),
                job.total());
    }
}
