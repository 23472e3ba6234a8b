package org.fitxa.rules.checks;

import java.util.ArrayList;
import java.util.List;
import org.fitxa.rules.Place;
import org.fitxa.rules.reading.Value;
import org.jspecify.annotations.Nullable;

/**
 * What a check reports.
 *
 * @param key its message in {@code rules_*.properties}, where {@code {0}} is the place and the values follow;
 *     or, written {@code area.name}, in another file
 * @param source the other side of a comparison
 * @param aspect tells apart the faults of a whole field, such as its repetition and a subfield that it lacks
 */
public record Fault(
        Place place,
        String key,
        List<Object> values,
        @Nullable Fix fix,
        @Nullable Place source,
        String aspect) {

    private static final int LONGEST_LEAD = 40;

    public static Fault at(Place place, String key, Object... values) {
        return new Fault(place, key, List.of(values), null, null, "");
    }

    /** A fault whose first value is the text found. */
    public static Fault of(Value value, String key, Object... others) {
        List<Object> values = new ArrayList<>(List.of(value.excerpt()));
        values.addAll(List.of(others));
        return new Fault(value.place(), key, values, null, null, "");
    }

    /** A value that should read otherwise. Of a long one, only the part round the difference is quoted. */
    public static Fault instead(Value value, String right) {
        String found = value.text();
        int same = 0;
        while (same < Math.min(found.length(), right.length()) && found.charAt(same) == right.charAt(same)) {
            same++;
        }
        int from = same > LONGEST_LEAD ? found.lastIndexOf(' ', same - LONGEST_LEAD / 2) + 1 : 0;
        String lead = from > 0 ? "…" : "";
        return at(
                        value.place(),
                        "shouldBe",
                        Value.excerpt(lead + found.substring(from)),
                        Value.excerpt(lead + right.substring(from)))
                .fixedBy(Fix.put(value, right));
    }

    /** The key with its area, which names the file that holds it. */
    public String messageKey() {
        return key.contains(".") ? key : "rules." + key;
    }

    public Fault fixedBy(@Nullable Fix newFix) {
        return new Fault(place, key, values, newFix, source, aspect);
    }

    public Fault comparedWith(Value other) {
        return new Fault(place, key, values, fix, other.place(), aspect);
    }

    public Fault about(String newAspect) {
        return new Fault(place, key, values, fix, source, newAspect);
    }
}
