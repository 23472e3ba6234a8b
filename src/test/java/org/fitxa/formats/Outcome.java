package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** All that reading a file gave. */
record Outcome(Format format, List<Entry.Read> read, List<Entry.Rejected> rejected) {
    static Outcome of(byte[] file) {
        return of(file, null, Long.MAX_VALUE);
    }

    static Outcome of(byte[] file, @Nullable Encoding encoding, long limit) {
        try (RecordReader reader = RecordReader.open(new ByteArrayInputStream(file), encoding, limit)) {
            Outcome outcome = new Outcome(reader.format(), new ArrayList<>(), new ArrayList<>());
            reader.forEachRemaining(outcome::add);
            return outcome;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Outcome ofText(String file) {
        return of(file.getBytes(UTF_8));
    }

    static Outcome ofBytes(String file) {
        return of(file.getBytes(ISO_8859_1));
    }

    /** A message's key without its area, once it has proved to be whole in every language. */
    static String key(Text text) {
        for (Language language : Language.values()) {
            assertThat(text.in(language)).isNotBlank();
        }
        return ((Message) text).key().substring("formats.".length());
    }

    List<MarcRecord> records() {
        return read.stream().map(Entry.Read::record).toList();
    }

    /** The fields of a file that holds one record and nothing else. */
    List<Field> fields() {
        assertThat(causes()).isEmpty();
        assertThat(read).hasSize(1);
        return read.get(0).record().fields();
    }

    List<String> titles() {
        return records().stream()
                .map(record -> record.first("245", 'a').orElse(""))
                .toList();
    }

    List<String> warnings() {
        return read.stream()
                .flatMap(entry -> entry.warnings().stream())
                .map(Outcome::key)
                .toList();
    }

    List<String> causes() {
        return rejected.stream().map(entry -> key(entry.cause())).toList();
    }

    private void add(Entry entry) {
        assertThat(entry.number()).isEqualTo(read.size() + rejected.size() + 1);
        if (entry instanceof Entry.Read good) {
            read.add(good);
        } else {
            rejected.add((Entry.Rejected) entry);
        }
    }
}
