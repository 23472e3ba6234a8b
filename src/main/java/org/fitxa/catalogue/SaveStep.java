package org.fitxa.catalogue;

import java.util.List;
import org.fitxa.database.Sql;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Remark;

/**
 * What a package adds to the save path. Every bean of this type takes part in every save, inside its transaction, the
 * one with the highest {@code @Priority} first.
 */
public interface SaveStep {
    /** Runs before any record is locked, so that a step can take a wider lock first. */
    default void begin(Sql sql, List<Change> changes) {}

    /** May amend, refuse or remark on writes. The records that they replace are locked. */
    default void prepare(Batch batch) {}

    /** Brings the step's own tables up to date with writes that are now stored. */
    default void written(Batch batch) {}

    /** Changes the other records that must follow, with {@link Batch#alsoSave}. Every step's tables are up to date. */
    default void follow(Batch batch) {}

    /** What the step would remark on a record that is not being saved. {@code id} is 0 for a new one. */
    default List<Remark> inspect(Sql sql, MarcRecord record, int id) {
        return List.of();
    }

    /** Points whatever depends on one title at the title that it is being merged into. */
    default void titlesMerged(Batch batch, StoredRecord loser, StoredRecord winner) {}
}
