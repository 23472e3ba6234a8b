package org.fitxa.catalogue;

import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/**
 * One thing asked of the save path.
 *
 * @param id the record's number, or 0 to be given one
 * @param version the version that the change is based on, or 0 for a new record
 * @param marc the content, or nothing to delete the record
 */
public record Change(
        Kind kind, int id, int version, @Nullable MarcRecord marc) {
    public static Change create(Kind kind, MarcRecord marc) {
        return new Change(kind, 0, 0, marc);
    }

    /** Creates a record that the network has already numbered, keeping its number and the day it was entered. */
    public static Change migrate(int id, MarcRecord marc) {
        return new Change(marc.kind(), id, 0, marc);
    }

    public static Change update(Kind kind, int id, int version, MarcRecord marc) {
        return new Change(kind, id, version, marc);
    }

    public static Change delete(Kind kind, int id, int version) {
        return new Change(kind, id, version, null);
    }
}
