package org.fitxa.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file of any format one record at a time. Damage in the file never throws: it is an {@link Entry.Rejected}.
 * A failure of the stream itself is an {@link UncheckedIOException}.
 */
public final class RecordReader implements Iterator<Entry>, Closeable {
    private final Window window;
    private final Format format;
    private final Decoder decoder;
    private final Syntax syntax;
    private @Nullable Entry ahead;
    private int count;
    private boolean insideOversizedRecord;
    private boolean ended;

    private RecordReader(Window window, @Nullable Encoding override) {
        this.window = window;
        format = Sniffer.format(window);
        decoder = new Decoder(override);
        syntax = switch (format) {
            case MARC -> new Iso2709Syntax(window, decoder);
            case MARCXML -> new XmlSyntax(window, decoder);
            case JSON -> new JsonSyntax(window, decoder);
            case MRK -> new MrkSyntax(window, decoder);
        };
    }

    /**
     * Detects gzip, the format and, unless {@code override} names it, the encoding of each record.
     *
     * @throws Failure if the input is in no MARC format
     */
    public static RecordReader open(InputStream in, @Nullable Encoding override) throws IOException {
        return open(in, override, Long.MAX_VALUE);
    }

    /** As {@link #open(InputStream, Encoding)}; input beyond {@code maxUnpackedBytes} is a last rejected entry. */
    public static RecordReader open(InputStream in, @Nullable Encoding override, long maxUnpackedBytes)
            throws IOException {
        try {
            Window window = new Window(new Unpacked(in, maxUnpackedBytes));
            Optional<Charset> wide = WideText.charset(window.head(), override);
            if (wide.isPresent()) {
                return new RecordReader(new Window(new WideText(window.rest(), wide.get())), Encoding.UTF_8)
                        .transcoded();
            }
            return new RecordReader(window, override);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private RecordReader transcoded() {
        decoder.countAs(Encoding.UTF_16);
        return this;
    }

    public Format format() {
        return format;
    }

    /** How many bytes have been read, after unpacking. */
    public long offset() {
        return window.offset();
    }

    /** How many of the records so far were in each encoding. Plain ASCII counts as UTF-8. */
    public Map<Encoding, Integer> encodings() {
        return decoder.counts();
    }

    @Override
    public boolean hasNext() {
        if (ahead == null && !ended) {
            ahead = read();
        }
        return ahead != null;
    }

    @Override
    public Entry next() {
        Entry entry = hasNext() ? ahead : null;
        if (entry == null) {
            throw new NoSuchElementException();
        }
        ahead = null;
        return entry;
    }

    /** Closes the stream too. */
    @Override
    public void close() throws IOException {
        ended = true;
        window.close();
    }

    private @Nullable Entry read() {
        int length;
        try {
            while (insideOversizedRecord && window.at(0) >= 0 && !syntax.startsRecord(0)) {
                window.skip(1);
            }
            insideOversizedRecord = false;
            length = syntax.findRecord();
        } catch (Window.Full e) {
            insideOversizedRecord = true;
            return new Entry.Rejected(++count, place(), e.text(), window.take(Limits.RECORD_BYTES));
        } catch (Failure e) {
            ended = true;
            return new Entry.Rejected(++count, place(), e.text(), window.take(window.held()));
        }
        ended = length == 0;
        return ended ? null : parse(length);
    }

    private Entry parse(int length) {
        count++;
        Text place = place();
        byte[] source = window.take(length);
        List<Text> warnings = new ArrayList<>();
        try {
            MarcRecord record = syntax.parse(source, warnings);
            for (Field field : record.fields()) {
                if (!Field.isWellFormedTag(field.tag())) {
                    throw new Failure(Message.of("formats.tag.malformed", Excerpt.of(field.tag())));
                }
            }
            Leaders.check(record.leader(), warnings);
            return new Entry.Read(
                    count,
                    place,
                    Leaders.unicode(record),
                    warnings.stream().distinct().toList());
        } catch (Failure e) {
            return new Entry.Rejected(count, place, e.text(), source);
        }
    }

    private Text place() {
        return format == Format.MARC
                ? Message.of("formats.place.byte", count, window.offset())
                : Message.of("formats.place.line", count, window.line());
    }
}
