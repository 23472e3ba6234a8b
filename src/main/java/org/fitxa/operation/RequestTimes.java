package org.fitxa.operation;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Counts and times requests, once somebody wants metrics. No label holds anything that a visitor can choose. */
@Singleton
public class RequestTimes {
    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");
    private static final Duration[] BUCKETS = LongStream.of(10, 25, 100, 300, 1_000, 3_000, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final Map<Series, Timer> timers = new ConcurrentHashMap<>();
    private volatile @Nullable MeterRegistry registry;

    private record Series(String method, String route, int status) {}

    void keepIn(MeterRegistry wanted) {
        registry = wanted;
    }

    /** {@code route} is a route's pattern, never the path that was asked for. */
    public void record(String method, String route, int status, Duration time) {
        MeterRegistry kept = registry;
        if (kept != null) {
            timers.computeIfAbsent(
                            new Series(METHODS.contains(method) ? method : "other", route, status),
                            series -> Timer.builder("http.server.requests")
                                    .description("Requests, from their first line to the end of the reply")
                                    .tags("method", series.method, "uri", series.route, "status", "" + series.status)
                                    .serviceLevelObjectives(BUCKETS)
                                    .register(kept))
                    .record(time);
        }
    }
}
