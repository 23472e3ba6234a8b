package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fitxa.formats.Fixtures.BOOK;
import static org.fitxa.formats.Fixtures.gzip;
import static org.fitxa.formats.Fixtures.isoTitled;
import static org.fitxa.formats.Fixtures.text;
import static org.fitxa.formats.Fixtures.titled;
import static org.fitxa.formats.Fixtures.written;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RecordReaderTest {
    @ParameterizedTest
    @EnumSource(Format.class)
    void gzipFilesAreUnpackedEvenWhenJoined(Format format) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.writeBytes(gzip(written(format, titled("Bat"))));
        joined.writeBytes(gzip(written(format, titled("Bi"))));
        Outcome outcome = Outcome.of(joined.toByteArray());
        assertThat(outcome.format()).isEqualTo(format);
        assertThat(outcome.titles()).containsExactly("Bat", "Bi");
    }

    @Test
    void damagedGzipIsReportedAfterTheRecordsBeforeIt() throws IOException {
        byte[] packed = gzip(written(Format.MARC, BOOK, BOOK));
        Outcome cut = Outcome.of(Arrays.copyOf(packed, packed.length - 4));
        assertThat(cut.read()).hasSize(2);
        assertThat(cut.causes()).containsExactly("file.truncated");
        packed[packed.length - 6] ^= 1;
        assertThat(Outcome.of(packed).causes()).containsExactly("file.gzip");
    }

    @Test
    void readingStopsAtTheUnpackedLimit() throws IOException {
        byte[] packed = gzip(written(Format.MARC, BOOK, BOOK, BOOK));
        int length = written(Format.MARC, BOOK).length;
        Outcome over = Outcome.of(packed, null, 3L * length - 1);
        assertThat(over.read()).hasSize(2);
        assertThat(over.causes()).containsExactly("limit.unpacked");
        assertThat(Outcome.of(packed, null, 3L * length).causes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void anOversizedRecordIsRejectedAndTheRestLoad(Format format) {
        String file = text(format, titled("Bat"), titled("@"), titled("Hiru"));
        Outcome outcome = Outcome.ofText(file.replace("@", "x".repeat(Limits.RECORD_BYTES)));
        assertThat(outcome.titles()).containsExactly("Bat", "Hiru");
        assertThat(outcome.causes()).containsExactly("limit.record");
    }

    @Test
    void diacriticsOnOneLetterAreLimited() {
        byte[] file = written(Format.JSON, titled("a" + "\u0301".repeat(Limits.MARKS + 1)));
        assertThat(Outcome.of(file).causes()).containsExactly("limit.marks");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void theStreamIsReadOnlyALittleAheadOfTheRecords(Format format) throws IOException {
        byte[] file = written(format, Collections.nCopies(10_000, BOOK).toArray(MarcRecord[]::new));
        ByteArrayInputStream in = new ByteArrayInputStream(file);
        try (RecordReader reader = RecordReader.open(in, null)) {
            for (int i = 0; i < 2_000; i++) {
                assertThat(reader.next()).isInstanceOf(Entry.Read.class);
            }
            assertThat(file.length - in.available()).isLessThan(file.length / 5 + 150_000);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "PK\3\4 zipped,ZIP",
        "%PDF-1.7,PDF",
        "<!DOCTYPE html><html><body>Not found</body></html>,a web page",
        "<rss><item/></rss>,rss",
        "{\"title\": \"Bat\"},JSON with no",
        "Title;Author,Title;Author"
    })
    void anotherKindOfFileIsNamed(String file, String kind) {
        assertThatThrownBy(() -> Outcome.ofText(file))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(kind);
    }

    @Test
    void aFailingStreamIsNotTakenForTheEndOfTheFile() {
        InputStream failing = new BlockStream() {
            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                throw new IOException("disk");
            }
        };
        InputStream in = new SequenceInputStream(
                new ByteArrayInputStream(isoTitled("Bat").repeat(5_000).getBytes(ISO_8859_1)), failing);
        assertThatThrownBy(() -> RecordReader.open(in, null).forEachRemaining(entry -> {}))
                .isInstanceOf(UncheckedIOException.class)
                .hasRootCauseMessage("disk");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aFormatIsFoundByItsNames(Format format) {
        assertThat(Format.ofId(format.id())).contains(format);
        assertThat(Format.ofMediaType(format.mediaType())).contains(format);
    }
}
