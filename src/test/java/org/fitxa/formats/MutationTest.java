package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.formats.Fixtures.BOOK;
import static org.fitxa.formats.Fixtures.LEADER;
import static org.fitxa.formats.Fixtures.gzip;
import static org.fitxa.formats.Fixtures.isoTitled;
import static org.fitxa.formats.Fixtures.text;
import static org.fitxa.formats.Fixtures.titled;
import static org.fitxa.formats.Fixtures.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Failure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded damage to small files. Set {@code fitxa.mutations} for a longer run. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("fitxa.mutations", 400);
    private static final List<Format> FORMATS = List.of(Format.values());
    private static final List<String> INSERTS = List.of(
            "\u001D",
            "\u001E",
            "\u001F",
            "\u001B",
            "\u001B$1",
            "\u001B(",
            "\u001B(N",
            "\u001Bg",
            "\0",
            "\n",
            "\n\n",
            "\r",
            "\u00E2",
            "\u00C3",
            "\u00EB",
            "\u00FF",
            "99999",
            "<",
            ">",
            "\"",
            "&",
            "&#x110000;",
            "&#xD800;",
            "<!--",
            "<![CDATA[",
            "<?",
            "<record>",
            "</record>",
            "<collection>",
            "<!DOCTYPE a [",
            "{",
            "}",
            "[",
            "]",
            "\\",
            "\\u",
            "null",
            "$",
            "{esc}",
            "{acute}",
            "{FF}",
            "{u0654}",
            "=LDR  ",
            "T245 ");

    static Stream<Arguments> files() throws IOException {
        List<Arguments> files = new ArrayList<>();
        for (Format format : Format.values()) {
            files.add(Arguments.of(format.id(), written(format, BOOK, titled("Bi"), BOOK)));
        }
        String legacy = isoTitled("Espa\u00E4na \u001B(NMOSKWA\u001B(B \u001B$1!0!\u001B(B".replace("$", "\0"));
        files.add(Arguments.of("marc-8", legacy.replace('\0', '$').repeat(2).getBytes(ISO_8859_1)));
        String typed = "T000 " + LEADER + "\nT245 10 «a»Bat «b»bi\n\n=245  10$a{acute}a{esc}(NM{esc}(B\n";
        files.add(Arguments.of("typed", typed.getBytes(UTF_8)));
        files.add(Arguments.of("utf-16", text(Format.MARCXML, BOOK).getBytes(UTF_16LE)));
        files.add(Arguments.of("gzip", gzip(written(Format.MARC, BOOK, BOOK))));
        return files.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void damageGivesRecordsOrNamedFailures(String name, byte[] file) throws IOException {
        Random random = new Random(name.hashCode());
        int rejections = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] damaged = mutated(file, random);
            Outcome outcome;
            try {
                outcome = Outcome.of(damaged);
            } catch (Failure e) {
                assertThat(Outcome.key(e.text())).isEqualTo("file.unknown");
                continue;
            }
            rejections += outcome.causes().size();
            assertThat(outcome.warnings()).doesNotContainNull();
            for (MarcRecord record : outcome.records()) {
                requireWrittenWholeOrRefused(record, FORMATS.get(round % FORMATS.size()));
            }
        }
        assertThat(rejections).isPositive();
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void damageInsideOneRecordSparesItsNeighbours(Format format) {
        String file = new String(written(format, titled("Bat"), BOOK, titled("Hiru")), ISO_8859_1);
        int from = file.indexOf("00000017");
        int to = file.indexOf("US");
        Random random = new Random(7);
        for (int round = 0; round < ROUNDS; round++) {
            int at = random.nextInt(from, to);
            String damaged =
                    file.substring(0, at) + (char) random.nextInt(256) + file.substring(at + random.nextInt(3));
            assertThat(Outcome.ofBytes(damaged).titles())
                    .as(damaged)
                    .startsWith("Bat")
                    .endsWith("Hiru");
        }
    }

    private static void requireWrittenWholeOrRefused(MarcRecord record, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RecordWriter writer = format.writer(out)) {
            assertThat(writer.write(record)).map(Outcome::key).doesNotContainNull();
        } catch (Unwritable e) {
            assertThat(Outcome.key(e.text())).startsWith("write.");
            return;
        }
        Outcome again = Outcome.of(out.toByteArray());
        assertThat(again.causes()).as("%s as %s", record, format).isEmpty();
        assertThat(again.fields()).as("%s as %s", record, format).hasSameSizeAs(record.fields());
    }

    private static byte[] mutated(byte[] file, Random random) {
        StringBuilder bytes = new StringBuilder(new String(file, ISO_8859_1));
        for (int edits = random.nextInt(1, 5); edits > 0 && !bytes.isEmpty(); edits--) {
            int at = random.nextInt(bytes.length());
            int end = Math.min(bytes.length(), at + random.nextInt(1, 40));
            switch (random.nextInt(8)) {
                case 0 -> bytes.setLength(at);
                case 1 -> bytes.delete(at, end);
                case 2 -> bytes.insert(random.nextInt(bytes.length()), bytes.substring(at, end));
                case 3, 4 -> bytes.setCharAt(at, (char) random.nextInt(256));
                default -> bytes.insert(at, INSERTS.get(random.nextInt(INSERTS.size())));
            }
        }
        return bytes.toString().getBytes(ISO_8859_1);
    }
}
