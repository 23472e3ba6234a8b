package org.fitxa.web.staff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;

/**
 * What turns one record into another: {@code remove} fields from {@code start} give way to {@code insert}. An item
 * there is a new field, or the index of an old one that only moves.
 */
public record Patch(String leader, int start, int remove, List<Object> insert) {
    public static Patch between(MarcRecord before, MarcRecord after) {
        List<Field> old = before.fields();
        List<Field> now = after.fields();
        int shortest = Math.min(old.size(), now.size());
        int start = 0;
        while (start < shortest && old.get(start).equals(now.get(start))) {
            start++;
        }
        int kept = 0;
        while (start + kept < shortest && old.get(old.size() - 1 - kept).equals(now.get(now.size() - 1 - kept))) {
            kept++;
        }
        Map<Field, Deque<Integer>> unused = new HashMap<>();
        for (int i = start; i < old.size() - kept; i++) {
            unused.computeIfAbsent(old.get(i), field -> new ArrayDeque<>()).add(i);
        }
        List<Object> insert = new ArrayList<>();
        for (Field field : now.subList(start, now.size() - kept)) {
            Deque<Integer> indexes = unused.get(field);
            insert.add(indexes == null || indexes.isEmpty() ? WireRecord.WireField.of(field) : indexes.remove());
        }
        return new Patch(after.leader().value(), start, old.size() - kept - start, insert);
    }
}
