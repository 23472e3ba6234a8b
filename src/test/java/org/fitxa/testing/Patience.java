package org.fitxa.testing;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for another process. The limit is there to end a hang, and says nothing about speed. */
public final class Patience {
    private static final Duration LIMIT = Duration.ofMinutes(Integer.getInteger("patience.minutes", 5));

    private Patience() {}

    public static void until(String what, BooleanSupplier done) {
        Instant deadline = Instant.now().plus(LIMIT);
        while (!done.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("Gave up waiting for " + what);
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }
}
