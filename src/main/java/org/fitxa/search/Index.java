package org.fitxa.search;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.LockObtainFailedException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fitxa.authority.Auto;
import org.fitxa.database.Contact;
import org.fitxa.database.Database;
import org.fitxa.database.DatabaseFailure;
import org.fitxa.database.Outage;
import org.fitxa.holdings.LocalHoldings;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** This server's copy of the catalogue for searching. It follows the feed, and is built again whenever it is in doubt. */
@Singleton
public class Index {
    private static final Logger LOG = Logger.getLogger(Index.class);
    private static final String REBUILD_MARK = "rebuild";
    private static final int IDLE_MILLIS = 100;
    private static final int AFTER_FAULT_MILLIS = 1_000;

    private final Database database;
    private final Auto auto;
    private final LocalHoldings local;
    private final JustWritten written;
    private final Path folder;
    private final FacetCounter facets = new FacetCounter();
    private final AtomicBoolean rebuildAsked = new AtomicBoolean();
    private final AtomicBoolean damaged = new AtomicBoolean();
    private final Thread thread = new Thread(this::follow, "index");
    private volatile @Nullable IndexFiles files;
    private volatile IndexState state = IndexState.CLOSED;
    private volatile boolean owesDeferred;
    private volatile boolean stopping;
    private volatile long caughtUp = System.nanoTime();
    private @Nullable Follower follower;
    private @Nullable Room awaited;
    private boolean searched;
    private boolean rebuilding;
    private boolean fresh;
    private String lastFault = "";

    Index(
            Database database,
            Auto auto,
            LocalHoldings local,
            JustWritten written,
            @ConfigProperty(name = "fitxa.index", defaultValue = "index") Path folder) {
        this.database = database;
        this.auto = auto;
        this.local = local;
        this.written = written;
        this.folder = folder;
    }

    /** Follows the feed in the background. A small catalogue is searchable by the time that this returns. */
    public void start() {
        searched = true;
        for (int i = 0; i < 3 && !state.whole(); i++) {
            step();
        }
        thread.start();
    }

    /** Follows the feed in the background for a command, in which nobody searches. */
    public void startUnsearched() {
        thread.start();
    }

    /** Stops following, after indexing all that has been committed. A server that has the files does so itself. */
    public void finish() {
        stopThread();
        while (step() == 0) {
            Thread.onSpinWait();
        }
    }

    public IndexState state() {
        return state;
    }

    /** How long ago it last had every change that had been committed. */
    public Duration lag() {
        return Duration.ofNanos(System.nanoTime() - caughtUp);
    }

    /** Indexes every title again, while searches go on. If the server stops first, it starts over afterwards. */
    public void rebuild() {
        try {
            Files.write(Files.createDirectories(folder).resolve(REBUILD_MARK), new byte[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        rebuildAsked.set(true);
    }

    /** Waits for the titles of a {@link Deferral}, as long as one may last. */
    void awaitDeferred() {
        Instant limit = Instant.now().plus(Deferral.LONGEST);
        while (owesDeferred
                && state.whole()
                && !state.full()
                && !stopping
                && Instant.now().isBefore(limit)) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(IDLE_MILLIS));
        }
    }

    FacetCounter facets() {
        return facets;
    }

    /** Answers {@code meanwhile} while there are no files to read. */
    <T> T read(IndexFiles.Reading<T> reading, T meanwhile) {
        IndexFiles open = files;
        try {
            return open == null ? meanwhile : open.read(reading);
        } catch (AlreadyClosedException e) {
            return meanwhile;
        } catch (IOException | UncheckedIOException | InternalError | IndexOutOfBoundsException e) {
            // A mapped file that was cut short or overwritten fails in any of these ways. Opening it again checks it.
            LOG.warn("The index could not be read", e);
            state = IndexState.CLOSED;
            damaged.set(true);
            return meanwhile;
        }
    }

    private void follow() {
        while (!stopping) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(step()));
        }
    }

    /** Answers how many milliseconds to wait before the next. */
    private synchronized int step() {
        if (Contact.outage().isPresent() || (awaited != null && !awaited.isWorthTrying())) {
            return IDLE_MILLIS;
        }
        awaited = null;
        try {
            if (damaged.getAndSet(false)) {
                close();
            }
            Follower current = follower == null ? open() : follower;
            if (rebuildAsked.get()) {
                current.rebuild();
                rebuildAsked.set(false);
                rebuilding = true;
            }
            long began = System.nanoTime();
            boolean more = current.step(rebuilding);
            if (!more) {
                caughtUp = began;
            }

            if (rebuilding && !more) {
                current.commit();
                Files.deleteIfExists(folder.resolve(REBUILD_MARK));
                rebuilding = false;
            }
            state = current.state();
            owesDeferred = current.owesDeferred();
            lastFault = "";
            return more && !current.isDeferring() ? 0 : IDLE_MILLIS;
        } catch (DatabaseFailure | LockObtainFailedException e) {
            LOG.debug("The index waits", e);
            return AFTER_FAULT_MILLIS;
        } catch (IOException | RuntimeException | InternalError e) {
            if (Outage.behind(e).equals(Optional.of(Outage.FULL))) {
                awaitRoom(e);
                return IDLE_MILLIS;
            }
            if (!e.toString().equals(lastFault)) {
                LOG.warnf("The index in %s is being built again: %s", folder, e);
            }
            lastFault = e.toString();
            // Files that were open may be sound as last committed, as when the disk was full for a while.
            int pause = fresh ? AFTER_FAULT_MILLIS : 0;
            fresh = follower == null || e instanceof Follower.Foreign;
            close();
            return pause;
        }
    }

    /** The files stay open, so that searches go on with what they last saw. They are sound as last committed. */
    private void awaitRoom(Throwable cause) {
        LOG.warnf("The index in %s waits, since its disk is full: %s", folder, cause);
        awaited = new Room(folder);
        state = (follower == null ? state : follower.state()).withoutRoom();
        follower = null;
    }

    private Follower open() throws IOException {
        close();
        IndexFiles opened = new IndexFiles(folder, fresh, facets);
        files = opened;
        follower = new Follower(opened, searched, database, auto, local, written);
        fresh = false;
        rebuilding = false;
        if (Files.exists(folder.resolve(REBUILD_MARK))) {
            rebuildAsked.set(true);
        }
        return follower;
    }

    private void close() {
        IndexFiles open = files;
        state = IndexState.CLOSED;
        files = null;
        follower = null;
        if (open != null) {
            open.close();
        }
    }

    /** Lucene's files do not survive an interrupt, so the thread is asked and waited for. */
    private void stopThread() {
        stopping = true;
        LockSupport.unpark(thread);
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** While the pool is still open, which it need not be when the bean is destroyed. */
    void stop(@Observes ShutdownEvent event) {
        stopThread();
        try {
            if (follower != null) {
                follower.commit();
            }
        } catch (IOException | UncheckedIOException | AlreadyClosedException e) {
            LOG.warn("The index was not saved, and will catch up at the next start", e);
        }
        close();
    }
}
