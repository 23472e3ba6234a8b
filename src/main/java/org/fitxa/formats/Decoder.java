package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of one file into text, in the encoding chosen for the record at hand. */
final class Decoder {
    private final @Nullable Encoding override;
    private final EncodingDetector detector = new EncodingDetector();
    private final Map<Encoding, Integer> counts = new EnumMap<>(Encoding.class);
    private @Nullable Encoding original;
    private Encoding encoding = Encoding.UTF_8;
    private boolean ascii;
    private boolean strays;

    Decoder(@Nullable Encoding override) {
        this.override = override;
    }

    /** Names the encoding that the file had before it was turned into UTF-8. */
    void countAs(Encoding fileEncoding) {
        original = fileEncoding;
    }

    Map<Encoding, Integer> counts() {
        return Collections.unmodifiableMap(new EnumMap<>(counts));
    }

    /** Chooses the encoding for a record. */
    void begin(byte[] source, boolean saysUnicode, List<Text> warnings) {
        ascii = Utf8.isAscii(source);
        Utf8.Census census = ascii ? new Utf8.Census(0, 0) : Utf8.census(source);
        encoding = override != null ? override : detector.detect(source, census, saysUnicode, warnings);
        strays = encoding == Encoding.UTF_8 && census.strays() > 0;
        if (strays) {
            warnings.add(Message.of("formats.encoding.strays", census.strays()));
        }
        counts.merge(original != null ? original : encoding, 1, Integer::sum);
    }

    boolean isAscii() {
        return ascii;
    }

    boolean isMarc8() {
        return encoding == Encoding.MARC_8;
    }

    String decode(byte[] source, int from, int to) {
        return switch (encoding) {
            case UTF_8, UTF_16 ->
                strays
                        ? Utf8.decode(source, from, to)
                        : new String(source, from, to - from, ascii ? ISO_8859_1 : UTF_8);
            case LATIN_1 -> new String(source, from, to - from, ISO_8859_1);
            case WINDOWS_1252 -> new String(source, from, to - from, Utf8.WINDOWS_1252);
            case MARC_8 -> Marc8.decode(new String(source, from, to - from, ISO_8859_1));
            case ISO_5426 -> Iso5426.decode(new String(source, from, to - from, ISO_8859_1));
        };
    }

    /** A whole record of a text format. A declared charset is believed unless the bytes are good UTF-8. */
    String text(byte[] source, @Nullable Charset declared, List<Text> warnings) {
        if (override == null && declared != null && Utf8.census(source).strays() > 0) {
            Encoding.ofName(declared.name()).ifPresent(known -> counts.merge(known, 1, Integer::sum));
            // As in browsers: files labelled Latin-1 hold Windows quotation marks, not control codes.
            return new String(source, declared.equals(ISO_8859_1) ? Utf8.WINDOWS_1252 : declared);
        }
        begin(source, true, warnings);
        return decode(source, 0, source.length);
    }
}
