package org.fitxa.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The times that one kind of request took. */
public final class Timings {
    private final String what;
    private final List<Double> milliseconds = Collections.synchronizedList(new ArrayList<>());

    public Timings(String what) {
        this.what = what;
    }

    /** Prints the times of {@code runs} runs, after as many to warm up. Each is given its number, so that no two ask the same. */
    static void measure(String what, int runs, IntConsumer run) {
        IntStream.range(0, runs).forEach(run);
        Timings timings = new Timings(what);
        IntStream.range(runs, 2 * runs).forEach(i -> timings.time(() -> run.accept(i)));
        timings.print();
    }

    public void time(Runnable work) {
        long start = System.nanoTime();
        work.run();
        add((System.nanoTime() - start) / 1e6);
    }

    public void add(double time) {
        milliseconds.add(time);
    }

    public void print() {
        List<Double> sorted = milliseconds.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%-48s p50 %7.1f ms   p95 %7.1f ms   max %7.1f ms   n %d%n",
                what,
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 95 / 100),
                sorted.get(sorted.size() - 1),
                sorted.size());
    }
}
