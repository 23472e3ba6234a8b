package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Peer;

/** yaz-marcdump, as a reader that owes nothing to ours. */
final class Yaz {
    /** What it made of a file. It prints complaints in parentheses among the fields, or to standard error. */
    record Dump(long records, List<String> complaints) {}

    private Yaz() {}

    /** Skips the test where it is not installed. */
    static void require() {
        Peer.assume("yaz-marcdump");
    }

    /** Of JSON it reads only one record a file. */
    static Dump dump(Format format, Path folder, MarcRecord... records) throws IOException, InterruptedException {
        Path file = Files.write(folder.resolve("written"), Fixtures.written(format, records));
        Path errors = folder.resolve("errors");
        Process yaz = new ProcessBuilder("yaz-marcdump", "-i", format.id(), file.toString())
                .redirectError(errors.toFile())
                .start();
        List<String> lines =
                new String(yaz.getInputStream().readAllBytes(), UTF_8).lines().toList();
        assertThat(yaz.waitFor()).isZero();
        return new Dump(
                lines.stream()
                        .filter(line -> line.matches("\\d{5}.{5}22\\d{5}...4500"))
                        .count(),
                Stream.concat(
                                lines.stream().filter(line -> line.startsWith("(") || line.startsWith("<!--")),
                                Files.readAllLines(errors).stream())
                        .toList());
    }
}
