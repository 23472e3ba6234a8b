package org.fitxa.web.opac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.links.TitleHistory;
import org.fitxa.links.TitleHistory.Succession;
import org.fitxa.links.TitleHistory.Title;

/** Sorts the titles of a history into rows, each below those that it comes from. A step that closes a cycle is ignored. */
final class Generations {
    private final TitleHistory history;
    private final Map<Title, Integer> rows = new HashMap<>();
    private final List<Succession> downward = new ArrayList<>();

    private Generations(TitleHistory history) {
        this.history = history;
    }

    static List<List<Title>> of(TitleHistory history) {
        return new Generations(history).sorted();
    }

    private List<List<Title>> sorted() {
        // Absorptions and returns to an old title come last, and so are the steps that point upwards.
        history.successions().stream()
                .sorted(Comparator.comparing(Succession::step)
                        .thenComparing(each -> each.earlier().years())
                        .thenComparing(each -> each.earlier().id()))
                .filter(each -> !reaches(each.later(), each.earlier(), new HashSet<>()))
                .forEachOrdered(downward::add);
        history.titles().forEach(this::row);
        // A title with no past stands just above what it became.
        for (Title title : history.titles()) {
            if (earlier(title).findAny().isEmpty()) {
                later(title).mapToInt(this::row).min().ifPresent(next -> rows.put(title, next - 1));
            }
        }
        Map<Integer, List<Title>> byRow = history.titles().stream()
                .sorted(Comparator.comparing((Title title) -> title.id() == 0)
                        .thenComparing(Title::id)
                        .thenComparing(Title::name))
                .collect(Collectors.groupingBy(this::row, TreeMap::new, Collectors.toCollection(ArrayList::new)));
        // Each title keeps near those that it comes from, so that few lines cross.
        Map<Title, Double> places = new HashMap<>();
        for (List<Title> row : byRow.values()) {
            row.sort(Comparator.comparingDouble(title -> earlier(title)
                    .mapToDouble(each -> places.getOrDefault(each, 0.0))
                    .average()
                    .orElse(Double.MAX_VALUE)));
            row.forEach(title -> places.put(title, row.indexOf(title) - row.size() / 2.0));
        }
        return List.copyOf(byRow.values());
    }

    private boolean reaches(Title from, Title to, Set<Title> seen) {
        return from.equals(to) || (seen.add(from) && later(from).anyMatch(next -> reaches(next, to, seen)));
    }

    private int row(Title title) {
        Integer row = rows.get(title);
        if (row == null) {
            row = earlier(title).mapToInt(this::row).max().orElse(-1) + 1;
            rows.put(title, row);
        }
        return row;
    }

    private Stream<Title> earlier(Title title) {
        return downward.stream().filter(each -> each.later().equals(title)).map(Succession::earlier);
    }

    private Stream<Title> later(Title title) {
        return downward.stream().filter(each -> each.earlier().equals(title)).map(Succession::later);
    }
}
