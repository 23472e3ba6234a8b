package org.fitxa.exchange.transfer;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Optional;
import org.fitxa.accounts.User;
import org.fitxa.database.Sql;
import org.fitxa.jobs.Job;
import org.fitxa.jobs.Jobs;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An import, an export or a batch edit that was started from a page.
 *
 * @param subject the file's name, or what was chosen
 * @param settings those of its sort, as JSON
 * @param job the one that does, or did, the work of its present phase
 */
public record Transfer(
        long id,
        Sort sort,
        String subject,
        String settings,
        Phase phase,
        @Nullable Job job,
        User startedBy,
        Instant startedAt) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public enum Sort {
        IMPORT,
        EXPORT,
        EDIT;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public Text label() {
            return Message.of("transfer.sort." + id());
        }
    }

    public enum Phase {
        UPLOAD,
        PREVIEW,
        RUN,
        UNDO;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static String json(Object settings) {
        return JSON.valueToTree(settings).toString();
    }

    public <T> T settingsAs(Class<T> type) {
        try {
            return JSON.readValue(settings, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The transfer that a job is a phase of. */
    static Transfer of(Sql sql, Job job) {
        return find(sql, Long.parseLong(job.arguments())).orElseThrow();
    }

    static Optional<Transfer> find(Sql sql, long id) {
        return sql.first(
                "select sort, subject, settings, phase, job, started_by, started_at from transfer where id = ?",
                row -> new Transfer(
                        id,
                        Sort.valueOf(row.getString(1).toUpperCase(Locale.ROOT)),
                        row.getString(2),
                        row.getString(3),
                        Phase.valueOf(row.getString(4).toUpperCase(Locale.ROOT)),
                        Jobs.find(sql, row.getLong(5)).orElse(null),
                        User.byId(sql, row.getLong(6)),
                        row.getObject(7, OffsetDateTime.class).toInstant()),
                id);
    }

    public boolean isRunning() {
        return job != null && job.state() == Job.State.RUNNING;
    }

    public boolean hasFailed() {
        return job != null && job.state() == Job.State.FAILED;
    }

    public boolean hasFinished(Phase wanted) {
        return phase == wanted && job != null && job.state() == Job.State.DONE;
    }

    /** An undoing that was stopped can be taken up again. */
    public boolean canBeUndone() {
        return sort != Sort.EXPORT
                && !isRunning()
                && !hasFailed()
                && (phase == Phase.RUN || (phase == Phase.UNDO && !hasFinished(Phase.UNDO)));
    }

    public int percent() {
        return job == null ? 0 : job.percent();
    }

    /** Where it stands, in a word or two. */
    public Text standing() {
        if (job == null) {
            return Message.of("transfer.standing.upload");
        }
        return isRunning() || job.state() == Job.State.DONE
                ? Message.of(
                        "transfer.standing." + phase.id() + "." + job.state().id())
                : Message.of("jobs.state." + job.state().id());
    }
}
