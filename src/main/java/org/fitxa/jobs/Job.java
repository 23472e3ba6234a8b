package org.fitxa.jobs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Locale;
import org.fitxa.accounts.User;
import org.fitxa.database.Sql;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Work that outlasts a request.
 *
 * @param subject what it is about, for people
 * @param arguments what its kind needs to know, in a form of the kind's own
 * @param position where its last step left off; empty before the first
 * @param fault why its last step failed
 */
public record Job(
        long id,
        String kind,
        String subject,
        String arguments,
        String position,
        State state,
        long done,
        long total,
        @Nullable String fault,
        @Nullable Long startedBy,
        Instant startedAt) {

    public enum State {
        RUNNING,
        DONE,
        FAILED,
        CANCELLED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The fault of a job that only waits for room on the disk. */
    static final String NO_ROOM = "no room";

    /** Its fault, for a reader. */
    public @Nullable Text trouble() {
        String cause = fault;
        return cause == null ? null : cause.equals(NO_ROOM) ? Message.of("jobs.waitsForRoom") : reader -> cause;
    }

    public int percent() {
        return state == State.DONE ? 100 : total <= 0 ? 0 : (int) Math.min(99, 100 * done / total);
    }

    public @Nullable User starter(Sql sql) {
        return startedBy == null ? null : User.byId(sql, startedBy);
    }

    static final String SELECT =
            "select id, kind, subject, arguments, position, state, done, total, fault, started_by, started_at from job ";

    static Job read(ResultSet row) throws SQLException {
        return new Job(
                row.getLong("id"),
                row.getString("kind"),
                row.getString("subject"),
                row.getString("arguments"),
                row.getString("position"),
                State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getLong("done"),
                row.getLong("total"),
                row.getString("fault"),
                row.getObject("started_by", Long.class),
                row.getObject("started_at", OffsetDateTime.class).toInstant());
    }
}
