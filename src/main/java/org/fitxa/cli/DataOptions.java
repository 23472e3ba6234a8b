package org.fitxa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.fitxa.catalogue.Practice;
import org.fitxa.database.DatabaseAddress;
import org.fitxa.database.EmbeddedDatabase;
import org.fitxa.database.Installation;
import org.fitxa.database.Versions;
import org.fitxa.database.Watch;
import org.fitxa.profile.Profile;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Opens the installation that a command works on, and closes it afterwards, also when the process is told to end.
 * Unless told otherwise, it uses the profile that the installation last served.
 */
final class DataOptions {
    private static final String LISTENS = "quarkus.http.host-enabled";
    private static final Duration STOP_PATIENCE = Duration.ofMinutes(2);

    @Option(names = "--data", paramLabel = "DIR", description = "${bundle:help.data}")
    Path data = Path.of("fitxa-data");

    @Mixin
    ProfileOption profile = new ProfileOption();

    /** Runs work without listening. */
    int run(Terminal terminal, Services.Work work) throws Exception {
        return run(terminal, Map.of(LISTENS, "false"), null, work);
    }

    /** As {@link #run(Terminal, Services.Work)}, without starting Hibernate, which records have no need of. */
    int runOnRecords(Terminal terminal, Services.Work work) throws Exception {
        return run(
                terminal,
                Map.of(
                        LISTENS,
                        "false",
                        "quarkus.hibernate-orm.active",
                        "false",
                        "quarkus.smallrye-openapi.enabled",
                        "false"),
                null,
                work);
    }

    /** {@code beforeListening} may refuse the database. */
    int serve(
            Terminal terminal,
            Map<String, String> settings,
            Consumer<DatabaseAddress> beforeListening,
            Services.Work work)
            throws Exception {
        return run(terminal, settings, beforeListening, work);
    }

    private Path index() {
        return data.resolve("index");
    }

    /** Whether a server will search from this folder. A command beside an external database may run anywhere. */
    boolean keepsIndex(Terminal terminal) {
        return DatabaseAddress.external(terminal.environment()).isEmpty() || Files.exists(index());
    }

    /** A name for a new file in the data folder. */
    Path fresh(String stem, String extension) throws IOException {
        return Files.createDirectories(data)
                .resolve(stem + "-" + Instant.now().toString().replace(':', '-') + "." + extension);
    }

    /** An empty export from a mistyped folder would look like an empty catalogue. */
    void requireExisting(Terminal terminal) {
        if (DatabaseAddress.external(terminal.environment()).isEmpty() && !EmbeddedDatabase.exists(data)) {
            throw new Failure(Message.of("cli.noData", data));
        }
    }

    @SuppressWarnings("try")
    private int run(
            Terminal terminal,
            Map<String, String> settings,
            @Nullable Consumer<DatabaseAddress> beforeListening,
            Services.Work work)
            throws Exception {
        boolean serves = beforeListening != null;
        Optional<String> chosen = profile.chosen(terminal);
        String labels = ProfileOption.labels(terminal);
        chosen.ifPresent(name -> Practice.load(name, labels));
        Optional<DatabaseAddress> external = DatabaseAddress.external(terminal.environment());
        external.ifPresent(DatabaseAddress::verify);
        WarmUp.application();
        WarmUp.profile(chosen.orElse(Profile.DEFAULT), labels);

        CountDownLatch closed = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> await(closed)));
        try (EmbeddedDatabase embedded = external.isPresent() ? null : EmbeddedDatabase.open(data);
                Watch watch = serves ? watch(external, embedded) : null) {
            DatabaseAddress address = embedded == null ? external.orElseThrow() : embedded.address();
            Versions.check(address);
            if (beforeListening != null) {
                beforeListening.accept(address);
            }
            String name = chosen.or(() -> Installation.before(address, Installation.PROFILE))
                    .orElse(Profile.DEFAULT);
            // Any other profile may have a mistake, which is told before the database is migrated.
            if (!name.equals(Profile.DEFAULT)) {
                Practice.load(name, labels);
            }

            System.getProperties().putAll(address.quarkusSettings());
            System.getProperties().putAll(settings);
            System.getProperties()
                    .putAll(Map.of("fitxa.profile", name, "fitxa.labels", labels, "fitxa.index", index().toString()));
            return Services.run(services -> {
                if (serves) {
                    services.installation().set(Installation.PROFILE, name);
                    services.genres().install();
                    services.worker().start();
                    services.index().start();
                }
                int status = work.run(services);
                if (embedded != null && !serves) {
                    embedded.prepareToStop();
                }
                return status;
            });
        } finally {
            closed.countDown();
        }
    }

    private Watch watch(Optional<DatabaseAddress> external, @Nullable EmbeddedDatabase embedded) throws IOException {
        return embedded == null ? new Watch(external.orElseThrow(), null) : new Watch(embedded.address(), data);
    }

    private static void await(CountDownLatch closed) {
        try {
            closed.await(STOP_PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
