package org.fitxa.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.store.AlreadyClosedException;
import org.fitxa.authority.Auto;
import org.fitxa.authority.Propagation;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.holdings.LocalHoldings;
import org.fitxa.text.Language;
import org.jboss.logging.Logger;

/** Brings open index files up to date with the catalogue, a short step at a time. */
final class Follower {
    /** Small enough that a save made during a rebuild waits only a moment. */
    private static final int TITLES_PER_STEP = 1_000;

    private static final Duration BETWEEN_REFRESHES = Duration.ofSeconds(2);
    private static final Duration BETWEEN_COMMITS = Duration.ofMinutes(1);
    private static final Duration BETWEEN_PRUNINGS = Duration.ofHours(6);

    private final IndexFiles files;
    private final boolean searched;
    private final Database database;
    private final Auto auto;
    private final LocalHoldings local;
    private final JustWritten written;
    private final String version;
    private final BitSet backlog = new BitSet();
    private final Deferral deferral = new Deferral(Runtime.getRuntime().availableProcessors());
    private ChangeFeed.Position position;
    private int left;
    private int total;
    private boolean whole;
    private boolean deferring;
    private boolean unseen = true;

    /** Whether a person has made one of the changes that are unseen. */
    private boolean awaited;

    private Instant refreshed = Instant.EPOCH;
    private Instant committed = Instant.EPOCH;
    private Instant pruned = Instant.EPOCH;

    /** The files were written from another catalogue, by another version, or were left half built. */
    static final class Foreign extends IOException {
        private static final long serialVersionUID = 1L;

        Foreign() {
            super("It is not this catalogue's, or not whole");
        }
    }

    /**
     * Unless it is {@code searched}, nothing is made visible before the commit, which spares many small segments, and
     * a backlog is worked off on every core.
     */
    Follower(IndexFiles files, boolean searched, Database database, Auto auto, LocalHoldings local, JustWritten written)
            throws Foreign {
        this.searched = searched;
        this.files = files;
        this.database = database;
        this.auto = auto;
        this.local = local;
        this.written = written;
        version = Schema.VERSION + " " + auto.practice().profile().label().in(Language.EN);
        ChangeFeed.Position now = database.transaction(ChangeFeed::now);
        Optional<ChangeFeed.Position> kept = files.position(version).filter(now::follows);
        if (kept.isEmpty() && !files.isEmpty()) {
            throw new Foreign();
        }
        position = kept.orElse(now);
        whole = kept.isPresent();
        if (!whole) {
            rebuild();
        }
    }

    /** Indexes every title again. Each stays findable until its turn comes. */
    void rebuild() {
        database.run(sql -> sql.each("select id from record where kind = 'bibs'", row -> row.getInt(1), backlog::set));
        left = backlog.cardinality();
        total = left;
    }

    IndexState state() {
        return new IndexState(whole, total - left, total);
    }

    /** Whether the last step left the backlog alone. */
    boolean isDeferring() {
        return deferring;
    }

    boolean owesDeferred() {
        return deferral.isOwed();
    }

    /** Answers whether a backlog is left. A first build, or a {@code rebuilding} that was asked for, is not put off. */
    boolean step(boolean rebuilding) throws IOException {
        files.requireFolder();
        boolean mayDefer = searched && whole && !rebuilding && deferral.isAllowed(Instant.now());
        Set<Integer> changed = new HashSet<>();
        ChangeFeed.Position now = database.transaction(sql -> {
            ChangeFeed.Position reached = ChangeFeed.now(sql);
            deferring = mayDefer && Propagation.isUnderWay(sql);
            ChangeFeed.between(sql, position, reached, each -> {
                if (changed.size() < TITLES_PER_STEP && !(deferring && each.inBulk())) {
                    changed.add(each.title());
                    awaited |= !each.inBulk();
                } else {
                    postpone(each.title());
                }
            });
            return reached;
        });
        if (!now.follows(position)) {
            throw new Foreign();
        }
        index(changed.stream().mapToInt(Integer::intValue).toArray(), !searched && left > 0);
        position = now;
        if (awaited) {
            refresh();
        }
        if (left > 0 && deferring) {
            deferral.putOff(Instant.now());
        } else if (left > 0) {
            workOffBacklog();
        }
        // Each refresh writes a segment, and many small ones cost more than indexing their titles.
        if (unseen && isOver(BETWEEN_REFRESHES, refreshed)) {
            refresh();
        }
        if (left == 0) {
            rest();
        }
        return left > 0;
    }

    private void postpone(int id) {
        if (!backlog.get(id)) {
            backlog.set(id);
            left++;
            total++;
        }
    }

    /** The newest titles first, since they are the most asked for. */
    private void workOffBacklog() throws IOException {
        int[] ids = IntStream.iterate(backlog.length() - 1, id -> id >= 0, id -> backlog.previousSetBit(id - 1))
                .limit(TITLES_PER_STEP)
                .toArray();
        index(ids, !searched);
        IntStream.of(ids).forEach(backlog::clear);
        left -= ids.length;
    }

    private void rest() throws IOException {
        if (unseen && (!whole || total > 0)) {
            refresh();
        }
        if (!whole || isOver(BETWEEN_COMMITS, committed)) {
            commit();
        }
        whole = true;
        total = 0;
        deferral.settle();
        if (isOver(BETWEEN_PRUNINGS, pruned)) {
            database.run(ChangeFeed::prune);
            pruned = Instant.now();
        }
    }

    /** What a backlog interrupted is read from the feed again at the next start. */
    void commit() throws IOException {
        if (left == 0) {
            if (!searched) {
                files.flushSideBySide();
            }
            files.commit(version, position);
            committed = Instant.now();
        }
    }

    private void refresh() throws IOException {
        if (searched) {
            files.refresh();
        }
        refreshed = Instant.now();
        unseen = false;
        awaited = false;
    }

    private static boolean isOver(Duration pause, Instant since) {
        return since.plus(pause).isBefore(Instant.now());
    }

    private void index(int[] ids, boolean inParallel) {
        if (ids.length == 0) {
            return;
        }
        files.fitBuffer();
        List<StoredRecord> titles = new ArrayList<>();
        Surroundings around = database.transaction(sql -> {
            titles.addAll(written.current(sql, ids));
            return new Surroundings(sql, titles);
        });
        (inParallel ? titles.parallelStream() : titles.stream()).forEach(title -> put(title, around));
        unseen = true;
    }

    /** One title that cannot be indexed must not keep the rest from being found. */
    private void put(StoredRecord title, Surroundings around) {
        try {
            if (title.deleted()) {
                files.remove(title.id());
            } else {
                files.put(title.id(), new TitleDocument(title, auto, around, local));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (AlreadyClosedException e) {
            throw e;
        } catch (RuntimeException e) {
            Logger.getLogger(Follower.class).errorf(e, "Title %s could not be indexed", title.titn());
        }
    }
}
