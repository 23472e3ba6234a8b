package org.fitxa.exchange.capture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fitxa.catalogue.Storable;
import org.fitxa.catalogue.Titles;
import org.fitxa.formats.Encoding;
import org.fitxa.formats.Entry;
import org.fitxa.formats.RecordReader;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Failure;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** One page of a source's hits, gathered as it is read. */
public final class Reply {
    /** How many records are asked for at a time, and the most that are taken from a source that sends more. */
    static final int RECORDS = 10;

    /** How far into a source's hits a cataloguer can page. */
    static final int LAST_POSITION = 100;

    static final int MEGABYTES = 4;
    static final int BYTES = MEGABYTES << 20;

    private static final int MOST_NOTES = 3;

    private final Source source;
    private final int from;
    private final List<MarcRecord> records = new ArrayList<>();
    private final Map<String, Text> notes = new LinkedHashMap<>();
    private int total;
    private int positions;

    Reply(Source source, int from) {
        this.source = source;
        this.from = from;
    }

    public List<MarcRecord> records() {
        return List.copyOf(records);
    }

    /** The source's warnings, and why any record is missing. */
    public List<Text> notes() {
        return List.copyOf(notes.values());
    }

    public int total() {
        return Math.max(total, positions == 0 ? 0 : position() - 1);
    }

    /** Where the next page starts, or 0 if there is none. */
    int next() {
        return positions > 0 && position() <= Math.min(total, LAST_POSITION) ? position() : 0;
    }

    /** That of the record to be read next. */
    int position() {
        return from + positions;
    }

    /** How many more records the source has for this page. */
    int lacking() {
        return Math.max(0, Math.min(RECORDS - positions, total - position() + 1));
    }

    void total(int hits) {
        total = Math.max(0, hits);
    }

    void note(Text text) {
        if (notes.size() < MOST_NOTES) {
            notes.putIfAbsent(text.in(Language.EN), text);
        }
    }

    /** For a position at which there is no record to be had. */
    void skip(Text why) {
        if (positions < RECORDS) {
            note(Message.of("capture.skipped", position(), why));
            positions++;
        }
    }

    /** Takes the records in bytes of any MARC format. */
    void read(byte[] bytes) throws IOException {
        read(bytes, source.recordEncoding(), rejected -> skip(rejected.cause()));
    }

    void read(byte[] bytes, @Nullable Encoding encoding, Consumer<Entry.Rejected> onRejected) throws IOException {
        try (RecordReader reader = RecordReader.open(new ByteArrayInputStream(bytes), encoding, BYTES)) {
            while (positions < RECORDS && reader.hasNext()) {
                Entry entry = reader.next();
                if (entry instanceof Entry.Rejected rejected) {
                    onRejected.accept(rejected);
                } else {
                    take(((Entry.Read) entry).record());
                }
            }
        } catch (Failure failure) {
            skip(failure.text());
        }
    }

    private void take(MarcRecord record) {
        try {
            Storable.requireSize(record);
        } catch (Refusal refusal) {
            skip(refusal.text());
            return;
        }
        if (record.kind() == Kind.BIBLIOGRAPHIC && !Titles.filing(record).isBlank()) {
            records.add(record);
            positions++;
        } else {
            skip(Message.of("capture.notATitle"));
        }
    }

    static Failure tooLarge() {
        return new Failure(Message.of("capture.tooLarge", MEGABYTES));
    }
}
