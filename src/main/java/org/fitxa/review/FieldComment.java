package org.fitxa.review;

/** A supervisor's comment on the field with this index, or on the leader. */
public record FieldComment(int field, String tag, String comment) {
    /** The index of a field that the record no longer has. */
    public static final int GONE = -2;
}
