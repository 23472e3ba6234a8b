package org.fitxa.isbd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.EUSKADI;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.fitxa.formats.Mrk;
import org.fitxa.isbd.Paragraph.Role;
import org.fitxa.testing.Shared;
import org.junit.jupiter.api.Test;

/** The displays that the manuals print. */
class PrintedExamplesTest {
    /** For these the manual prints only the line under discussion, without the record's title above it. */
    private static final Set<String> PRINTED_WITHOUT_TITLE =
            Set.of("047-cuadernos-key-title.mrk", "057-correo-espanol-770.mrk", "058-semanal-tv-772.mrk");

    @Test
    void everyExactExampleDisplaysAsPrinted() throws IOException {
        int compared = 0;
        for (String module : List.of("monographs", "serials", "videos", "computer-files")) {
            Path folder = Shared.path("examples/" + module);
            for (String row : Files.readAllLines(folder.resolve("index.tsv"))) {
                String[] columns = row.split("\t");
                if (columns[3].equals("exact")) {
                    compare(folder, columns[0], row.contains("display language baq") ? "baq" : "spa");
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(19);
    }

    private static void compare(Path folder, String file, String language) throws IOException {
        var lines = new Isbd(EUSKADI, language)
                .paragraphs(Mrk.parse(Files.readString(folder.resolve(file)))).stream()
                        .filter(paragraph -> paragraph.role() != Role.TITLE || !PRINTED_WITHOUT_TITLE.contains(file))
                        .map(Paragraph::line)
                        .toList();
        assertThat(lines).as(file).isEqualTo(Files.readAllLines(folder.resolve(file.replace(".mrk", ".isbd.txt"))));
    }
}
