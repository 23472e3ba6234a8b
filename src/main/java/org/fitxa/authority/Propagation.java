package org.fitxa.authority;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.database.Sql;
import org.fitxa.jobs.Job;
import org.fitxa.jobs.JobKind;
import org.fitxa.jobs.Jobs;
import org.fitxa.jobs.Progress;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/**
 * Brings the titles that use some authorities into line with them. A few are rewritten with the authority itself. A
 * job sees to the rest, and to any title that was being saved at that moment with the old heading.
 */
@Singleton
public class Propagation implements JobKind {
    public static final String ID = "propagation";

    private static final int MOST_AT_ONCE = 50;
    private static final int TITLES_PER_STEP = 200;
    private static final String LISTED = "listed";

    private static final String LOOSE =
            " select l.bib from authority_form f join loose_heading l on l.%s = f.key and l.type = f.type"
                    + " where f.authority = any(a.ids) and f.role in ('heading', 'variant')";
    private static final String TITLES = "select distinct t.bib from (select ?::integer[] ids) a, lateral ("
            + "select bib from heading_use where authority = any(a.ids) union all" + LOOSE.formatted("key")
            + " union all" + LOOSE.formatted("stem") + ") t";

    private final Instance<SavePath> savePath;

    Propagation(Instance<SavePath> savePath) {
        this.savePath = savePath;
    }

    /** Gives the transaction its number before it reads AUTO, so that a job can tell when it has ended. */
    static void announceReader(Sql sql) {
        sql.run("select pg_current_xact_id()");
    }

    /** {@code mayBeInUse} is false for authorities that no title can have known of. */
    static void start(Batch batch, Set<Integer> ids, String subject, boolean mayBeInUse) {
        Sql sql = batch.sql();
        Integer[] numbers = ids.toArray(Integer[]::new);
        List<Integer> titles = sql.list(TITLES, row -> row.getInt(1), (Object) numbers);
        if (titles.isEmpty() && !mayBeInUse) {
            return;
        }
        boolean few = titles.size() <= MOST_AT_ONCE;
        if (few && !titles.isEmpty()) {
            // Waiting for a title while holding an authority could be waiting for each other.
            rewrite(
                    batch.path(),
                    sql,
                    sql.list(
                            "select id from record where kind = 'bibs' and id = any(?) for update skip locked",
                            row -> row.getInt(1),
                            (Object) titles.toArray(Integer[]::new)));
        }
        String arguments = ids.stream().map(String::valueOf).collect(Collectors.joining(" ", " ", " "));
        Jobs.start(sql, ID, subject, arguments, few ? 0 : titles.size(), batch.user());
    }

    private static void rewrite(SavePath path, Sql sql, List<Integer> ids) {
        List<Change> changes = Catalogue.locked(sql, Kind.BIBLIOGRAPHIC, ids).stream()
                .filter(title -> !title.deleted())
                .map(title -> Change.update(Kind.BIBLIOGRAPHIC, title.id(), title.version(), title.marc()))
                .toList();
        path.save(sql, changes, Reason.AUTHORITY, null);
    }

    /** The job that is still carrying a change of this authority to its titles. */
    public static Optional<Long> running(Sql sql, int authority) {
        return sql.first(
                "select id from job where state in ('running', 'failed') and kind = ? and total > 0 and strpos(arguments, ?) > 0",
                row -> row.getLong(1),
                ID,
                " " + authority + " ");
    }

    /** Whether a job is rewriting many titles, and has met no fault. */
    public static boolean isUnderWay(Sql sql) {
        return sql.first(
                        "select 1 from job where state = 'running' and kind = ? and total > 0"
                                + " and position = ? and fault is null limit 1",
                        row -> true,
                        ID,
                        LISTED)
                .isPresent();
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Text label() {
        return Message.of("auto.job.propagation");
    }

    @Override
    public boolean isCancellable() {
        return false;
    }

    @Override
    public Progress step(Sql sql, Job job) {
        if (job.position().isEmpty()) {
            String now = sql.list("select pg_current_xact_id()::text", row -> row.getString(1))
                    .get(0);
            return new Progress(Progress.Next.GO_ON, now, 0, job.total());
        }
        if (!job.position().equals(LISTED)) {
            return list(sql, job);
        }
        List<Integer> titles = Jobs.take(sql, job, TITLES_PER_STEP);
        rewrite(savePath.get(), sql, titles);
        boolean shown = job.total() > 0;
        Progress.Next last = shown ? Progress.Next.FINISH : Progress.Next.FORGET;
        return new Progress(
                titles.size() < TITLES_PER_STEP ? last : Progress.Next.GO_ON,
                LISTED,
                shown ? job.done() + titles.size() : 0,
                job.total());
    }

    /** Only once every save that could have read the old heading has ended is the list of titles complete. */
    private static Progress list(Sql sql, Job job) {
        if (sql.first("select 1 where pg_snapshot_xmin(pg_current_snapshot()) > ?::xid8", row -> true, job.position())
                .isEmpty()) {
            return Progress.of(job, Progress.Next.WAIT);
        }
        Integer[] ids = Arrays.stream(job.arguments().strip().split(" "))
                .map(Integer::valueOf)
                .toArray(Integer[]::new);
        int count = sql.run("insert into job_item select ?, bib from (" + TITLES + ") titles", job.id(), ids);
        return new Progress(Progress.Next.GO_ON, LISTED, 0, job.total() > 0 ? count : 0);
    }
}
