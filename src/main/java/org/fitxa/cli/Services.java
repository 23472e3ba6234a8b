package org.fitxa.cli;

import io.quarkus.arc.Arc;
import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.fitxa.accounts.Accounts;
import org.fitxa.authority.Genres;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.database.Installation;
import org.fitxa.exchange.Exporter;
import org.fitxa.exchange.Importer;
import org.fitxa.jobs.Worker;
import org.fitxa.search.Index;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/** The beans that commands work with, once Quarkus has started. */
@Singleton
@Unremovable
record Services(
        Installation installation,
        Accounts accounts,
        Catalogue catalogue,
        Importer importer,
        Exporter exporter,
        Genres genres,
        Worker worker,
        Index index) {
    private static final AtomicReference<Runnable> PENDING = new AtomicReference<>(() -> {});

    @FunctionalInterface
    interface Work {
        /** Answers the exit status. */
        int run(Services services) throws IOException;
    }

    /** Starts Quarkus, does the work, and stops Quarkus. What the work throws is thrown here, and is not logged. */
    static int run(Work work) throws Exception {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        PENDING.set(() -> {
            try {
                status.complete(work.run(Arc.container().select(Services.class).get()));
            } catch (IOException | RuntimeException e) {
                status.completeExceptionally(e);
            }
        });
        Quarkus.run(Application.class, (code, cause) -> status.completeExceptionally(notStarted(cause)));
        try {
            return status.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Exception cause ? cause : e;
        }
    }

    private static Failure notStarted(@Nullable Throwable thrown) {
        Throwable cause = thrown;
        while (cause != null && !(cause instanceof Failure) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause instanceof Failure failure
                ? failure
                : new Failure(Message.of("cli.notStarted", String.valueOf(cause)));
    }

    public static final class Application implements QuarkusApplication {
        @Override
        public int run(String... arguments) {
            Objects.requireNonNull(PENDING.get()).run();
            return Exit.DONE;
        }
    }
}
