package org.fitxa.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.fitxa.formats.Format;
import org.fitxa.formats.RecordWriter;
import org.fitxa.formats.Unwritable;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Refusal;

/** One record as the body of a reply. */
public final class Bodies {
    private Bodies() {}

    public static byte[] of(MarcRecord record, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RecordWriter writer = format.writer(out)) {
            writer.write(record);
        } catch (Unwritable e) {
            throw new Refusal(Refusal.Cause.NOT_ACCEPTABLE, e.text());
        }
        return out.toByteArray();
    }

    public static String type(Format format) {
        return format.mediaType() + (format == Format.MARC ? "" : ";charset=UTF-8");
    }
}
