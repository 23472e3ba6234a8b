package org.fitxa.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** What all writers share: a record reaches the stream whole or not at all. */
abstract class DocumentWriter implements RecordWriter {
    private static final int BLOCK = 1 << 16;

    final Output output = new Output();
    private final OutputStream out;
    private final String footer;
    private boolean closed;

    DocumentWriter(OutputStream out, String header, String footer) {
        this.out = out;
        this.footer = footer;
        output.text(header);
    }

    /** Appends the record to {@link #output}, or throws {@link Unwritable} at any point. */
    abstract void encode(MarcRecord record, List<Text> warnings);

    @Override
    public final List<Text> write(MarcRecord record) throws IOException {
        if (closed) {
            throw new IllegalStateException("The document has been ended");
        }
        for (Field field : record.fields()) {
            if (!Field.isWellFormedTag(field.tag())) {
                throw new Unwritable(Message.of("formats.write.tag", Excerpt.of(field.tag())));
            }
        }
        List<Text> warnings = new ArrayList<>();
        int start = output.size();
        try {
            encode(Leaders.unicode(record), warnings);
        } catch (Unwritable e) {
            output.truncate(start);
            throw e;
        }
        if (output.size() >= BLOCK) {
            output.drainTo(out);
        }
        return warnings.isEmpty() ? List.of() : warnings.stream().distinct().toList();
    }

    @Override
    public final void close() throws IOException {
        if (!closed) {
            closed = true;
            output.text(footer).drainTo(out);
            out.flush();
        }
    }

    /** Replaces any half of a surrogate pair, which UTF-8 cannot hold and Java would turn into a question mark. */
    static String encodable(String tag, String text, List<Text> warnings) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                String whole = text.replaceAll("\\p{Cs}", String.valueOf(Marc8.UNREADABLE));
                if (!whole.equals(text)) {
                    warnings.add(Message.of("formats.write.surrogate", tag));
                }
                return whole;
            }
        }
        return text;
    }
}
