package org.fitxa.formats;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Text;

/** Writes records as one UTF-8 document. */
public interface RecordWriter extends Closeable {
    /**
     * Writes a record with leader/09 set to {@code a}, and returns a warning for anything else that had to change.
     *
     * @throws Unwritable if the format cannot hold the record; none of it is written, and the writer stays usable
     */
    List<Text> write(MarcRecord record) throws IOException;

    /** Ends the document and flushes the stream, but leaves it open. */
    @Override
    void close() throws IOException;
}
