package org.fitxa.editing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.rules.Context;
import org.fitxa.rules.Finding;
import org.fitxa.rules.Repair;
import org.fitxa.rules.Rules;
import org.jspecify.annotations.Nullable;

/**
 * Fills in the codes that follow from a record's text, by making the repairs of the rules that the profile lists under
 * {@code follows}. It never changes typed text, nor a code that the cataloguer has set.
 */
public final class Follower {
    private static final int MOST_REPAIRS = 30;

    private final Rules rules;
    private final CataloguingModule module;
    private final Context context;
    private final Set<String> following;

    public record Result(MarcRecord record, Following memory) {}

    public Follower(Rules rules, CataloguingModule module, Context context) {
        this.rules = rules;
        this.module = module;
        this.context = context;
        following = module.sections("follows").stream()
                .flatMap(ids -> ids.words().stream())
                .collect(Collectors.toSet());
    }

    /** For a stored record: nothing changes, and what disagrees with the text counts as overridden. */
    public Result open(MarcRecord record) {
        Map<String, String> held = changes(record, derive(record, new HashMap<>()));
        return new Result(record, new Following(Slots.read(module, record), held, Map.of(), List.of()));
    }

    public Result follow(MarcRecord record, Following memory) {
        Map<String, String> held = held(record, memory);
        Map<String, String> was = new HashMap<>(memory.was());
        was.keySet().removeIf(held::containsKey);
        // Starting from what was typed lets a code go back when its text goes.
        MarcRecord typed = Slots.write(module, record, was);
        typed = typed.withFields(typed.fields().stream()
                .filter(field -> !memory.added().contains(name(field)))
                .toList());
        MarcRecord derived = derive(typed, held);
        Map<String, String> before = new HashMap<>(Slots.read(module, typed));
        before.keySet().retainAll(changes(typed, derived).keySet());
        List<String> added = addedFields(typed, derived);
        Map<String, String> codes = Slots.read(module, derived);
        // The same fields as last time stay where the cataloguer has them.
        boolean same = Set.copyOf(added).equals(Set.copyOf(memory.added()));
        return new Result(
                same ? Slots.write(module, record, codes) : derived, new Following(codes, held, before, added));
    }

    private Map<String, String> held(MarcRecord record, Following memory) {
        Map<String, String> held = new HashMap<>(memory.held());
        Slots.read(module, record).forEach((slot, value) -> {
            if (value.equals(memory.seen().getOrDefault(slot, value))) {
                return;
            }
            // Typing what the rules would have put there gives the code back to them.
            if (value.equals(held.get(slot))) {
                held.remove(slot);
            } else {
                held.put(slot, "");
            }
        });
        Set<String> present = record.fields().stream().map(Follower::name).collect(Collectors.toSet());
        memory.added().stream().filter(field -> !present.contains(field)).forEach(field -> held.put(field, ""));
        return held;
    }

    private MarcRecord derive(MarcRecord start, Map<String, String> held) {
        MarcRecord current = start;
        for (int i = 0; i < MOST_REPAIRS && !following.isEmpty(); i++) {
            MarcRecord next = firstRepair(current, held);
            if (next == null) {
                break;
            }
            current = next;
        }
        return current;
    }

    private @Nullable MarcRecord firstRepair(MarcRecord record, Map<String, String> held) {
        for (Finding finding : rules.check(module, record, context, following)) {
            Repair repair = finding.repair();
            if (repair == null) {
                continue;
            }
            MarcRecord repaired = repair.apply(record);
            Map<String, String> changes = changes(record, repaired);
            if (changes.keySet().stream().anyMatch(held::containsKey)) {
                held.replaceAll(changes::getOrDefault);
            } else if (!changes.isEmpty() && keepsText(record, repaired)) {
                return repaired;
            }
        }
        return null;
    }

    /** The codes that differ, with their new values, and the fields that were added. */
    private Map<String, String> changes(MarcRecord before, MarcRecord after) {
        Map<String, String> old = Slots.read(module, before);
        Map<String, String> changes = new HashMap<>(Slots.read(module, after));
        changes.entrySet().removeIf(slot -> slot.getValue().equals(old.getOrDefault(slot.getKey(), slot.getValue())));
        addedFields(before, after).forEach(field -> changes.put(field, ""));
        return changes;
    }

    private static boolean keepsText(MarcRecord before, MarcRecord after) {
        return addedFields(after, before).isEmpty() && before.leader().equals(after.leader());
    }

    private static List<String> addedFields(MarcRecord from, MarcRecord to) {
        Set<String> old = from.fields().stream().map(Follower::name).collect(Collectors.toSet());
        return to.fields().stream()
                .map(Follower::name)
                .filter(name -> !old.contains(name))
                .toList();
    }

    /** A data field by its text; a fixed field by its tag alone. */
    private static String name(Field field) {
        return field instanceof DataField data
                ? data.subfields().stream()
                        .map(subfield -> subfield.code() + subfield.value())
                        .collect(Collectors.joining("\u001f", data.tag(), ""))
                : field.tag();
    }
}
