package org.fitxa.jobs;

import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.fitxa.database.Database;
import org.fitxa.database.Outage;
import org.fitxa.database.OutageLog;
import org.fitxa.database.Sql;
import org.jboss.logging.Logger;

/**
 * Runs jobs in turn, a step at a time. A step holds its job's row until it commits, so that no two servers take the
 * same one, and a server that dies leaves the job to whichever asks next.
 */
@Singleton
public class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final int IDLE_MILLIS = 200;
    private static final int WAIT_MILLIS = 50;
    /** Each try leaves dead rows on a disk that is already full. */
    private static final Duration AFTER_FULL = Duration.ofSeconds(2);

    /** With a pause that doubles each time, a job is given up after about four minutes. */
    private static final int MOST_FAILURES = 8;

    private final Database database;
    private final Traffic traffic;
    private final Map<String, JobKind> kinds;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "jobs"));
    private Instant restsUntil = Instant.EPOCH;
    private String lastFault = "";

    Worker(Database database, Traffic traffic, @All List<JobKind> kinds) {
        this.database = database;
        this.traffic = traffic;
        this.kinds = kinds.stream().collect(Collectors.toMap(JobKind::id, kind -> kind));
    }

    public Optional<JobKind> kindOf(Job job) {
        return Optional.ofNullable(kinds.get(job.kind()));
    }

    /** Works in the background until the program stops. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void start() {
        thread.scheduleWithFixedDelay(this::workWhileDue, 0, IDLE_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void workWhileDue() {
        try {
            boolean more = Instant.now().isAfter(restsUntil);
            while (more && !thread.isShutdown()) {
                long began = System.nanoTime();
                long before = traffic.requests();
                more = step(kinds.keySet());
                if (more) {
                    LockSupport.parkNanos(
                            Traffic.restAfter(Duration.ofNanos(System.nanoTime() - began), traffic.requests() - before)
                                    .toNanos());
                }
            }
        } catch (RuntimeException | Error e) {
            Outage outage = Outage.behind(e).orElse(null);
            if (outage != null) {
                OutageLog.note("A job", outage, e);
                restsUntil = Instant.now().plus(outage == Outage.FULL ? AFTER_FULL : Duration.ZERO);
            } else if (!e.toString().equals(lastFault)) {
                lastFault = e.toString();
                LOG.warn("Jobs cannot be run", e);
            }
        }
    }

    /** Works until no job of a kind is left running, for a command that must not end with work undone. */
    public void finishAll(String kind) {
        while (database.transaction(sql -> Jobs.isRunning(sql, kind))) {
            if (!step(Set.of(kind))) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WAIT_MILLIS));
            }
        }
    }

    /** Not when the bean is destroyed, since the pool may have closed under the step by then. */
    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        thread.shutdown();
        if (!thread.awaitTermination(10, TimeUnit.SECONDS)) {
            thread.shutdownNow();
        }
    }

    /** Whether a job was due. */
    private boolean step(Set<String> wanted) {
        AtomicLong taken = new AtomicLong();
        try {
            return database.transaction(sql -> {
                Optional<Job> due = sql.first(
                        Job.SELECT + "where state = 'running' and due_at <= now() and kind = any(?)"
                                + " order by due_at limit 1 for no key update skip locked",
                        Job::read,
                        (Object) wanted.toArray(String[]::new));
                due.ifPresent(job -> {
                    taken.set(job.id());
                    keep(sql, job, kindOf(job).orElseThrow().step(sql, job));
                });
                return due.isPresent();
            });
        } catch (RuntimeException | Error e) {
            // An outage is not the job's fault, and however long it lasts the job is not given up.
            Outage outage = Outage.behind(e).orElse(null);
            if (outage == Outage.FULL) {
                waitForRoom(taken.get());
            }
            if (taken.get() == 0 || outage != null) {
                throw e;
            }
            failed(taken.get(), e);
            return true;
        }
    }

    private static void keep(Sql sql, Job job, Progress progress) {
        if (progress.next() == Progress.Next.FORGET) {
            sql.run("delete from job where id = ?", job.id());
            return;
        }
        boolean finished = progress.next() == Progress.Next.FINISH;
        sql.run(
                "update job set position = ?, done = ?, total = ?, state = ?, finished_at = ?, failures = 0, fault = null,"
                        + " due_at = clock_timestamp() + ? * interval '1 millisecond' where id = ?",
                progress.position(),
                progress.done(),
                progress.total(),
                (finished ? Job.State.DONE : Job.State.RUNNING).id(),
                finished ? Instant.now() : null,
                progress.next() == Progress.Next.WAIT ? WAIT_MILLIS : 0,
                job.id());
    }

    /** It goes to the back of the queue, since another job may need no room. */
    private void waitForRoom(long id) {
        database.run(sql -> sql.run(
                "update job set fault = ?, due_at = now() where id = ? and state = 'running'", Job.NO_ROOM, id));
    }

    private void failed(long id, Throwable cause) {
        LOG.warnf(cause, "A step of job %d failed", id);
        database.run(sql -> sql.run(
                "update job set failures = failures + 1, fault = ?, due_at = now() + 2 ^ failures * interval '1 second',"
                        + " state = case when failures + 1 < ? then state else 'failed' end"
                        + " where id = ? and state = 'running'",
                String.valueOf(cause.getMessage()),
                MOST_FAILURES,
                id));
    }
}
