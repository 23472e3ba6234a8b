package org.fitxa.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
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
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads one object of MARC-in-JSON exactly as it is. A missing leader comes back empty. */
final class JsonRecordParser {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    private final JsonParser in;
    private final List<Text> warnings;

    private JsonRecordParser(JsonParser in, List<Text> warnings) {
        this.in = in;
        this.warnings = warnings;
    }

    static MarcRecord parse(String json, List<Text> warnings) {
        try (JsonParser in = FACTORY.createParser(json)) {
            return new JsonRecordParser(in, warnings).record();
        } catch (StreamConstraintsException e) {
            throw new Failure(Message.of("formats.json.limit", Limits.NESTING), e);
        } catch (JsonProcessingException e) {
            String detail = e.getOriginalMessage().replaceFirst("(?s) \\((?:start marker|for \\w+ starting) at .*", "");
            throw new Failure(Message.of("formats.json.malformed", Excerpt.of(detail, 200)), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private MarcRecord record() throws IOException {
        in.nextToken();
        require(JsonToken.START_OBJECT, "record");
        String leader = null;
        List<Field> fields = new ArrayList<>();
        for (String key = nextKey(); key != null; key = nextKey()) {
            switch (key) {
                case "leader" -> {
                    if (leader != null) {
                        throw new Failure(Message.of("formats.leader.repeated"));
                    }
                    leader = string(key);
                }
                case "fields" -> fields(fields);
                // Another dialect, which would otherwise load as a leader with no fields.
                case "controlfield", "datafield" -> throw new Failure(Message.of("formats.record.notMarc"));
                default -> ignore(key);
            }
        }
        if (in.nextToken() != null) {
            throw new Failure(Message.of("formats.record.several"));
        }
        if (leader == null && fields.isEmpty()) {
            throw new Failure(Message.of("formats.record.notMarc"));
        }
        return new MarcRecord(new Leader(leader == null ? "" : leader), fields);
    }

    private void fields(List<Field> fields) throws IOException {
        require(JsonToken.START_ARRAY, "fields");
        while (in.nextToken() != JsonToken.END_ARRAY) {
            require(JsonToken.START_OBJECT, "fields");
            for (String tag = nextKey(); tag != null; tag = nextKey()) {
                fields.add(in.hasToken(JsonToken.START_OBJECT) ? dataField(tag) : new ControlField(tag, string(tag)));
            }
        }
    }

    private DataField dataField(String tag) throws IOException {
        char ind1 = ' ';
        char ind2 = ' ';
        List<Subfield> subfields = new ArrayList<>();
        for (String key = nextKey(); key != null; key = nextKey()) {
            switch (key) {
                case "ind1" -> ind1 = indicator(tag);
                case "ind2" -> ind2 = indicator(tag);
                case "subfields" -> subfields(tag, subfields);
                default -> ignore(tag + " " + key);
            }
        }
        return new DataField(tag, ind1, ind2, subfields);
    }

    private void subfields(String tag, List<Subfield> subfields) throws IOException {
        require(JsonToken.START_ARRAY, tag);
        while (in.nextToken() != JsonToken.END_ARRAY) {
            require(JsonToken.START_OBJECT, tag);
            for (String code = nextKey(); code != null; code = nextKey()) {
                subfields.add(new Subfield(Codes.subfield(tag, code), string(tag)));
            }
        }
    }

    /** The next key of the current object, leaving the parser on its value. */
    private @Nullable String nextKey() throws IOException {
        String key = in.nextFieldName();
        if (key != null) {
            in.nextToken();
        }
        return key;
    }

    private char indicator(String tag) throws IOException {
        return in.hasToken(JsonToken.VALUE_NULL) ? ' ' : Codes.indicator(tag, string(tag));
    }

    /** Scripts leave the quotation marks off numbers, whose digits are kept as typed. */
    private String string(String place) throws IOException {
        if (!in.currentToken().isNumeric()) {
            require(JsonToken.VALUE_STRING, place);
        }
        return in.getText();
    }

    private void ignore(String name) throws IOException {
        warnings.add(Message.of("formats.ignored", Excerpt.of(name)));
        in.skipChildren();
    }

    private void require(JsonToken token, String place) throws IOException {
        if (!in.hasToken(token)) {
            String expected = token == JsonToken.VALUE_STRING ? "\"…\"" : token.asString();
            String found = in.hasCurrentToken() ? in.getText() : "";
            throw new Failure(Message.of("formats.json.unexpected", Excerpt.of(place), expected, Excerpt.of(found)));
        }
    }
}
