package org.fitxa.formats;

import java.util.List;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Text;

/** How a format is read. Records are first cut apart and then parsed, so that a broken one spoils no other. */
interface Syntax {
    /**
     * Moves the window to the next record and returns its length in bytes, or 0 at the end of the file.
     *
     * @throws Failure if the file ends too soon
     */
    int findRecord();

    /** Whether a record begins at this offset of the window. Reading resumes at such a place after damage. */
    boolean startsRecord(int offset);

    /** The record in NFC, or a {@link Failure} that says what is wrong with it. */
    MarcRecord parse(byte[] source, List<Text> warnings);
}
