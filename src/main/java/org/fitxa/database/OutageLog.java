package org.fitxa.database;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import org.jboss.logging.Logger;

/** Logs the outages that work runs into, a line a minute for each kind, and none that the {@link Watch} has told. */
public final class OutageLog {
    private static final Duration PAUSE = Duration.ofMinutes(1);
    private static final Map<Outage, Instant> TOLD = new EnumMap<>(Outage.class);

    private OutageLog() {}

    public static synchronized void note(String work, Outage outage, Throwable thrown) {
        Instant now = Instant.now();
        if (Contact.outage().isEmpty()
                && TOLD.getOrDefault(outage, Instant.EPOCH).plus(PAUSE).isBefore(now)) {
            TOLD.put(outage, now);
            Throwable cause = thrown;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            Logger.getLogger(OutageLog.class)
                    .warnf(
                            "%s failed, since %s: %s",
                            work,
                            outage == Outage.AWAY ? "the database did not answer" : "a disk is full",
                            String.valueOf(cause).replace('\n', ' '));
        }
    }
}
