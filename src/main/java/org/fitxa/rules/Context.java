package org.fitxa.rules;

import org.fitxa.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a record besides its content. Rules that need something absent from it are skipped.
 *
 * @param library the code of the cataloguer's library
 * @param isNew whether the record is being created, as opposed to edited or read from a file
 * @param previous the stored version that is being edited
 */
public record Context(
        @Nullable String library, boolean isNew, @Nullable MarcRecord previous) {
    /** For a record read from a file. */
    public static final Context NONE = new Context(null, false, null);

    /** Whether a cataloguer is creating or changing the record. */
    public boolean isEditing() {
        return isNew || previous != null;
    }
}
