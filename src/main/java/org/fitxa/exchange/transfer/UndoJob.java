package org.fitxa.exchange.transfer;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.formats.CompactJson;
import org.fitxa.jobs.Job;
import org.fitxa.jobs.JobKind;
import org.fitxa.jobs.Progress;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Puts back what an import or a batch edit changed, as new versions. It spares whatever people have touched since. */
@Singleton
class UndoJob implements JobKind {
    static final String ID = "undo";
    private static final int RECORDS_PER_STEP = 200;

    /** What the system does by itself, and a supervisor's approval, are no work that could be lost. */
    private static final Set<String> NO_EDIT = Stream.of(Reason.AUTHORITY, Reason.LINK, Reason.VALIDATE)
            .map(Reason::id)
            .collect(Collectors.toSet());

    private final SavePath savePath;

    private record Past(
            int id, int version, String reason, @Nullable String marc) {}

    UndoJob(SavePath savePath) {
        this.savePath = savePath;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Text label() {
        return Message.of("transfer.job.undo");
    }

    @Override
    public Progress step(Sql sql, Job job) {
        Transfer transfer = Transfer.of(sql, job);
        List<Changes.Made> made = Changes.take(sql, transfer.id(), RECORDS_PER_STEP);
        if (made.isEmpty()) {
            return Progress.of(job, Progress.Next.FINISH);
        }
        Kind kind = made.get(0).kind();
        Map<Integer, Changes.Made> byId = made.stream().collect(Collectors.toMap(Changes.Made::id, each -> each));
        List<StoredRecord> records = savePath.locked(sql, kind, byId.keySet());
        Map<Integer, List<Past>> pasts = pasts(sql, kind, made);
        Report report = new Report();
        List<StoredRecord> undone = new ArrayList<>();
        List<Change> changes = new ArrayList<>();
        for (StoredRecord record : records) {
            Changes.Made own = Objects.requireNonNull(byId.get(record.id()));
            List<Past> past = pasts.getOrDefault(record.id(), List.of());
            if (isEditedSince(own, past)) {
                report.note(Report.Sort.REJECTED, record, Message.of("transfer.editedSince"));
            } else {
                MarcRecord earlier = past.stream()
                        .filter(each -> each.version() == own.before())
                        .flatMap(each -> Stream.ofNullable(each.marc()))
                        .map(CompactJson::fromJson)
                        .findFirst()
                        .orElse(null);
                changes.add(new Change(kind, record.id(), record.version(), earlier));
                undone.add(record);
            }
        }
        List<Outcome> outcomes = savePath.save(sql, changes, Reason.UNDO, job.starter(sql));
        for (int i = 0; i < outcomes.size(); i++) {
            if (outcomes.get(i) instanceof Outcome.Refused refused) {
                report.note(
                        Report.Sort.REJECTED, undone.get(i), refused.refusal().text());
            } else {
                report.count(changes.get(i).marc() == null ? "removed" : "restored", 1);
            }
        }
        report.write(sql, transfer.id(), Transfer.Phase.UNDO);
        return new Progress(Progress.Next.GO_ON, "", job.done() + made.size(), job.total());
    }

    /** Between its own first and last versions, too, someone may have edited a record that a file has twice. */
    private static boolean isEditedSince(Changes.Made own, List<Past> past) {
        return past.stream()
                .anyMatch(each -> each.version() > own.before() + 1
                        && !NO_EDIT.contains(each.reason())
                        && (each.version() > own.after() || !each.reason().equals(Reason.IMPORT.id())));
    }

    /** Every version from the one before the transfer on. Only that one has its content, unless it was a deletion. */
    private static Map<Integer, List<Past>> pasts(Sql sql, Kind kind, List<Changes.Made> made) {
        return sql
                .list(
                        "select v.id, v.version, v.reason, case when v.version = m.before and not v.deleted then v.marc end"
                                + " from unnest(?, ?) m (id, before) join " + Catalogue.VERSIONS
                                + " on v.kind = ? and v.id = m.id and v.version >= m.before",
                        row -> new Past(row.getInt(1), row.getInt(2), row.getString(3), row.getString(4)),
                        made.stream().mapToInt(Changes.Made::id).toArray(),
                        made.stream().mapToInt(Changes.Made::before).toArray(),
                        kind.id())
                .stream()
                .collect(Collectors.groupingBy(Past::id));
    }
}
