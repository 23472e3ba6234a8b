package org.fitxa.operation;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fitxa.threads.Daemons;
import org.jboss.logging.Logger;

/** The gauges of a {@link Backlog}. A database that hangs must not take the other metrics with it. */
final class BacklogMeters implements MeterBinder {
    private static final Logger LOG = Logger.getLogger(BacklogMeters.class);
    private static final int PATIENCE_SECONDS = 2;

    private final Supplier<Backlog> reader;
    private CompletableFuture<Optional<Backlog>> reading = CompletableFuture.completedFuture(Optional.empty());
    private volatile Optional<Backlog> latest = Optional.empty();

    BacklogMeters(Supplier<Backlog> reader) {
        this.reader = reader;
    }

    /** Reads once for all the gauges. While one reading hangs no other is begun. */
    synchronized void refresh() {
        if (reading.isDone()) {
            reading = CompletableFuture.supplyAsync(this::read, new Daemons("backlog")::start);
        }
        latest = reading.copy()
                .completeOnTimeout(Optional.empty(), PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private Optional<Backlog> read() {
        try {
            return Optional.of(reader.get());
        } catch (RuntimeException e) {
            LOG.debug("The backlog could not be read", e);
            return Optional.empty();
        }
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("fitxa.database.up", () -> latest.isPresent() ? 1 : 0)
                .description("Whether the database answered this scrape in time")
                .register(registry);
        String jobs = "Unfinished jobs";
        gauge("fitxa.jobs", jobs, Backlog::running).tag("state", "running").register(registry);
        gauge("fitxa.jobs", jobs, Backlog::failed).tag("state", "failed").register(registry);
        gauge("fitxa.jobs.overdue.seconds", "The longest wait of a job for its next step", Backlog::overdueSeconds)
                .register(registry);
        String queue = "Records that wait for a supervisor, or for their cataloguer";
        gauge("fitxa.review.records", queue, Backlog::pending)
                .tag("state", "pending")
                .register(registry);
        gauge("fitxa.review.records", queue, Backlog::returned)
                .tag("state", "returned")
                .register(registry);
    }

    private Gauge.Builder<?> gauge(String name, String description, Function<Backlog, Number> value) {
        return Gauge.builder(name, () -> latest.map(value).orElse(Double.NaN)).description(description);
    }
}
