package org.fitxa.web.desk;

import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.authority.Coverage;
import org.fitxa.catalogue.State;
import org.fitxa.review.Age;
import org.fitxa.review.Facet;
import org.fitxa.review.Filter;
import org.fitxa.review.Quality;
import org.fitxa.review.Standing;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Works out the charts of the quality page. Their filters have a state, and may have a library and a module. */
@Singleton
public class Figures {
    static final List<String> CHARTS = List.of("states", "age", "waiting", "modules", "twins", "rules", "libraries");

    private static final Text RECORDS = Message.of("review.records");
    private static final Text FAULTY = Message.of("review.withErrors");

    private final Quality quality;
    private final Names names;
    private final Coverage coverage;

    Figures(Quality quality, Names names, Coverage coverage) {
        this.coverage = coverage;
        this.quality = quality;
        this.names = names;
    }

    Chart chart(String id, Filter filter) {
        Filter queue = filter.with(Facet.STATE, State.PENDING.id());
        return switch (id) {
            case "states" -> new Chart(id, RECORDS, null, states(filter));
            case "age" -> new Chart(id, RECORDS, null, ages(queue));
            case "waiting" ->
                new Chart(id, RECORDS, null, all(quality.libraries(queue), queue, Facet.LIBRARY, libraries()));
            case "rules" -> new Chart(id, RECORDS, null, all(quality.rules(filter), filter, Facet.RULE, names::rule));
            case "libraries" ->
                new Chart(id, FAULTY, RECORDS, faulty(quality.libraries(filter), filter, Facet.LIBRARY, libraries()));
            case "modules" ->
                new Chart(id, FAULTY, RECORDS, faulty(quality.modules(filter), filter, Facet.MODULE, names::module));
            case "twins" -> new Chart(id, Message.of("review.withoutTwin"), Message.of("review.authorities"), twins());
            default -> throw new NotFoundException();
        };
    }

    /** Of all AUTO, since an authority belongs to no one library or module. */
    private List<Chart.Bar> twins() {
        return coverage.twins().stream()
                .map(share -> new Chart.Bar(
                        share.type(),
                        share.label(),
                        share.total() - share.twinned(),
                        share.total(),
                        "/staff/auto/lists/no-twin?type=" + share.type()))
                .toList();
    }

    private List<Chart.Bar> states(Filter filter) {
        Map<String, Long> counts = quality.states(filter.with(Facet.STATE, Facet.ALL)).stream()
                .collect(Collectors.toMap(Quality.Count::key, Quality.Count::records));
        return Stream.of(State.PENDING, State.RETURNED, State.VALIDATED)
                .map(state -> new Chart.Bar(
                        "",
                        Message.of("review.state." + state.id()),
                        counts.getOrDefault(state.id(), 0L),
                        0,
                        link(filter.with(Facet.STATE, state.id()))))
                .toList();
    }

    private List<Chart.Bar> ages(Filter queue) {
        Iterator<Long> counts = quality.ages(queue).iterator();
        return Age.BANDS.stream()
                .map(age -> new Chart.Bar("", age.label(), counts.next(), 0, link(queue.with(Facet.AGE, age.id()))))
                .toList();
    }

    private Function<String, Text> libraries() {
        Map<String, String> known = quality.libraryNames();
        return code -> code.equals(Standing.UNKNOWN)
                ? Message.of("review.noLibrary")
                : Names.plain(known.getOrDefault(code, ""));
    }

    private static List<Chart.Bar> all(
            List<Quality.Count> counts, Filter filter, Facet facet, Function<String, Text> label) {
        return counts.stream()
                .sorted(Comparator.comparingLong(Quality.Count::records).reversed())
                .map(count -> new Chart.Bar(
                        count.key(),
                        label.apply(count.key()),
                        count.records(),
                        0,
                        link(filter.with(facet, count.key()))))
                .toList();
    }

    private static List<Chart.Bar> faulty(
            List<Quality.Count> counts, Filter filter, Facet facet, Function<String, Text> label) {
        return counts.stream()
                .map(count -> new Chart.Bar(
                        facet == Facet.MODULE ? "" : count.key(),
                        label.apply(count.key()),
                        count.faulty(),
                        count.records(),
                        link(filter.with(facet, count.key()).with(Facet.FINDINGS, "errors"))))
                .toList();
    }

    private static String link(Filter filter) {
        return QueuePages.PATH + "?" + filter.query();
    }
}
