package org.fitxa.bench;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.locks.LockSupport;

/** The clock of a load run, and what its people met with. Times count once the warm-up is over, and faults throughout. */
final class Day {
    private final Instant counted;
    private final Instant end;
    private final Map<String, Timings> timings = new ConcurrentSkipListMap<>();
    private final Queue<String> faults = new ConcurrentLinkedQueue<>();

    private static final class Over extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Day(Duration warmUp, Duration length) {
        counted = Instant.now().plus(warmUp);
        end = counted.plus(length);
    }

    /** Starts someone who does the same work over and over until the day ends. */
    Thread person(Runnable work) {
        Thread thread = new Thread(() -> {
            while (Instant.now().isBefore(end)) {
                try {
                    work.run();
                } catch (Over e) {
                    return;
                } catch (AssertionError | RuntimeException e) {
                    faults.add(e.toString());
                }
            }
        });
        thread.start();
        return thread;
    }

    /** For about this long on average: between half as long and half as long again. */
    void pause(Random random, double seconds) {
        Duration pause = Duration.ofMillis((long) (1_000 * seconds * (0.5 + random.nextDouble())));
        if (Instant.now().plus(pause).isAfter(end)) {
            throw new Over();
        }
        LockSupport.parkNanos(pause.toNanos());
    }

    void time(String what, Runnable request) {
        if (Instant.now().isBefore(counted)) {
            request.run();
        } else {
            timings.computeIfAbsent(what, Timings::new).time(request);
        }
    }

    void print() {
        timings.values().forEach(Timings::print);
    }

    List<String> faults() {
        return List.copyOf(faults);
    }
}
