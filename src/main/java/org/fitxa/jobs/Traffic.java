package org.fitxa.jobs;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.LongAdder;

/** Counts this server's requests, so that jobs can leave the processor to the people who are waiting. */
@Singleton
public class Traffic {
    /** Requests a second. Up to so many, jobs run without a pause, and each as many again add a step's length to it. */
    private static final double QUIET = 25;

    private static final double MOST_STEPS = 3;
    private static final Duration LONGEST_REST = Duration.ofSeconds(5);

    private final LongAdder requests = new LongAdder();

    public void noteRequest() {
        requests.increment();
    }

    long requests() {
        return requests.sum();
    }

    /** How long to rest after a step during which so many requests came. */
    static Duration restAfter(Duration step, long requests) {
        double rate = requests * 1e9 / Math.max(1, step.toNanos());
        double steps = Math.min(MOST_STEPS, Math.max(0, rate / QUIET - 1));
        return Duration.ofNanos(Math.min(LONGEST_REST.toNanos(), Math.round(steps * step.toNanos())));
    }
}
