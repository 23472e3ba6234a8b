package org.fitxa.formats;

import java.util.ArrayList;
import java.util.HexFormat;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** One record as one line of MARC-in-JSON and back, with nothing changed: not the leader, nor the form of the text. */
public final class MarcJson {
    private MarcJson() {}

    public static String toJson(MarcRecord record) {
        StringBuilder json = new StringBuilder(256 + 150 * record.fields().size()).append("{\"leader\":\"");
        escape(record.leader().value(), json).append("\",\"fields\":[");
        String separator = "{\"";
        for (Field field : record.fields()) {
            escape(field.tag(), json.append(separator));
            if (field instanceof ControlField control) {
                escape(control.value(), json.append("\":\"")).append("\"}");
            } else if (field instanceof DataField data) {
                dataField(data, json);
            }
            separator = ",{\"";
        }
        return json.append("]}").toString();
    }

    /** Throws a {@link Failure} if the text is not one record. */
    public static MarcRecord fromJson(String json) {
        return JsonRecordParser.parse(json, new ArrayList<>());
    }

    private static void dataField(DataField field, StringBuilder json) {
        escape(field.ind1(), json.append("\":{\"ind1\":\""));
        escape(field.ind2(), json.append("\",\"ind2\":\""));
        json.append("\",\"subfields\":[");
        String separator = "{\"";
        for (Subfield subfield : field.subfields()) {
            escape(subfield.code(), json.append(separator));
            escape(subfield.value(), json.append("\":\"")).append("\"}");
            separator = ",{\"";
        }
        json.append("]}}");
    }

    static StringBuilder escape(String text, StringBuilder json) {
        for (int i = 0, length = text.length(); i < length; i++) {
            if (!isPlain(text.charAt(i))) {
                text.codePoints().forEach(c -> escape(c, json));
                return json;
            }
        }
        return json.append(text);
    }

    static void escape(int c, StringBuilder json) {
        if (c > Character.MAX_VALUE || isPlain((char) c)) {
            json.appendCodePoint(c);
        } else if (c == '"' || c == '\\') {
            json.append('\\').append((char) c);
        } else {
            json.append("\\u").append(HexFormat.of().toHexDigits((char) c));
        }
    }

    /** Unicode's own line ends are escaped too, since some tools split lines at them. */
    private static boolean isPlain(char c) {
        return c < 0x7F
                ? c >= ' ' && c != '"' && c != '\\'
                : c > 0x9F && c != 0x2028 && c != 0x2029 && !Character.isSurrogate(c);
    }
}
