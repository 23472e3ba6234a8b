package org.fitxa.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/**
 * A record as it is stored: {@code ["leader","001value",["24510","aTitle","bSubtitle"]]}. It is half the size of
 * MARC-in-JSON, so that PostgreSQL seldom has to compress it. Tags have three characters.
 */
public final class CompactJson {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final int TAG = 3;

    private CompactJson() {}

    public static String toJson(MarcRecord record) {
        StringBuilder json = new StringBuilder(64 + 80 * record.fields().size()).append("[\"");
        MarcJson.escape(record.leader().value(), json).append('"');
        for (Field field : record.fields()) {
            if (field instanceof DataField data) {
                MarcJson.escape(data.tag(), json.append(",[\""));
                MarcJson.escape(data.ind1(), json);
                MarcJson.escape(data.ind2(), json);
                for (Subfield subfield : data.subfields()) {
                    MarcJson.escape(subfield.code(), json.append("\",\""));
                    MarcJson.escape(subfield.value(), json);
                }
                json.append("\"]");
            } else if (field instanceof ControlField control) {
                MarcJson.escape(control.tag(), json.append(",\""));
                MarcJson.escape(control.value(), json).append('"');
            }
        }
        return json.append(']').toString();
    }

    /** Reads MARC-in-JSON as well, which a catalogue may hold too. */
    public static MarcRecord fromJson(String json) {
        if (json.startsWith("{")) {
            return MarcJson.fromJson(json);
        }
        try (JsonParser in = FACTORY.createParser(json)) {
            in.nextToken();
            in.nextToken();
            Leader leader = new Leader(text(in, 0, 0));
            List<Field> fields = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                fields.add(
                        in.isExpectedStartArrayToken() ? dataField(in) : new ControlField(tag(in), text(in, TAG, TAG)));
            }
            return new MarcRecord(leader, fields);
        } catch (IOException e) {
            throw new UncheckedIOException("A stored record is damaged", e);
        }
    }

    private static DataField dataField(JsonParser in) throws IOException {
        in.nextToken();
        String indicators = text(in, TAG, TAG + 2);
        String tag = tag(in);
        List<Subfield> subfields = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            String value = text(in, 1, 1);
            subfields.add(new Subfield(in.getTextCharacters()[in.getTextOffset()], value));
        }
        return new DataField(tag, indicators.charAt(0), indicators.charAt(1), subfields);
    }

    private static String tag(JsonParser in) throws IOException {
        require(in, TAG);
        char[] text = in.getTextCharacters();
        int at = in.getTextOffset();
        return Tags.of(text[at], text[at + 1], text[at + 2]);
    }

    private static String text(JsonParser in, int from, int shortest) throws IOException {
        require(in, shortest);
        return new String(in.getTextCharacters(), in.getTextOffset() + from, in.getTextLength() - from);
    }

    private static void require(JsonParser in, int length) throws IOException {
        if (!in.hasToken(JsonToken.VALUE_STRING) || in.getTextLength() < length) {
            throw new JsonParseException(in, "Expected a text of at least " + length + " characters");
        }
    }
}
