package org.fitxa.web.opac;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fitxa.holdings.statements.Coverage;

/** The years from {@code first} to {@code last} as a scale of percentages, on which libraries' runs are drawn. */
public record Timeline(int first, int last) {
    /** More labels would collide on a phone. */
    private static final int MOST_TICKS = 6;

    private static final List<Integer> STEPS = List.of(1, 2, 5, 10, 20, 50, 100, 200);

    public record Bar(String x, String width, boolean whole, String years) {}

    public record Tick(String x, int year) {}

    /** The shortest one that shows them all, if they have any years. */
    static Optional<Timeline> spanning(List<Coverage> coverages) {
        return coverages.stream()
                .flatMap(coverage -> coverage.runs().stream())
                .map(run -> new Timeline(run.first(), run.last()))
                .reduce((one, other) ->
                        new Timeline(Math.min(one.first(), other.first()), Math.max(one.last(), other.last())));
    }

    List<Bar> bars(Coverage coverage) {
        return coverage.runs().stream()
                .map(run -> new Bar(
                        percent(run.first() - first),
                        percent(run.last() - run.first() + 1),
                        run.whole(),
                        run.toString()))
                .toList();
    }

    /** The middle of a year, if it is on the scale. */
    Optional<Tick> at(int year) {
        return year < first || year > last
                ? Optional.empty()
                : Optional.of(new Tick(percent(year - first + 0.5), year));
    }

    public List<Tick> ticks() {
        int step = STEPS.stream()
                .filter(each -> (last - first) / each < MOST_TICKS)
                .findFirst()
                .orElseThrow();
        return IntStream.rangeClosed(first, last)
                .filter(year -> year % step == 0)
                .boxed()
                .flatMap(year -> at(year).stream())
                .toList();
    }

    private String percent(double years) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * years / (last - first + 1));
    }
}
