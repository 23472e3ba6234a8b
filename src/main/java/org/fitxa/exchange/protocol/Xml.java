package org.fitxa.exchange.protocol;

import java.util.ArrayDeque;
import java.util.Deque;

/** A reply in XML. Whatever it is given stays text, and a character that XML forbids becomes U+FFFD. */
final class Xml {
    static final String SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";

    private final StringBuilder text = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** Attributes come as names and values in turn. */
    Xml open(String name, String... attributes) {
        text.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            text.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1]);
            text.append('"');
        }
        text.append('>');
        open.push(name);
        return this;
    }

    Xml close() {
        text.append("</").append(open.pop()).append('>');
        return this;
    }

    Xml element(String name, Object content, String... attributes) {
        return open(name, attributes).text(content.toString()).close();
    }

    Xml text(String content) {
        content.codePoints().forEach(c -> {
            if (c == '&' || c == '<' || c == '>' || c == '"') {
                text.append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&quot;");
            } else if (c == '\t' || c == '\n' || c == '\r') {
                text.append("&#").append(c).append(';');
            } else {
                boolean forbidden = c < ' '
                        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
                        || c == 0xFFFE
                        || c == 0xFFFF;
                text.appendCodePoint(forbidden ? 0xFFFD : c);
            }
        });
        return this;
    }

    Xml add(Xml other) {
        text.append(other.fragment());
        return this;
    }

    /** With every element closed. */
    String fragment() {
        while (!open.isEmpty()) {
            close();
        }
        return text.toString();
    }

    String document() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + fragment() + "\n";
    }
}
