package org.fitxa.rules.reading;

import java.util.Optional;
import org.fitxa.marc.DataField;

/**
 * Where one subfield meets the next, and the ISBD mark typed on either side of the code.
 *
 * @param mark a space when there is none
 * @param holder the subfield that has the mark, or would have it, as typed
 * @param at where the mark is, or would go, in the holder
 */
public record Joint(Value previous, char mark, Value holder, int at) {
    private static final String MARKS = ":;=/,+.";

    /** Nothing for a field's first subfield, not counting those coded by a digit. */
    public static Optional<Joint> before(Value value) {
        Value previous = null;
        for (Value other : value.row().values()) {
            if (other.place().subfield() < value.place().subfield() && !Character.isDigit(other.code())) {
                previous = other;
            }
        }
        if (previous == null || !(value.row().field() instanceof DataField field)) {
            return Optional.empty();
        }
        Typed own = Typed.of(field, value.place().subfield());
        for (int i = 0; i < own.start(); i++) {
            if (MARKS.indexOf(own.whole().charAt(i)) >= 0) {
                return Optional.of(new Joint(previous, own.whole().charAt(i), value.asTyped(), i));
            }
        }
        String before = previous.asTyped().text();
        int end = before.length();
        while (end > 0 && " ([".indexOf(before.charAt(end - 1)) >= 0) {
            end--;
        }
        char last = end == 0 ? ' ' : before.charAt(end - 1);
        boolean marked = last == '.'
                || (MARKS.indexOf(last) >= 0
                        && end > Typed.of(field, previous.place().subfield()).tail());
        return Optional.of(new Joint(previous, marked ? last : ' ', previous.asTyped(), marked ? end - 1 : end));
    }

    /** Whether the mark opens the later subfield instead of closing the earlier. */
    public boolean isAfterCode() {
        return !holder.place().equals(previous.place());
    }
}
