package org.fitxa.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.record;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fitxa.formats.Entry;
import org.fitxa.formats.Format;
import org.fitxa.formats.RecordReader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Records;
import org.fitxa.testing.Samples;
import org.fitxa.text.Language;
import org.fitxa.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RejectsTest {
    private static final MarcRecord UNTITLED = record(Records.BOOK, "260 ##$aIruñea");
    private static final Map<Format, String> BROKEN = Map.of(
            Format.MARC, "00099nam a2200037 c 4500245001000000\u001E00\u001FaCut sh",
            Format.MARCXML, "<record><leader>x</leader><datafield tag='2'>",
            Format.JSON, "{\"leader\": 7, \"fields\": [",
            Format.MRK, "=LDR  00000nam a2200000 c 4500\n=24  00$aEspaña");

    private final ByteArrayOutputStream told = new ByteArrayOutputStream();
    private final Terminal terminal = new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(told, true, UTF_8),
            Language.EN,
            Map.of());

    @Test
    void eachFormatGoesToAFileOfItsOwnThatReadsAgain(@TempDir Path folder) throws IOException {
        Rejects rejects = new Rejects(folder.resolve("out"));
        for (int round = 0; round < 2; round++) {
            for (Format format : Format.values()) {
                rejects.from(format);
                rejects.keep(broken(format));
                rejects.keep(readable());
            }
        }
        rejects.finish(terminal);

        Map<String, Format> names =
                Map.of("out", Format.MARC, "out.xml", Format.MARCXML, "out.json", Format.JSON, "out.mrk", Format.MRK);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(names.keySet());
        for (Map.Entry<String, Format> name : names.entrySet()) {
            List<Entry> entries = entries(folder.resolve(name.getKey()));
            assertThat(entries)
                    .filteredOn(Entry.Rejected.class::isInstance)
                    .as(name.getKey())
                    .hasSize(2)
                    .allSatisfy(entry -> assertThat(((Entry.Rejected) entry).source())
                            .startsWith(BROKEN.get(name.getValue()).getBytes(ISO_8859_1)));
            assertThat(entries).hasSize(name.getValue() == Format.MRK ? 10 : 2);
        }
    }

    @Test
    void aRerunReplacesTheFileOnlyWhenItEnds(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "earlier");
        Rejects rejects = new Rejects(file);

        rejects.keep(readable());
        assertThat(file).hasContent("earlier");
        rejects.finish(terminal);

        assertThat(Samples.read(file)).containsExactly(UNTITLED);
    }

    @Test
    void aRunWithNoRejectsLeavesAnEarlierFileAndSaysSo(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "earlier");

        new Rejects(file).finish(terminal);

        assertThat(file).hasContent("earlier");
        assertThat(told.toString(UTF_8)).contains("from an earlier run");
    }

    private static Entry broken(Format format) {
        Text place = language -> "here";
        return new Entry.Rejected(
                1, place, place, Objects.requireNonNull(BROKEN.get(format)).getBytes(ISO_8859_1));
    }

    private static Entry readable() {
        return new Entry.Read(1, language -> "here", UNTITLED, List.of());
    }

    private static List<Entry> entries(Path file) throws IOException {
        List<Entry> entries = new ArrayList<>();
        try (RecordReader reader = RecordReader.open(Files.newInputStream(file), null)) {
            reader.forEachRemaining(entries::add);
        }
        return entries;
    }
}
