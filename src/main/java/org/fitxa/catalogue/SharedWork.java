package org.fitxa.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A function of every item of a list. Other cores may start on it, and whoever asks for the results does the rest. */
final class SharedWork<T, R> {
    private final List<T> items;
    private final Function<T, R> work;
    private final AtomicReferenceArray<R> results;
    private final AtomicInteger taken = new AtomicInteger();
    private final List<ForkJoinTask<?>> helpers = new ArrayList<>();

    SharedWork(List<T> items, Function<T, R> work) {
        this.items = items;
        this.work = work;
        results = new AtomicReferenceArray<>(items.size());
    }

    void startOnOtherCores() {
        for (int i = 0; i < ForkJoinPool.getCommonPoolParallelism(); i++) {
            helpers.add(ForkJoinTask.adapt(this::workOff).fork());
        }
    }

    private void workOff() {
        for (int i = taken.getAndIncrement(); i < items.size(); i = taken.getAndIncrement()) {
            results.set(i, work.apply(items.get(i)));
        }
    }

    List<R> results() {
        workOff();
        helpers.forEach(ForkJoinTask::join);
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }
}
