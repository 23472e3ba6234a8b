package org.fitxa.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.formats.Fixtures.written;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Real exports from other libraries, checked against their manifest and against yaz-marcdump. */
class SamplesTest {
    /** yaz-marcdump reads no record from the first, and needs one encoding for all of the second. */
    private static final Set<String> BEYOND_YAZ =
            Set.of("es-bne-quijote-wrong-lengths.mrc", "many-libraries-many-errors.mrc");

    private record Sample(String name, String format, String encoding, int count) {
        Path path() {
            return Shared.path("marc-samples/" + name);
        }

        Outcome read() throws IOException {
            return Outcome.of(Files.readAllBytes(path()));
        }
    }

    @Test
    void everyFileGivesItsRecordsAndTheyCanBeWrittenAgain() throws IOException {
        for (Sample sample : samples()) {
            Outcome outcome = sample.read();
            assertThat(outcome.causes()).as(sample.name()).isEmpty();
            assertThat(outcome.read().size()).as(sample.name()).isEqualTo(sample.count());
            List<Format> formats = sample.name().startsWith("bulk/") ? List.of(Format.MARC) : List.of(Format.values());
            for (Format format : formats) {
                Outcome again = Outcome.of(written(format, outcome.records().toArray(MarcRecord[]::new)));
                assertThat(differences(outcome, again))
                        .as("%s as %s", sample.name(), format)
                        .isEmpty();
            }
        }
    }

    @Test
    void theTextAgreesWithYaz(@TempDir Path folder) throws Exception {
        Yaz.require();
        for (Sample sample : samples()) {
            boolean iso = sample.format().startsWith("ISO 2709");
            if ((iso || sample.format().startsWith("MARCXML")) && !BEYOND_YAZ.contains(sample.name())) {
                List<Field> differing = differences(sample.read(), readByYaz(sample, iso, folder));
                assertThat(differing).as(sample.name()).allMatch(field -> isSierraOwn(sample, field));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MARC", "MARCXML"})
    void yazReadsEveryFileAsWrittenWithoutComplaint(Format format, @TempDir Path folder) throws Exception {
        Yaz.require();
        List<MarcRecord> records = new ArrayList<>();
        for (Sample sample : samples()) {
            if (!sample.name().startsWith("bulk/")) {
                records.addAll(sample.read().records());
            }
        }

        Yaz.Dump dump = Yaz.dump(format, folder, records.toArray(MarcRecord[]::new));

        assertThat(dump.complaints()).isEmpty();
        assertThat(dump.records()).isEqualTo(records.size());
    }

    @ParameterizedTest
    @CsvSource({
        "24,äänikirjat",
        "93,Östersund",
        "184,Utbildningsförv",
        "238,imprimé",
        "275,Åland",
        "297,Hélène Seyrès",
        "304,tōkyō",
        "321,Przedpełska",
        "335,España",
        "337,Gènes",
        "340,FÖRNUFT",
        "356,Linköping"
    })
    void aFileOfFourEncodingsHasItsAccentsRight(int number, String word) throws IOException {
        Outcome outcome = Outcome.of(Files.readAllBytes(Shared.path("marc-samples/many-libraries-many-errors.mrc")));
        assertThat(Mrk.format(outcome.records().get(number - 1))).contains(word);
    }

    @Test
    void mnemonicsGiveTheSameTextAsMarc8() throws IOException {
        Outcome mnemonics = Outcome.of(Files.readAllBytes(Shared.path("marc-samples/marcmaker-mnemonics.mrk")));
        Outcome marc8 = Outcome.of(Files.readAllBytes(Shared.path("marc-samples/marcmaker-mnemonics-marc8.mrc")));
        assertThat(differences(mnemonics, marc8)).isEmpty();
    }

    private static List<Sample> samples() throws IOException {
        List<Sample> samples = Files.readAllLines(Shared.path("marc-samples/MANIFEST.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(cells -> new Sample(cells[0], cells[4], cells[5], Integer.parseInt(cells[7])))
                .toList();
        assertThat(samples).isNotEmpty();
        return samples;
    }

    /** The fields of the first that the second has otherwise. */
    private static List<Field> differences(Outcome first, Outcome second) {
        assertThat(second.read().size()).isEqualTo(first.read().size());
        List<Field> differing = new ArrayList<>();
        for (int i = 0; i < first.read().size(); i++) {
            List<Field> ours = first.read().get(i).record().fields();
            List<Field> theirs = second.read().get(i).record().fields();
            assertThat(theirs).hasSameSizeAs(ours);
            IntStream.range(0, ours.size())
                    .filter(index -> !ours.get(index).equals(theirs.get(index)))
                    .forEach(index -> differing.add(ours.get(index)));
        }
        return differing;
    }

    /** Other scripts and ligature marks, which Sierra writes in a way of its own that yaz-marcdump does not know. */
    private static boolean isSierraOwn(Sample sample, Field field) {
        return sample.name().startsWith("sierra")
                && (field.tag().equals("880") || Mrk.content(field).contains("\u0361"));
    }

    private static Outcome readByYaz(Sample sample, boolean iso, Path folder) throws Exception {
        Path unpacked = folder.resolve("sample");
        try (InputStream in = new Unpacked(Files.newInputStream(sample.path()), Long.MAX_VALUE)) {
            Files.write(unpacked, in.readAllBytes());
        }
        String encoding = sample.encoding().replaceFirst("[, ].*", "").replace("ASCII", "UTF-8");
        Process yaz = new ProcessBuilder(
                        "yaz-marcdump",
                        "-i",
                        iso ? "marc" : "marcxml",
                        "-o",
                        "json",
                        "-f",
                        encoding,
                        "-t",
                        "UTF-8",
                        unpacked.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (InputStream json = yaz.getInputStream()) {
            Outcome outcome = Outcome.of(json.readAllBytes(), Encoding.UTF_8, Long.MAX_VALUE);
            if (!iso) {
                // It prints a record again for each record element of the envelope around it.
                Set<MarcRecord> printed = new HashSet<>();
                outcome.read().removeIf(entry -> !printed.add(entry.record()));
            }
            return outcome;
        }
    }
}
