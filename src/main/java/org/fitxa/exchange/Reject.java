package org.fitxa.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Optional;
import org.fitxa.formats.Entry;
import org.fitxa.formats.Format;
import org.fitxa.formats.Mrk;

/** A record that could not be taken, as it goes into a file that can be read again. */
@SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on, never compared.
public record Reject(Format format, byte[] bytes) {
    /** An unreadable record is kept byte for byte, and any other as .mrk text, which is the easiest to correct. */
    public static Optional<Reject> of(Entry entry, Format input) {
        if (entry instanceof Entry.Read read) {
            return Optional.of(ended(Format.MRK, Mrk.format(read.record()).getBytes(UTF_8)));
        }
        return Optional.of(((Entry.Rejected) entry).source())
                .filter(source -> source.length > 0)
                .map(source -> ended(input, source));
    }

    /** With what keeps a record that was cut short from running into the next. */
    private static Reject ended(Format format, byte[] record) {
        int lineEnds = switch (format) {
            // Readers find the next leader, and a terminator would pass the record off as whole.
            case MARC -> 0;
            case MRK -> record[record.length - 1] == '\n' ? 1 : 2;
            case MARCXML, JSON -> 1;
        };
        byte[] bytes = Arrays.copyOf(record, record.length + lineEnds);
        Arrays.fill(bytes, record.length, bytes.length, (byte) '\n');
        return new Reject(format, bytes);
    }
}
