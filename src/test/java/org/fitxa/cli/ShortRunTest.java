package org.fitxa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.mrk;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import org.fitxa.testing.Patience;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortRunTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "validate, a.mrc, 60000000, true",
        "validate, a.mrc, 300000, false",
        "validate, a.mrc.gz, 300000, true",
        "validate, a.mrc, 2000000000, true",
        "convert, a.mrc, 60000000, false"
    })
    void suitsValidatingMoreThanALittle(String command, String name, long size, boolean suits) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(size);
        }

        assertThat(ShortRun.suits(List.of(command, folder.resolve(name).toString())))
                .isEqualTo(suits);
    }

    @Test
    void aDescriptorKeepsTheCommandHere() {
        assertThat(ShortRun.suits(List.of("validate", "-"))).isTrue();
        assertThat(ShortRun.suits(List.of("validate", "-", "/dev/fd/63"))).isFalse();
    }

    @Test
    void soDoesAnyChoiceOfTheUserBeyondHeapAndProperties() {
        assertThat(ShortRun.isTuned(List.of("-Xmx256m", "-Duser.language=eu"))).isFalse();
        assertThat(ShortRun.isTuned(List.of("-Xmx256m", "-XX:+UseG1GC"))).isTrue();
    }

    @Test
    void theSecondJvmHasTheStreamsPropertiesAndStatusOfTheFirst() throws IOException, InterruptedException {
        Process first = validatingStandardInput();
        Patience.until(
                "a second JVM",
                () -> !first.isAlive() || first.children().findAny().isPresent());
        assertThat(first.children()).hasSize(1);
        try (OutputStream in = first.getOutputStream()) {
            in.write(mrk(BOOK, "245 10$aHoja").getBytes(UTF_8));
        }

        assertThat(new String(first.getInputStream().readAllBytes(), UTF_8))
                .contains("M21-245-1: T245, primer indicador", "Registros: 1");
        assertThat(first.waitFor()).isOne();
    }

    private static Process validatingStandardInput() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=es",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "validate",
                        "-",
                        "--profile",
                        "marc21")
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.contains("JAVA_") && name.endsWith("OPTIONS"));
        return builder.start();
    }
}
