package org.fitxa.database;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Trouble that is not the fault of the work that met it. The same work can succeed later. */
public enum Outage {
    AWAY,
    /** The embedded PostgreSQL cannot run, for want of room on its disk. */
    STARVED,
    /** A write found no room. Reading goes on. */
    FULL;

    private static final String DISK_FULL = "53100";

    /** No connection, a server that is stopping or starting, one with no connection to spare, and a standby. */
    private static final Pattern AWAY_STATES = Pattern.compile("08...|57P0[123]|53300|25006");

    /** Java gives only the system's own words, which follow its language. */
    private static final Pattern NO_SPACE =
            Pattern.compile("No space left|Disk quota exceeded|No queda espacio|excedido la cuota");

    public Text text() {
        return switch (this) {
            case AWAY -> Message.of("database.away");
            case STARVED -> Message.of("database.starved");
            case FULL -> Message.of("database.full");
        };
    }

    /** The outage behind an exception, however deeply it is wrapped. */
    public static Optional<Outage> behind(Throwable thrown) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Throwable> left = new ArrayDeque<>(List.of(thrown));
        while (!left.isEmpty()) {
            Throwable next = left.remove();
            if (!seen.add(next)) {
                continue;
            }
            Outage outage = named(next);
            if (outage != null) {
                return Optional.of(outage);
            }
            Optional.ofNullable(next.getCause()).ifPresent(left::add);
            // The transaction manager reports a failed commit this way.
            Collections.addAll(left, next.getSuppressed());
        }
        return Optional.empty();
    }

    private static @Nullable Outage named(Throwable thrown) {
        if (thrown instanceof SQLException e) {
            String state = e.getSQLState();
            if (DISK_FULL.equals(state)) {
                return FULL;
            }
            // The pool's own exceptions have no state: it has no connection to give, or has closed this one.
            boolean away = state == null
                    ? e.getClass() == SQLException.class
                    : AWAY_STATES.matcher(state).matches();
            return away ? Contact.outage().orElse(AWAY) : null;
        }
        boolean full = thrown instanceof IOException
                && NO_SPACE.matcher(String.valueOf(thrown.getMessage())).find();
        return full ? FULL : null;
    }
}
