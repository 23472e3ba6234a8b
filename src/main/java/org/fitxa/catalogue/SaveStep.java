package org.fitxa.catalogue;

/** What a package adds to the save path. Every bean of this type takes part in every save, inside its transaction. */
public interface SaveStep {
    /** May amend or refuse writes. The records that they replace are locked. */
    default void prepare(Batch batch) {}

    /** Brings the step's own tables up to date with writes that are now stored. */
    default void written(Batch batch) {}
}
