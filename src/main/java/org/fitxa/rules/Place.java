package org.fitxa.rules;

/**
 * Where a finding points.
 *
 * @param field the index in the record's fields, or -1 for the leader or a missing field
 * @param subfield the index in the field's subfields, or -1
 * @param indicator 1, 2 or 0
 * @param first the first fixed position, or -1
 * @param last the last fixed position, inclusive, or -1
 */
public record Place(String tag, int field, int subfield, int indicator, int first, int last) {
    public static Place of(String tag, int field) {
        return new Place(tag, field, -1, 0, -1, -1);
    }

    public Place atSubfield(int index) {
        return new Place(tag, field, index, 0, -1, -1);
    }

    public Place atIndicator(int number) {
        return new Place(tag, field, -1, number, -1, -1);
    }

    public Place atPositions(int from, int to) {
        return new Place(tag, field, -1, 0, from, to);
    }

    boolean sameField(Place other) {
        return field == other.field && tag.equals(other.tag);
    }

    boolean overlaps(Place other) {
        return sameField(other)
                && subfield == other.subfield
                && indicator == other.indicator
                && first <= other.last
                && other.first <= last;
    }

    /** Whether it holds a single code, which can be wrong in only one way at a time. */
    boolean isCode() {
        return indicator > 0 || first >= 0;
    }
}
