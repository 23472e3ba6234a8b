package org.fitxa.formats;

import java.util.List;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Finds the outermost objects of JSON, whether they come one a line, in an array or indented. */
final class JsonSyntax implements Syntax {
    private static final int LONGEST_INDENT = 80;

    private final Window window;
    private final Decoder decoder;
    private boolean insideArray;

    JsonSyntax(Window window, Decoder decoder) {
        this.window = window;
        this.decoder = decoder;
    }

    @Override
    public int findRecord() {
        for (int c = window.at(0); c >= 0; c = window.at(0)) {
            if (c == '{') {
                return objectLength();
            }
            if (c == '[' || c == ']') {
                insideArray = c == '[';
            } else if (window.has(0, Sniffer.BYTE_ORDER_MARK)) {
                window.skip(2);
            } else if (c > ' ' && c != ',') {
                return junkLength();
            }
            window.skip(1);
        }
        if (insideArray) {
            throw new Failure(Message.of("formats.file.truncated"));
        }
        return 0;
    }

    @Override
    public boolean startsRecord(int offset) {
        if (window.at(offset) != '{') {
            return false;
        }
        int key = offset + 1;
        while (key < offset + LONGEST_INDENT && window.at(key) <= ' ') {
            key++;
        }
        return window.has(key, "\"leader\"") || window.has(key, "\"fields\"");
    }

    @Override
    public MarcRecord parse(byte[] source, List<Text> warnings) {
        MarcRecord record = JsonRecordParser.parse(decoder.text(source, null, warnings), warnings);
        return Normalisation.of(
                record.withLeader(Leaders.orDefault(record.leader().value(), warnings)), warnings);
    }

    /** An object whose braces or quotation marks do not match ends at the next line that starts a record. */
    private int objectLength() {
        int depth = 0;
        boolean quoted = false;
        boolean escaped = false;
        boolean lineStart = false;
        int i = 0;
        for (int c = window.at(0); c >= 0; c = window.at(++i)) {
            if (c == '\n' || c == '\r') {
                quoted = false;
                escaped = false;
                lineStart = true;
            } else if (quoted) {
                quoted = escaped || c != '"';
                escaped = !escaped && c == '\\';
            } else if (lineStart && c == '{' && startsRecord(i)) {
                return i;
            } else if (c > ' ') {
                lineStart = false;
                quoted = c == '"';
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                if (depth == 0) {
                    return i + 1;
                }
            }
        }
        insideArray = false;
        return i;
    }

    private int junkLength() {
        int length = 1;
        while (window.at(length) >= 0 && !startsRecord(length)) {
            length++;
        }
        insideArray &= window.at(length) >= 0;
        return length;
    }
}
