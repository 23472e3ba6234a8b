package org.fitxa.rules;

import java.util.List;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Remark;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a record besides its content. Rules that need something absent from it are skipped.
 *
 * @param library the code of the cataloguer's library
 * @param isNew whether the record is being created, as opposed to edited or read from a file
 * @param previous the stored version that is being edited
 * @param remarks what the catalogue has to say about the record
 */
public record Context(
        @Nullable String library, boolean isNew, @Nullable MarcRecord previous, List<Remark> remarks) {
    /** For a record read from a file. */
    public static final Context NONE = new Context(null, false, null);

    public Context(@Nullable String library, boolean isNew, @Nullable MarcRecord previous) {
        this(library, isNew, previous, List.of());
    }

    public Context with(List<Remark> newRemarks) {
        return new Context(library, isNew, previous, newRemarks);
    }

    /** Whether a cataloguer is creating or changing the record. */
    public boolean isEditing() {
        return isNew || previous != null;
    }
}
