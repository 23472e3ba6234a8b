package org.fitxa.exchange;

import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.fitxa.threads.Daemons;
import org.jspecify.annotations.Nullable;

/** Keeps one item ahead of its reader, on a thread of its own. A fault is thrown in the turn of the item that it spoilt. */
final class ReadAhead<T> implements AutoCloseable {
    /** It may be waiting on standard input when the program ends. */
    private final ExecutorService thread = Executors.newSingleThreadExecutor(new Daemons("read-ahead"));

    private final Iterator<T> source;
    private CompletableFuture<Optional<T>> coming;

    ReadAhead(Iterator<T> source) {
        this.source = source;
        coming = fetch();
    }

    private CompletableFuture<Optional<T>> fetch() {
        return CompletableFuture.supplyAsync(
                () -> source.hasNext() ? Optional.of(source.next()) : Optional.empty(), thread);
    }

    /** Null after the last. */
    @Nullable
    T next() {
        try {
            Optional<T> item = coming.join();
            if (item.isPresent()) {
                coming = fetch();
            }
            return item.orElse(null);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        thread.shutdown();
    }
}
