package org.fitxa.formats;

import java.io.OutputStream;
import java.util.List;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** MARCMaker text, with an empty line after each record. */
final class MrkWriter extends DocumentWriter {
    MrkWriter(OutputStream out) {
        super(out, "", "");
    }

    @Override
    void encode(MarcRecord record, List<Text> warnings) {
        line(
                Leader.TAG,
                Mrk.content(new ControlField(Leader.TAG, record.leader().value())),
                warnings);
        for (Field field : record.fields()) {
            String content = Mrk.content(field);
            if (new MrkLine(field.tag(), content, false).isLeader()) {
                throw new Unwritable(Message.of("formats.write.leaderTag", field.tag()));
            }
            if (!FieldShape.survives(field, content, '$')) {
                warnings.add(Message.of("formats.write.shape", field.tag()));
            }
            line(field.tag(), content, warnings);
        }
        output.ascii('\n');
    }

    private void line(String tag, String content, List<Text> warnings) {
        output.ascii('=')
                .text(tag)
                .text("  ")
                .text(encodable(tag, content, warnings))
                .ascii('\n');
    }
}
