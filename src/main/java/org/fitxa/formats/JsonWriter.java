package org.fitxa.formats;

import java.io.OutputStream;
import java.util.List;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Text;

/** MARC-in-JSON, one record a line. It holds any text. */
final class JsonWriter extends DocumentWriter {
    JsonWriter(OutputStream out) {
        super(out, "", "");
    }

    @Override
    void encode(MarcRecord record, List<Text> warnings) {
        output.text(MarcJson.toJson(record.withLeader(Leaders.conforming(record.leader(), warnings))))
                .ascii('\n');
    }
}
