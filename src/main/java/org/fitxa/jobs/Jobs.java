package org.fitxa.jobs;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.fitxa.accounts.User;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Starts, lists and stops jobs. The {@link Worker} runs them. */
@Singleton
public class Jobs {
    private final Database database;

    Jobs(Database database) {
        this.database = database;
    }

    /** The job exists only if the caller's transaction commits. */
    public static long start(Sql sql, String kind, String subject, String arguments, long total, @Nullable User user) {
        return sql.list(
                        "insert into job (kind, subject, arguments, total, started_by) values (?, ?, ?, ?, ?) returning id",
                        row -> row.getLong(1),
                        kind,
                        subject,
                        arguments,
                        total,
                        user == null ? null : user.id())
                .get(0);
    }

    public static boolean isRunning(Sql sql, String kind) {
        return sql.first("select 1 from job where state = 'running' and kind = ? limit 1", row -> true, kind)
                .isPresent();
    }

    public static void add(Sql sql, long job, int[] items) {
        sql.run("insert into job_item select ?, unnest(?)", job, items);
    }

    public static Optional<Job> find(Sql sql, long id) {
        return sql.first(Job.SELECT + "where id = ?", Job::read, id);
    }

    /** Removes and answers the lowest numbers that the job has put in {@code job_item}. */
    public static List<Integer> take(Sql sql, Job job, int most) {
        return sql.list(
                "delete from job_item where job = ? and item = any(array(select item from job_item where job = ?"
                        + " order by item limit ?)) returning item",
                row -> row.getInt(1),
                job.id(),
                job.id(),
                most);
    }

    public Job get(long id) {
        return database.transaction(sql -> find(sql, id))
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND, Message.of("jobs.notFound", id)));
    }

    /** Those that are running or have failed, and then the newest. */
    public List<Job> latest(int limit) {
        return database.transaction(sql -> sql.list(
                Job.SELECT + "order by state in ('running', 'failed') desc, id desc limit ?", Job::read, limit));
    }

    /** What it has done stays done. */
    public void cancel(long id) {
        database.run(sql -> cancel(sql, id));
    }

    public static void cancel(Sql sql, long id) {
        sql.run(
                "update job set state = 'cancelled', finished_at = now(), fault = nullif(fault, ?)"
                        + " where id = ? and state in ('running', 'failed')",
                Job.NO_ROOM,
                id);
        sql.run("delete from job_item where job = ?", id);
    }

    /** A failed job goes on from its last good step. */
    public void resume(long id) {
        database.run(sql -> sql.run(
                "update job set state = 'running', failures = 0, due_at = now() where id = ? and state = 'failed'",
                id));
    }
}
