package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Positions;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Reads one ISO 2709 record. Each subfield is decoded alone, as MARC-8 starts each in its default script. */
final class Iso2709Parser {
    private final Decoder decoder;

    Iso2709Parser(Decoder decoder) {
        this.decoder = decoder;
    }

    MarcRecord parse(byte[] source, List<Text> warnings) {
        List<Iso2709Directory.Span> spans = Iso2709Directory.read(source, warnings);
        Leader leader = new Leader(new String(source, 0, Leader.LENGTH, ISO_8859_1));
        decoder.begin(source, Leaders.saysUnicode(leader), warnings);
        List<Field> fields = new ArrayList<>(spans.size());
        for (Iso2709Directory.Span span : spans) {
            fields.add(field(source, span, warnings));
        }
        MarcRecord record = new MarcRecord(leader, fields);
        return decoder.isAscii() && !decoder.isMarc8() ? record : Normalisation.of(record, decoder.isMarc8(), warnings);
    }

    private Field field(byte[] source, Iso2709Directory.Span span, List<Text> warnings) {
        String tag = span.tag();
        int from = span.from();
        int to = span.to();
        if (!FieldShape.isDataTag(tag)
                && FieldShape.isControl(tag, new String(source, from, to - from, ISO_8859_1), Iso2709.SUBFIELD)) {
            return new ControlField(tag, decoder.decode(source, from, to));
        }
        List<Subfield> subfields = new ArrayList<>();
        int delimiter = Iso2709.find(source, Iso2709.SUBFIELD, from, to);
        String indicators = decoder.decode(source, from, delimiter);
        if (indicators.length() < 2) {
            warnings.add(Message.of("formats.field.indicators", tag));
            indicators = Positions.padded(indicators, 2);
        } else if (indicators.length() > 2) {
            warnings.add(Message.of("formats.field.uncoded", tag));
            subfields.add(new Subfield('a', indicators.substring(2)));
        }
        while (delimiter < to) {
            int next = Iso2709.find(source, Iso2709.SUBFIELD, delimiter + 1, to);
            if (next == delimiter + 1) {
                warnings.add(Message.of("formats.field.noCode", tag));
            } else {
                subfields.add(subfield(source, delimiter + 1, next));
            }
            delimiter = next;
        }
        return new DataField(tag, indicators.charAt(0), indicators.charAt(1), subfields);
    }

    private Subfield subfield(byte[] source, int from, int to) {
        if (source[from] >= 0) {
            return new Subfield((char) source[from], decoder.decode(source, from + 1, to));
        }
        String whole = Positions.padded(decoder.decode(source, from, to), 1);
        return new Subfield(whole.charAt(0), whole.substring(1));
    }
}
