package org.fitxa.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fitxa.backup.Scratch.FIRST_RELEASE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.fitxa.text.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    @TempDir
    Path folder;

    private static Manifest verify(Path file) throws IOException {
        try (Archive archive = Archive.open(file, "it")) {
            return archive.manifest();
        }
    }

    private void refused(Repacked archive, String... words) throws IOException {
        refused(archive.in(folder), words);
    }

    private static void refused(Path file, String... words) {
        assertThatThrownBy(() -> verify(file)).isInstanceOf(Failure.class).hasMessageContainingAll(words);
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("file"), bytes);
    }

    private static Repacked archive() throws IOException {
        return new Repacked(FIRST_RELEASE);
    }

    @Test
    void oneThatIsCutAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(FIRST_RELEASE);
        for (int length : new int[] {0, 1, 4, 100, whole.length / 2, whole.length - 23, whole.length - 1}) {
            refused(file(Arrays.copyOf(whole, length)), "it is damaged", "cut short");
        }
    }

    @Test
    void aChangedBitIsRefusedUnlessEveryFileIsAsItWas() throws IOException {
        byte[] whole = Files.readAllBytes(FIRST_RELEASE);
        Map<String, byte[]> files = archive().files;
        Random random = new Random(7);
        int refusals = 0;
        for (int i = 0; i < 120; i++) {
            byte[] changed = whole.clone();
            // Half of them at the end, where the manifest, the checksums and the list of files are.
            changed[whole.length - 1 - random.nextInt(i % 2 == 0 ? whole.length : 6000)] ^=
                    (byte) (1 << random.nextInt(8));
            Path file = file(changed);
            try {
                verify(file);
                assertThat(new Repacked(file).files).containsAllEntriesOf(files);
            } catch (Failure e) {
                assertThat(e).hasMessageStartingWith("it is");
                refusals++;
            }
        }
        assertThat(refusals).isGreaterThan(60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tables/account.tsv", "tables/change_feed.tsv", Manifest.FILE, Checksums.FILE})
    void aMissingFileIsNamed(String name) throws IOException {
        Repacked archive = archive();
        archive.files.remove(name);
        refused(archive, name + " is missing");
    }

    @Test
    void aChangedFileIsNamed() throws IOException {
        refused(archive().change(Checksums.FILE, ".*account.tsv", ""), "SHA256SUMS has no line for tables/account.tsv");
        refused(archive().change("tables/account.tsv", "CATALOGUER", "SUPERVISOR"), "account.tsv does not match");
        refused(archive().change(Manifest.FILE, "\"called\" : true", "\"called\" : false"), ".json does not match");
        refused(archive().change("tables/account.tsv", ".*\n", "").summed(), "account.tsv has 3 rows instead of 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (?s).*                  | ''
            (?s).*                  | []
            (?s).{40}$              | ''
            "tables"                | "others"
            "rows" : \\d+           | "rows" : "many"
            "columns" : \\[         | "columns" : [null,
            "migrations" : \\[[^]]* | "migrations" : [
            """)
    void aManifestThatMakesNoSenseIsRefused(String pattern, String replacement) throws IOException {
        refused(archive().change(Manifest.FILE, pattern, replacement).summed(), Manifest.FILE + " cannot be read");
    }

    @Test
    void aHugeManifestIsNotRead() throws IOException {
        Repacked archive = archive();
        archive.files.put(Manifest.FILE, new byte[(Archive.MOST_MEGABYTES << 20) + 1]);
        refused(archive, "limit of 16 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x.yaml", "/x.yaml", "a/../../x.yaml", "", "."})
    void aProfileStaysInItsFolder(String name) throws IOException {
        Repacked archive = archive().change(Manifest.FILE, "\"profile\" : \\[", "$0\"" + name + "\"");
        archive.files.put("profile/" + name, new byte[1]);
        refused(archive.summed(), "inside the profile’s folder");
    }

    @Test
    void otherFilesAreToldApartFromDamagedOnes() throws IOException {
        refused(Path.of("db/demo/bibs.mrk"), "not a backup of Fitxa", "import");
        Repacked other = archive();
        other.files.clear();
        other.files.put("letter.txt", new byte[9]);
        refused(other, "not a backup of Fitxa");
        refused(folder, "not a file");
        refused(folder.resolve("absent"), "not a file");
    }

    @Test
    void oneFromALaterReleaseIsRefusedWithTheWayForward() throws IOException {
        refused(
                archive()
                        .change(Manifest.FILE, "V13__transfers", "V999__loans")
                        .change(Manifest.FILE, "0\\.1\\.0", "9.0.0")
                        .summed(),
                "Fitxa 9.0.0",
                "V999__loans.sql",
                "Restore it with the release that took it");
        refused(archive().change(Manifest.FILE, "(?s).*", "{\"format\": 2}"), "format of a later release");
    }

    @Test
    void oneThatWasUnpackedAndPackedAgainIsAsGood() throws IOException {
        Repacked archive = archive();
        archive.files.put("tables/", new byte[0]);
        archive.files.put("__MACOSX/._tables", new byte[9]);
        assertThat(verify(archive.in(folder))).isEqualTo(verify(FIRST_RELEASE));
    }
}
