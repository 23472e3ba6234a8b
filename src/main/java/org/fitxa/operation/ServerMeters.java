package org.fitxa.operation;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.AgroalDataSourceMetrics;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.DiskSpaceMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.fitxa.accounts.RefusedLogins;
import org.fitxa.search.Index;
import org.fitxa.search.IndexState;

/** What is this server's own: its JVM, disk, connections, index and refused logins. All are read from memory. */
@Singleton
record ServerMeters(AgroalDataSource pool, Index index, RefusedLogins refused) {
    void bindTo(MeterRegistry registry, Path data) {
        List.of(
                        new JvmMemoryMetrics(),
                        new JvmGcMetrics(),
                        new JvmThreadMetrics(),
                        new ProcessorMetrics(),
                        new UptimeMetrics(),
                        new FileDescriptorMetrics(),
                        new DiskSpaceMetrics(data.toAbsolutePath().toFile()))
                .forEach(binder -> binder.bindTo(registry));
        bindPool(registry);
        gauge(
                registry,
                "fitxa.index.whole",
                "Whether every title is in the index",
                () -> index.state().whole() ? 1 : 0);
        gauge(
                registry,
                "fitxa.index.lag.seconds",
                "Since the index last had every change",
                () -> index.lag().toMillis() / 1e3);
        gauge(registry, "fitxa.index.backlog.titles", "Titles that wait to be indexed", () -> {
            IndexState state = index.state();
            return state.total() - state.done();
        });
        for (RefusedLogins.Cause cause : RefusedLogins.Cause.values()) {
            FunctionCounter.builder("fitxa.logins.refused", refused, counts -> (double) counts.count(cause))
                    .description("Passwords and tokens that this server refused")
                    .tag("cause", cause.name().toLowerCase(Locale.ROOT))
                    .register(registry);
        }
    }

    private void bindPool(MeterRegistry registry) {
        pool.getConfiguration().setMetricsEnabled(true);
        AgroalDataSourceMetrics counts = pool.getMetrics();
        int most = pool.getConfiguration().connectionPoolConfiguration().maxSize();
        gauge(registry, "fitxa.pool.max", "The most database connections", () -> most);
        gauge(registry, "fitxa.pool.active", "Database connections in use", counts::activeCount);
        gauge(registry, "fitxa.pool.idle", "Database connections that are open and free", counts::availableCount);
        gauge(registry, "fitxa.pool.waiting", "Threads that wait for a database connection", counts::awaitingCount);
    }

    private static void gauge(MeterRegistry registry, String name, String description, Supplier<Number> value) {
        Gauge.builder(name, value).description(description).register(registry);
    }
}
