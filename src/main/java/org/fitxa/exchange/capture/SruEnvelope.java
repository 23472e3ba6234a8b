package org.fitxa.exchange.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fitxa.formats.Encoding;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** What an SRU response says around its records: how many there are, and what went wrong. */
final class SruEnvelope {
    private static final int NESTING = 40;
    private static final Set<String> ROOTS = Set.of("searchRetrieveResponse", "explainResponse", "diagnostics");

    private final byte[] body;
    private final List<Text> diagnostics = new ArrayList<>();
    private final Map<String, String> diagnostic = new HashMap<>();

    /** Records that came as escaped text, and not as elements. */
    private final List<String> packed = new ArrayList<>();

    /** The diagnostics that stand in the place of a record. */
    private final Deque<Text> surrogates = new ArrayDeque<>();

    private final Deque<String> open = new ArrayDeque<>();
    private String root = "";
    private int total;

    private SruEnvelope(byte[] body) {
        this.body = body;
    }

    /** Nothing if the body is no SRU response. */
    static Optional<SruEnvelope> of(byte[] body) {
        SruEnvelope envelope = new SruEnvelope(body);
        try {
            envelope.read();
        } catch (XMLStreamException e) {
            // The fault may lie in one record, and the reader of records names it and saves the others.
            if (!envelope.open.contains("records")) {
                return Optional.empty();
            }
        }
        boolean answers = envelope.root.equals("searchRetrieveResponse") || envelope.hasDiagnostics();
        return answers ? Optional.of(envelope) : Optional.empty();
    }

    boolean hasDiagnostics() {
        return !diagnostics.isEmpty();
    }

    Reply reply(Source source, int from) throws IOException {
        Reply reply = new Reply(source, from);
        reply.total(total);
        if (packed.isEmpty()) {
            reply.read(body, source.recordEncoding(), rejected -> {
                boolean surrogate =
                        !surrogates.isEmpty() && new String(rejected.source(), ISO_8859_1).contains("diagnostic");
                reply.skip(surrogate ? surrogates.remove() : rejected.cause());
            });
        }
        for (String record : packed) {
            reply.read(record.getBytes(UTF_8), Encoding.UTF_8, rejected -> reply.skip(rejected.cause()));
        }
        surrogates.forEach(reply::skip);
        if (hasDiagnostics() && reply.records().isEmpty()) {
            throw new Failure(diagnostics.get(0));
        }
        diagnostics.forEach(reply::note);
        return reply;
    }

    private void read() throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text()));
        StringBuilder text = new StringBuilder();
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                root = open.isEmpty() ? xml.getLocalName() : root;
                if (!ROOTS.contains(root)) {
                    return;
                }
                open.push(xml.getLocalName());
                if (open.size() > NESTING) {
                    throw new Failure(Message.of("capture.tooDeep", NESTING));
                }
                text.setLength(0);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                closed(open.pop(), text.toString().strip());
                text.setLength(0);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
        }
    }

    /** Read leniently, since a stray byte in one record must not hide the count or a diagnostic. */
    private String text() {
        String head = new String(body, 0, Math.min(body.length, 100), ISO_8859_1);
        boolean latin = head.matches("(?is)\\s*<\\?xml[^>]*(8859-1|1252).*");
        return new String(body, latin ? ISO_8859_1 : UTF_8)
                .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFEFF]", " ")
                .stripLeading();
    }

    private void closed(String name, String text) {
        if (name.equals("numberOfRecords") && open.size() == 1 && text.matches("[0-9]{1,9}")) {
            total = Integer.parseInt(text);
        } else if (name.equals("recordData") && text.startsWith("<") && packed.size() < Reply.RECORDS) {
            packed.add(text);
        } else if (name.equals("diagnostic")) {
            String detail = Stream.of("message", "details")
                    .map(part -> diagnostic.getOrDefault(part, ""))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(": "));
            Collection<Text> kind = open.contains("recordData") ? surrogates : diagnostics;
            if (kind.size() < Reply.RECORDS) {
                kind.add(Diagnostic.sru(diagnostic.getOrDefault("uri", "?"), detail));
            }
            diagnostic.clear();
        } else if ("diagnostic".equals(open.peek())) {
            diagnostic.put(name, text);
        }
    }
}
