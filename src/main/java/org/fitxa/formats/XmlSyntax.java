package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds the innermost {@code record} elements of any XML. The parser sees nothing but those, so envelopes, prefixes
 * and a missing root make no difference, and a DTD never reaches it.
 */
final class XmlSyntax implements Syntax {
    private static final Pattern ENCODING = Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private final Window window;
    private final Decoder decoder;
    private final XmlParser parser = new XmlParser();
    private @Nullable Charset declared;
    /** The outermost element still open, by which a file that was cut between two records is noticed. */
    private @Nullable String root;

    XmlSyntax(Window window, Decoder decoder) {
        this.window = window;
        this.decoder = decoder;
    }

    @Override
    public int findRecord() {
        while (window.at(0) >= 0) {
            if (window.at(0) != '<') {
                window.skip(1);
                continue;
            }
            XmlTag tag = XmlTag.at(window, 0);
            if (tag.is(XmlTag.Kind.START, "record") || tag.opensField()) {
                int length = recordLength(tag);
                if (length > 0) {
                    return length;
                }
            } else {
                passEnvelope(tag);
            }
        }
        if (root != null) {
            throw new Failure(Message.of("formats.xml.unclosed", Excerpt.of(root)));
        }
        return 0;
    }

    @Override
    public boolean startsRecord(int offset) {
        return window.at(offset) == '<' && XmlTag.at(window, offset).is(XmlTag.Kind.START, "record");
    }

    @Override
    public MarcRecord parse(byte[] source, List<Text> warnings) {
        return Normalisation.of(parser.parse(decoder.text(source, declared, warnings), warnings), warnings);
    }

    /** The length of the record that this tag opens, or 0 after skipping what proved to be part of an envelope. */
    private int recordLength(XmlTag first) {
        boolean fields = first.opensField();
        boolean header = false;
        boolean metadata = false;
        int offset = window.find('<', first.end());
        while (window.at(offset) >= 0) {
            XmlTag tag = XmlTag.at(window, offset);
            boolean nested = tag.is(XmlTag.Kind.START, "record");
            if (nested && fields) {
                return offset;
            }
            if (tag.is(XmlTag.Kind.END, "record") && (fields || metadata || !header)) {
                return tag.end();
            }
            // OAI-PMH reports a deleted record as a header with no metadata.
            if (nested || tag.is(XmlTag.Kind.END, "record")) {
                window.skip(offset);
                return 0;
            }
            fields |= tag.opensField();
            header |= tag.name().equals("header");
            metadata |= tag.name().equals("metadata");
            offset = window.find('<', tag.end());
        }
        root = null;
        return offset;
    }

    private void passEnvelope(XmlTag tag) {
        if (tag.kind() == XmlTag.Kind.DECLARATION) {
            Matcher encoding = ENCODING.matcher(window.text(0, tag.end()));
            if (encoding.lookingAt()) {
                declared = narrowCharset(encoding.group(1));
            }
        } else if (root == null && tag.kind() == XmlTag.Kind.START) {
            root = tag.name();
        } else if (root != null && tag.is(XmlTag.Kind.END, root)) {
            root = null;
        }
        window.skip(tag.end());
    }

    /** Null for Unicode and ASCII: bytes that are not UTF-8 prove such a declaration wrong. */
    private static @Nullable Charset narrowCharset(String name) {
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
        return charset.name().contains("UTF") || charset.equals(US_ASCII) ? null : charset;
    }
}
