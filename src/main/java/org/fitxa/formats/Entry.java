package org.fitxa.formats;

import java.util.List;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Text;

/** What a file holds at one position: a record, or something that could not be read as one. */
public sealed interface Entry {
    /** The position among the entries of the file, from 1. */
    int number();

    /** Where it starts, such as "record 3, line 41". */
    Text place();

    record Read(int number, Text place, MarcRecord record, List<Text> warnings) implements Entry {
        public Read {
            warnings = List.copyOf(warnings);
        }
    }

    /** A broken record. Its {@code source} is the bytes that were read for it, to keep in a rejects file. */
    @SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on to a stream, never compared.
    record Rejected(int number, Text place, Text cause, byte[] source) implements Entry {}
}
