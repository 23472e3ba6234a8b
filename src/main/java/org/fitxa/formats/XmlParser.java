package org.fitxa.formats;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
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

/** Reads one {@code record} element of MARCXML or MarcXchange. */
final class XmlParser {
    private static final Pattern CONTROL = Pattern.compile(
            "[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]|&#x0*([0-8BCEFbcef]|1\\p{XDigit});|&#0*([0-8]|1[124-9]|2\\d|3[01]);");
    /** The first of 32 noncharacters that XML allows, which carry the control characters past the parser. */
    private static final char STAND_IN = 0xFDD0;

    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    private boolean standIns;

    XmlParser() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Prefixes are declared outside the record, if at all.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    }

    MarcRecord parse(String xml, List<Text> warnings) {
        standIns = false;
        try {
            return record(xml, true, warnings);
        } catch (XMLStreamException e) {
            return withControlCharacters(xml, warnings);
        }
    }

    /** Other systems write control characters into XML, though it forbids them. */
    private MarcRecord withControlCharacters(String xml, List<Text> warnings) {
        standIns = true;
        String legal = CONTROL.matcher(xml).replaceAll(control -> {
            int c = control.group(1) != null
                    ? Integer.parseInt(control.group(1), 16)
                    : control.group(2) != null
                            ? Integer.parseInt(control.group(2))
                            : control.group().charAt(0);
            return Character.toString(STAND_IN + c);
        });
        try {
            warnings.add(Message.of("formats.xml.controls"));
            return record(legal, true, warnings);
        } catch (XMLStreamException e) {
            String detail = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
            throw new Failure(Message.of("formats.xml.malformed", Excerpt.of(detail, 200)), e);
        }
    }

    private MarcRecord record(String xml, boolean mayBePacked, List<Text> warnings) throws XMLStreamException {
        XMLStreamReader in = factory.createXMLStreamReader(new StringReader(xml));
        in.nextTag();
        while (name(in).equals("collection")) {
            in.nextTag();
        }
        if (!name(in).equals("record")) {
            throw new Failure(Message.of("formats.xml.noRecord", name(in)));
        }
        String leader = null;
        List<Field> fields = new ArrayList<>();
        while (nextChild(in, "record")) {
            switch (name(in)) {
                case "leader" -> leader = leader(leader, text(in.getElementText()));
                case "controlfield" -> fields.add(new ControlField(attribute(in, "tag"), text(in.getElementText())));
                case "datafield" -> fields.add(dataField(in, warnings));
                default -> {
                    String name = name(in);
                    String content = skip(in);
                    // SRU may pack the record as escaped text.
                    if (mayBePacked && name.equals("recordData") && content.startsWith("<")) {
                        warnings.clear();
                        return record(content, false, warnings);
                    }
                    warnings.add(Message.of("formats.ignored", Excerpt.of(name)));
                }
            }
        }
        if (leader == null && fields.isEmpty()) {
            throw new Failure(Message.of("formats.record.notMarc"));
        }
        return new MarcRecord(Leaders.orDefault(leader, warnings), fields);
    }

    private static String leader(@Nullable String earlier, String value) {
        // Aleph repeats the leader.
        if (earlier != null && !earlier.equals(value)) {
            throw new Failure(Message.of("formats.leader.repeated"));
        }
        return value.strip().length() == Leader.LENGTH ? value.strip() : value;
    }

    private DataField dataField(XMLStreamReader in, List<Text> warnings) throws XMLStreamException {
        String tag = attribute(in, "tag");
        char ind1 = Codes.indicator(tag, attribute(in, "ind1"));
        char ind2 = Codes.indicator(tag, attribute(in, "ind2"));
        if (!attribute(in, "ind3").isEmpty()) {
            warnings.add(Message.of("formats.ignored", tag + " ind3"));
        }
        List<Subfield> subfields = new ArrayList<>();
        while (nextChild(in, tag)) {
            if (!name(in).equals("subfield")) {
                throw new Failure(Message.of("formats.xml.misplaced", Excerpt.of(tag), Excerpt.of(name(in))));
            }
            subfields.add(new Subfield(Codes.subfield(tag, attribute(in, "code")), text(in.getElementText())));
        }
        return new DataField(tag, ind1, ind2, subfields);
    }

    private static boolean nextChild(XMLStreamReader in, String parent) throws XMLStreamException {
        while (in.next() != XMLStreamConstants.START_ELEMENT && !in.isEndElement()) {
            if (in.isCharacters()
                    && !in.isWhiteSpace()
                    && !in.getText().replace('\u00A0', ' ').isBlank()) {
                throw new Failure(Message.of(
                        "formats.xml.misplaced",
                        Excerpt.of(parent),
                        Excerpt.of(in.getText().strip())));
            }
        }
        return in.isStartElement();
    }

    /** Passes over an element, and returns the text directly inside it. */
    private static String skip(XMLStreamReader in) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int depth = 1;
        while (depth > 0) {
            depth += in.next() == XMLStreamConstants.START_ELEMENT ? 1 : in.isEndElement() ? -1 : 0;
            if (depth > Limits.NESTING) {
                throw new Failure(Message.of("formats.limit.nesting", Limits.NESTING));
            }
            if (depth == 1 && in.isCharacters()) {
                text.append(in.getText());
            }
        }
        return text.toString().strip();
    }

    private static String name(XMLStreamReader in) {
        String name = in.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    private String attribute(XMLStreamReader in, String name) {
        String value = in.getAttributeValue(null, name);
        return value == null ? "" : text(value);
    }

    private String text(String parsed) {
        if (!standIns) {
            return parsed;
        }
        char[] text = parsed.toCharArray();
        for (int i = 0; i < text.length; i++) {
            if (text[i] >= STAND_IN && text[i] < STAND_IN + ' ') {
                text[i] = (char) (text[i] - STAND_IN);
            }
        }
        return new String(text);
    }
}
