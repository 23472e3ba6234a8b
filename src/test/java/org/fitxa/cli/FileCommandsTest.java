package org.fitxa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.SERIAL;
import static org.fitxa.testing.Records.mrk;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileCommandsTest {
    private static final String TWO = mrk(BOOK, "245 00$aAñil$cAne Olano", "260 \\\\$aBilbao$c2020") + "\n"
            + mrk(SERIAL, "245 00$aHoja", "780 00$tPliego");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int run(byte[] input, String line) {
        out.reset();
        err.reset();
        return Commands.run(
                new Terminal(
                        new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), Language.EN, Map.of()),
                line.split(" "));
    }

    private int run(String input, String line) {
        return run(input.getBytes(UTF_8), line);
    }

    @ParameterizedTest
    @ValueSource(strings = {"marc", "marcxml", "json", "mrk"})
    void convertsThereAndBackAlsoGzipped(String format) throws IOException {
        assertThat(run(TWO, "convert - --to " + format)).isZero();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            out.writeTo(gzip);
        }

        assertThat(run(packed.toByteArray(), "convert - --to mrk")).isZero();

        assertThat(out.toString(UTF_8).lines().filter(line -> line.matches("=\\d.*")))
                .containsExactlyElementsOf(
                        TWO.lines().filter(line -> line.matches("=\\d.*")).toList());
        assertThat(err.size()).isZero();
    }

    @Test
    void aBrokenRecordIsNamedAndTheRestConverted() {
        run(TWO, "convert - --to json");
        List<String> lines = out.toString(UTF_8).lines().toList();

        assertThat(run(lines.get(0) + "\n{\"leader\": 7, \"fields\": 8}\n" + lines.get(1), "convert - --to json"))
                .isOne();

        assertThat(out.toString(UTF_8).lines()).containsExactlyElementsOf(lines);
        assertThat(err.toString(UTF_8)).contains("record 2", "rejected");
    }

    @ParameterizedTest
    @CsvSource({"spa, Es continuación de: Pliego", "baq, Honen jarraipena da: Pliego"})
    void displaysAParagraphALineInTheLanguageAskedFor(String language, String link) {
        assertThat(run(TWO, "isbd - --language " + language)).isZero();

        assertThat(out.toString(UTF_8)).isEqualTo("Añil / Ane Olano. -- Bilbao, 2020\n\nHoja\n" + link + "\n");
    }

    @ParameterizedTest
    @CsvSource({
        "convert -, --to",
        "convert - --to pdf, marcxml",
        "convert absent.mrc --to mrk, absent.mrc: there is no such file",
        "convert src --to mrk, folder",
        "convert - --to mrk --from unimarc, ibermarc",
        "convert - --to mrk --standard --profile nowhere, nowhere",
        "convert - --to mrk --encoding klingon, klingon",
        "isbd - --language fre, baq",
        "isbd - --profile nowhere, nowhere",
        "export --to mrk --data absent, no catalogue in absent",
        "frobnicate, frobnicate"
    })
    void aMistakeIsToldInOneLine(String line, String cause) {
        assertThat(run(TWO, line)).isEqualTo(2);

        assertThat(err.toString(UTF_8)).contains(cause).hasLineCount(1);
        assertThat(out.size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"serve", "convert", "validate", "isbd", "import", "export", "add-user"})
    void everyCommandHasHelp(String command) {
        assertThat(run("", command + " --help")).isZero();

        assertThat(out.toString(UTF_8)).contains("fitxa " + command).doesNotContain("${", "null");
    }

    @ParameterizedTest
    @CsvSource({"10000, 1, Field 520 takes 10005 bytes", "9000, 12, The record takes"})
    void whatIso2709CannotHoldIsNamedKeptAndWrittenAsAdvised(
            int length, int notes, String cause, @TempDir Path folder) {
        String note = "x".repeat(length);
        String file = TWO + ("=520  ##$a" + note + "\n").repeat(notes);
        Path rejects = folder.resolve("rejects");

        assertThat(run(file, "convert - --to marc --rejects " + rejects)).isOne();
        assertThat(err.toString(UTF_8)).contains("record 2", cause, "MARCXML");
        assertThat(run(out.toByteArray(), "convert - --to json")).isZero();
        assertThat(out.toString(UTF_8)).hasLineCount(1).contains("Añil");

        assertThat(run("", "convert " + rejects + " --to marcxml")).isZero();
        assertThat(out.toString(UTF_8)).contains("Hoja", note).doesNotContain("Añil");
    }

    @Test
    void convertsFromIbermarcAndToStandardMarc() {
        String ibermarc = mrk(
                SERIAL,
                "019 ##$aVG 84-2003",
                "040 ##$aBV$bglg",
                "049 ##$amcc",
                "245 00$aFollas$cConcello",
                "650 #4$aPesca");

        assertThat(run(ibermarc, "convert - --to mrk --from ibermarc")).isZero();
        assertThat(out.toString(UTF_8)).contains("=017", "\\1$aPesca\n", "Follas$c");
        assertThat(err.toString(UTF_8)).contains("record 1", "049", "mcc");

        assertThat(run(ibermarc, "convert - --to mrk --from ibermarc --standard"))
                .isZero();
        assertThat(out.toString(UTF_8)).contains("=017", "\\7$aPesca$2local/spa", "Follas /$c");

        assertThat(run(ibermarc, "convert - --to mrk --standard --profile galicia"))
                .isZero();
        assertThat(out.toString(UTF_8)).contains("=017", "\\4$aPesca\n", "Follas /$c");
        assertThat(err.toString(UTF_8)).contains("049");
    }
}
