package org.fitxa.isbd;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;

/** Changes to the subfields of one field, of which only those are made that leave its display as it is. */
final class Retyping {
    /** Trying the changes one by one takes time by the square of their number. */
    private static final int MOST_TRIED_SINGLY = 400;

    private final List<Consumer<String[]>> changes = new ArrayList<>();

    void add(Consumer<String[]> change) {
        changes.add(change);
    }

    DataField apply(DataField field, Function<DataField, String> display) {
        DataField all = changed(field, changes);
        if (all.equals(field)) {
            return field;
        }
        String wanted = display.apply(field);
        if (display.apply(all).equals(wanted)) {
            return all;
        }
        if (changes.size() > MOST_TRIED_SINGLY) {
            return field;
        }
        DataField current = field;
        for (Consumer<String[]> change : changes) {
            DataField next = changed(current, List.of(change));
            if (!next.equals(current) && display.apply(next).equals(wanted)) {
                current = next;
            }
        }
        return current;
    }

    private static DataField changed(DataField field, List<Consumer<String[]>> changes) {
        String[] values = field.subfields().stream().map(Subfield::value).toArray(String[]::new);
        changes.forEach(change -> change.accept(values));
        return field.withSubfields(IntStream.range(0, values.length)
                .mapToObj(i -> field.subfields().get(i).withValue(values[i]))
                .toList());
    }
}
