package org.fitxa.formats;

/** Bounds on what is read, far above any real record. */
final class Limits {
    /** The largest ISO 2709 record takes about half a megabyte as indented MARCXML. */
    static final int RECORD_MEGABYTES = 8;

    static final int RECORD_BYTES = RECORD_MEGABYTES << 20;

    /** Levels of elements, objects or arrays inside one record, which itself needs five at most. */
    static final int NESTING = 32;

    /** Diacritics on one letter. */
    static final int MARKS = 100;

    private Limits() {}
}
