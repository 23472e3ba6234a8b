package org.fitxa.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Works on items on every core, and hands the results to the calling thread in the order of the items. */
final class InOrder<T, R> implements AutoCloseable {
    /** In bytes of input. Enough to hide the cost of a hand-over. */
    private static final long BATCH = 16 << 10;

    /** With these, the memory held depends on neither the input nor the machine. */
    private static final long MOST_WAITING = 16 * BATCH;

    private static final int MOST_THREADS = 8;

    private final ExecutorService threads =
            Executors.newFixedThreadPool(Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS));
    private final Deque<Batch<R>> waiting = new ArrayDeque<>();
    private final Function<T, R> work;
    private final Receiver<R> receiver;
    private List<T> items = new ArrayList<>();
    private long itemsSize;
    private long waitingSize;

    @FunctionalInterface
    interface Receiver<R> {
        void accept(R result) throws IOException;
    }

    private record Batch<R>(CompletableFuture<List<R>> results, long size) {}

    InOrder(Function<T, R> work, Receiver<R> receiver) {
        this.work = work;
        this.receiver = receiver;
    }

    void add(T item, long size) throws IOException {
        items.add(item);
        itemsSize += size;
        if (itemsSize >= BATCH) {
            submit();
            while (waitingSize > MOST_WAITING) {
                deliver();
            }
        }
    }

    /** Waits for all that was added. */
    void finish() throws IOException {
        submit();
        while (!waiting.isEmpty()) {
            deliver();
        }
    }

    private void submit() {
        List<T> batch = items;
        waiting.add(new Batch<>(
                CompletableFuture.supplyAsync(() -> batch.stream().map(work).toList(), threads), itemsSize));
        waitingSize += itemsSize;
        items = new ArrayList<>();
        itemsSize = 0;
    }

    private void deliver() throws IOException {
        Batch<R> batch = waiting.remove();
        waitingSize -= batch.size();
        try {
            for (R result : batch.results().join()) {
                receiver.accept(result);
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
