package org.fitxa.links;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;

/** Finds the groups of records that lead back to themselves, by Kosaraju's algorithm, without recursion. */
final class Cycles {
    record Arrow(int from, int to) {}

    private Cycles() {}

    /** Each group in the order of its numbers, and the groups in the order of their first. */
    static List<List<Integer>> among(Collection<Arrow> arrows) {
        Map<Integer, List<Integer>> forward = new HashMap<>();
        Map<Integer, List<Integer>> backward = new HashMap<>();
        for (Arrow arrow : arrows) {
            forward.computeIfAbsent(arrow.from(), key -> new ArrayList<>()).add(arrow.to());
            backward.computeIfAbsent(arrow.to(), key -> new ArrayList<>()).add(arrow.from());
        }
        Set<Integer> seen = new HashSet<>();
        List<Integer> finished = new ArrayList<>();
        forward.keySet().forEach(start -> finished.addAll(walk(start, forward, seen)));
        Collections.reverse(finished);
        seen.clear();
        List<List<Integer>> groups = new ArrayList<>();
        for (int start : finished) {
            List<Integer> group = walk(start, backward, seen);
            if (group.size() > 1
                    || (group.size() == 1
                            && forward.getOrDefault(start, List.of()).contains(start))) {
                groups.add(group.stream().sorted().toList());
            }
        }
        groups.sort(Comparator.comparing(group -> group.get(0)));
        return groups;
    }

    /** What can be reached from a start and was not seen before, each after all that it leads to. */
    private static List<Integer> walk(int start, Map<Integer, List<Integer>> next, Set<Integer> seen) {
        List<Integer> finished = new ArrayList<>();
        Deque<Map.Entry<Integer, Iterator<Integer>>> path = new ArrayDeque<>();
        IntConsumer enter = id -> {
            if (seen.add(id)) {
                path.push(Map.entry(id, next.getOrDefault(id, List.of()).iterator()));
            }
        };
        enter.accept(start);
        while (!path.isEmpty()) {
            Iterator<Integer> rest = path.getFirst().getValue();
            if (rest.hasNext()) {
                enter.accept(rest.next());
            } else {
                finished.add(path.pop().getKey());
            }
        }
        return finished;
    }
}
