package org.fitxa.accounts;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** Counts every refusal on this server. The security log leaves out repetitions, and so cannot give their rate. */
@Singleton
public class RefusedLogins {
    private final Map<Cause, LongAdder> counts = new ConcurrentHashMap<>();

    public enum Cause {
        /** Also an unknown or disabled login. */
        PASSWORD,
        /** Not even tried, after too many wrong ones. */
        PAUSED,
        TOKEN
    }

    public void note(Cause cause) {
        of(cause).increment();
    }

    public long count(Cause cause) {
        return of(cause).sum();
    }

    private LongAdder of(Cause cause) {
        return counts.computeIfAbsent(cause, first -> new LongAdder());
    }
}
