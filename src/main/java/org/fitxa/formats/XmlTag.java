package org.fitxa.formats;

import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/**
 * A piece of markup, recognised only as far as is needed to find where records begin and end.
 *
 * @param name the element's name without its prefix, and empty for what is not a tag
 * @param end the offset in the window just past it
 */
record XmlTag(Kind kind, String name, int end) {
    enum Kind {
        START,
        END,
        EMPTY,
        DECLARATION,
        OTHER
    }

    /** The markup whose {@code <} is at this offset. */
    static XmlTag at(Window window, int offset) {
        int first = window.at(offset + 1);
        if (first == '?') {
            // Up to the next markup, so that one which is never closed hides no record.
            return new XmlTag(Kind.DECLARATION, "", window.find('<', offset + 2));
        }
        if (first == '!' && window.has(offset, "<!--")) {
            return new XmlTag(Kind.OTHER, "", past(window, offset + 4, "-->"));
        }
        if (first == '!' && window.has(offset, "<![CDATA[")) {
            return new XmlTag(Kind.OTHER, "", past(window, offset + 9, "]]>"));
        }
        int nameStart = first == '/' ? offset + 2 : offset + 1;
        int i = nameStart;
        for (int c = window.at(i); c > ' ' && c != '>' && c != '/' && c != '<'; c = window.at(++i)) {
            if (c == ':') {
                nameStart = i + 1;
            }
        }
        String name = window.text(nameStart, i);
        int quote = 0;
        // A stray quotation mark must not swallow the records that follow, so the next '<' ends any tag.
        for (int c = window.at(i); c >= 0 && c != '<'; c = window.at(++i)) {
            if (c == '>' && quote == 0 && first != '!') {
                Kind kind = first == '/' ? Kind.END : window.at(i - 1) == '/' ? Kind.EMPTY : Kind.START;
                return new XmlTag(kind, name, i + 1);
            }
            if (c == quote) {
                quote = 0;
            } else if (quote == 0 && (c == '"' || c == '\'')) {
                quote = c;
            }
        }
        return new XmlTag(Kind.OTHER, "", i);
    }

    boolean is(Kind wantedKind, String wantedName) {
        return kind == wantedKind && name.equals(wantedName);
    }

    boolean opensField() {
        return (kind == Kind.START || kind == Kind.EMPTY)
                && (name.equals("datafield") || name.equals("controlfield") || name.equals("leader"));
    }

    private static int past(Window window, int from, String end) {
        int i = window.find(end.charAt(0), from);
        while (window.at(i) >= 0 && !window.has(i, end)) {
            i = window.find(end.charAt(0), i + 1);
        }
        if (window.at(i) < 0) {
            throw new Failure(Message.of("formats.xml.unterminated", end));
        }
        return i + end.length();
    }
}
