package org.fitxa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.fitxa.database.DatabaseAddress;
import org.fitxa.database.DatabaseFailure;
import org.fitxa.database.EmbeddedDatabase;
import org.fitxa.database.LongTransaction;
import org.fitxa.database.Versions;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Opens an installation's database without starting the application, and so without migrating it. */
final class WholeDatabase {
    private static final Duration STOP_PATIENCE = Duration.ofMinutes(2);

    /** Two files of PostgreSQL's log. */
    private static final long LEAST_ROOM = 32L << 20;

    @Option(names = "--data", paramLabel = "DIR", description = "${bundle:help.data}")
    Path data = Path.of("fitxa-data");

    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean stopping;
    private volatile @Nullable LongTransaction running;

    @FunctionalInterface
    interface Work {
        /** Answers the exit status. */
        int run(LongTransaction database) throws IOException;
    }

    void requireExisting(Terminal terminal) {
        if (DatabaseAddress.external(terminal.environment()).isEmpty() && !EmbeddedDatabase.exists(data)) {
            throw new Failure(Message.of("cli.noData", data));
        }
    }

    int run(Terminal terminal, Work work) throws IOException {
        // Until Quarkus sets the levels every one is on, and the driver would make a log record of each row.
        Logger.getLogger("").setLevel(Level.WARNING);
        Optional<DatabaseAddress> external = DatabaseAddress.external(terminal.environment());
        external.ifPresent(DatabaseAddress::verify);
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        try (EmbeddedDatabase embedded = external.isPresent() ? null : EmbeddedDatabase.open(data)) {
            DatabaseAddress address = embedded == null ? external.orElseThrow() : embedded.address();
            Versions.check(address);
            try (LongTransaction database = LongTransaction.open(address)) {
                running = database;
                if (!stopping) {
                    return work.run(database);
                }
            } catch (DatabaseFailure e) {
                if (!stopping) {
                    throw embedded == null ? e : explained(e, address);
                }
            }
            terminal.say(Message.of("backup.interrupted"));
            return Exit.COULD_NOT_RUN;
        } finally {
            closed.countDown();
        }
    }

    /** A PostgreSQL that has no room for its log drops every connection without a word, and starts again. */
    private RuntimeException explained(DatabaseFailure failure, DatabaseAddress embedded) throws IOException {
        boolean full = Files.getFileStore(data).getUsableSpace() < LEAST_ROOM;
        LongTransaction.awaitRecovery(embedded);
        return full ? new Failure(Message.of("backup.diskFull", data), failure) : failure;
    }

    /** A process that is told to end gives up the work, and still stops the PostgreSQL that it started. */
    private void stop() {
        stopping = true;
        try {
            Optional.ofNullable(running).ifPresent(LongTransaction::abort);
            closed.await(STOP_PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
