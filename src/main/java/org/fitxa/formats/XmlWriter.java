package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** A MARCXML collection, written as bytes: a general XML writer is slower, and lets forbidden characters through. */
final class XmlWriter extends DocumentWriter {
    private static final String HEADER = """
            <?xml version="1.0" encoding="UTF-8"?>
            <collection xmlns="http://www.loc.gov/MARC21/slim">
            """;
    private static final String FOOTER = "</collection>\n";
    private static final byte[] DATA_FIELD = "  <datafield tag=\"".getBytes(UTF_8);
    private static final byte[] IND1 = "\" ind1=\"".getBytes(UTF_8);
    private static final byte[] IND2 = "\" ind2=\"".getBytes(UTF_8);
    private static final byte[] DATA_FIELD_END = "  </datafield>\n".getBytes(UTF_8);
    private static final byte[] SUBFIELD = "    <subfield code=\"".getBytes(UTF_8);
    private static final byte[] SUBFIELD_END = "</subfield>\n".getBytes(UTF_8);

    XmlWriter(OutputStream out) {
        super(out, HEADER, FOOTER);
    }

    static byte[] part(byte[] document, boolean first, boolean last) {
        return Arrays.copyOfRange(
                document, first ? 0 : HEADER.length(), document.length - (last ? 0 : FOOTER.length()));
    }

    @Override
    void encode(MarcRecord record, List<Text> warnings) {
        output.text("<record>\n  <leader>");
        text(Leader.TAG, Leaders.conforming(record.leader(), warnings).value(), warnings);
        output.text("</leader>\n");
        for (Field field : record.fields()) {
            if (field instanceof ControlField control) {
                output.text("  <controlfield tag=\"").text(field.tag()).text("\">");
                text(field.tag(), control.value(), warnings);
                output.text("</controlfield>\n");
            } else if (field instanceof DataField data) {
                dataField(data, warnings);
            }
        }
        output.text("</record>\n");
    }

    private void dataField(DataField field, List<Text> warnings) {
        String tag = field.tag();
        output.bytes(DATA_FIELD).text(tag).bytes(IND1);
        attribute(tag, field.ind1(), warnings);
        output.bytes(IND2);
        attribute(tag, field.ind2(), warnings);
        output.ascii('"').ascii('>').ascii('\n');
        for (Subfield subfield : field.subfields()) {
            output.bytes(SUBFIELD);
            attribute(tag, subfield.code(), warnings);
            output.ascii('"').ascii('>');
            text(tag, subfield.value(), warnings);
            output.bytes(SUBFIELD_END);
        }
        output.bytes(DATA_FIELD_END);
    }

    private void attribute(String tag, char c, List<Text> warnings) {
        if (c == '"') {
            output.text("&quot;");
        } else {
            character(tag, c, warnings);
        }
    }

    private void text(String tag, String text, List<Text> warnings) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            output.text(text);
            return;
        }
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            character(tag, c, warnings);
            i += Character.charCount(c);
        }
    }

    private void character(String tag, int c, List<Text> warnings) {
        if (c < 0x80 && isPlain(c)) {
            output.ascii((char) c);
        } else {
            output.text(escaped(tag, c, warnings));
        }
    }

    private static String escaped(String tag, int c, List<Text> warnings) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            // A parser would change these: a carriage return anywhere, and all three in an attribute.
            case '\t', '\n', '\r' -> "&#" + c + ";";
            default -> {
                if (isPlain(c) || (c >= 0xE000 && c != 0xFFFE && c != 0xFFFF)) {
                    yield Character.toString(c);
                }
                warnings.add(Message.of("formats.write.forbidden", tag, Excerpt.codePoint(c)));
                yield String.valueOf(Marc8.UNREADABLE);
            }
        };
    }

    private static boolean isPlain(int c) {
        return c >= ' ' && c < Character.MIN_SURROGATE && c != '&' && c != '<' && c != '>';
    }
}
