package org.fitxa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateCommandTest {
    private static final String RIGHT = book(' ', "245 04$aThe lighthouse");
    private static final String WARNED = book('7', "245 04$aThe lighthouse");
    private static final String REPAIRABLE = book(' ', "245 14$aThe lighthouse");
    private static final String WRONG_ISBN = book(' ', "020 \\\\$a12 \"x\", y", "245 04$aThe lighthouse");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private Language language = Language.EN;

    @TempDir
    Path folder;

    private static String book(char level, String... fields) {
        Stream<String> fixed = Stream.of("008 200115s2020    sp            000 1 eng d", "040 \\\\$aXX-1$beng");
        return mrk(
                        "00000nam a2200000" + level + "i 4500",
                        Stream.concat(fixed, Stream.of(fields)).toArray(String[]::new))
                + "\n";
    }

    private int run(byte[] input, Object... arguments) {
        out.reset();
        err.reset();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input),
                out,
                new PrintStream(err, true, UTF_8),
                language,
                Map.of("FITXA_PROFILE", "marc21"));
        return Commands.run(
                terminal,
                Stream.concat(Stream.of("validate"), Stream.of(arguments).map(String::valueOf))
                        .toArray(String[]::new));
    }

    private int run(String input, Object... arguments) {
        return run(input.getBytes(UTF_8), arguments);
    }

    private List<String> printed() {
        return out.toString(UTF_8).lines().toList();
    }

    private List<String> told() {
        return err.toString(UTF_8).lines().map(String::strip).toList();
    }

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void rightRecordsPrintNothing() {
        assertThat(run(RIGHT + RIGHT, "-")).isZero();

        assertThat(printed()).isEmpty();
        assertThat(told()).containsExactly("Records: 2. Errors: 0. Warnings: 0. Rejected: 0.");
    }

    @Test
    void warningsAloneAreNoFailure() {
        assertThat(run(RIGHT + WARNED, "-")).isZero();

        assertThat(printed()).singleElement().asString().startsWith("-:2: LDR warning M21-LDR-2: Leader/17");
    }

    @Test
    void textIsInTheLanguageOfTheTerminal() {
        language = Language.ES;

        assertThat(run(REPAIRABLE, "-")).isOne();

        assertThat(printed()).singleElement().asString().contains("245 error M21-245-1", "primer indicador");
    }

    @Test
    void jsonIsALineAFindingAndCountsEachFileFromOne() throws IOException {
        Path first = file("a.mrk", RIGHT + WARNED);
        Path second = file("b.mrk", WRONG_ISBN);

        assertThat(run("", first, second, "--format", "json")).isOne();

        assertThat(printed()).hasSize(2);
        JsonNode warning = new ObjectMapper().readTree(printed().get(0));
        assertThat(warning.fieldNames())
                .toIterable()
                .containsExactly("file", "record", "tag", "rule", "severity", "message");
        assertThat(warning.get("record").isInt()).isTrue();
        assertThat(warning)
                .extracting(JsonNode::asText)
                .startsWith(first.toString(), "2", "LDR", "M21-LDR-2", "warning");
        JsonNode error = new ObjectMapper().readTree(printed().get(1));
        assertThat(error).extracting(JsonNode::asText).startsWith(second.toString(), "1", "020", "M21-020-1", "error");
        assertThat(error.get("message").asText()).contains("«12 \"x\", y»");
    }

    @Test
    void csvHasAHeaderAndQuotesItsCells() {
        assertThat(run(WRONG_ISBN, "-", "--format", "csv")).isOne();

        assertThat(printed()).hasSize(2).startsWith("file,record,tag,rule,severity,message");
        assertThat(printed().get(1))
                .startsWith("-,1,020,M21-020-1,error,\"T020")
                .contains("«12 \"\"x\"\", y»")
                .endsWith("\"");
    }

    @Test
    void theSummaryCountsByRuleWithTheCommonestFirst() {
        run(WRONG_ISBN + WARNED + RIGHT + WARNED, "-");

        assertThat(told())
                .containsExactly("2  M21-LDR-2", "1  M21-020-1", "Records: 4. Errors: 1. Warnings: 2. Rejected: 0.");
    }

    @Test
    void manyRecordsAreReportedInOrder() {
        run((RIGHT + WARNED).repeat(10_000), "-");

        assertThat(printed())
                .map(line -> Integer.valueOf(line.split(":")[1]))
                .isEqualTo(IntStream.rangeClosed(1, 10_000).mapToObj(i -> 2 * i).toList());
    }

    @Test
    void theOptionChoosesTheProfileOverTheSetting() {
        run(mrk("00000nas a2200000 c 4500", "245 10$aHoja"), "-", "--profile", "euskadi");

        assertThat(out.toString(UTF_8)).contains("SER-245-1").doesNotContain("M21-");
    }

    @Test
    void readsGzipFromStandardInputAndFromAFile() throws IOException {
        Path packed = folder.resolve("a.mrk.gz");
        try (OutputStream gzip = new GZIPOutputStream(Files.newOutputStream(packed))) {
            gzip.write(REPAIRABLE.getBytes(UTF_8));
        }

        assertThat(run(Files.readAllBytes(packed), "-", packed)).isOne();

        assertThat(printed()).hasSize(2).allMatch(line -> line.contains(":1: 245 error M21-245-1"));
    }

    @Test
    void fixWritesEveryRecordAndReportsWhatRemains() throws IOException {
        Path fixed = folder.resolve("fixed.mrk");

        assertThat(run(REPAIRABLE + WRONG_ISBN + RIGHT, "-", "--fix", fixed)).isOne();

        assertThat(Files.readAllLines(fixed))
                .filteredOn(line -> line.startsWith("=245"))
                .hasSize(3)
                .containsOnly("=245  04$aThe lighthouse");
        assertThat(printed()).singleElement().asString().startsWith("-:2: 020");
        assertThat(told()).last().asString().startsWith("Records repaired: 1.");
        assertThat(folder.toFile().list()).containsExactly("fixed.mrk");
    }

    @Test
    void fixMayReplaceItsInput() throws IOException {
        Path file = file("a.mrk", REPAIRABLE);

        assertThat(run("", file, "--fix", file)).isZero();

        assertThat(run("", file)).isZero();
        assertThat(told()).containsExactly("Records: 1. Errors: 0. Warnings: 0. Rejected: 0.");
    }

    @ParameterizedTest
    @CsvSource({"out.xml.gz, <?xml", "out.json.gz, {", "out.gz, =LDR"})
    void theNameOfTheFixedFileChoosesItsFormat(String name, String start) throws IOException {
        run(REPAIRABLE, "-", "--fix", folder.resolve(name));

        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(name)))) {
            assertThat(new String(in.readAllBytes(), UTF_8)).startsWith(start).contains("The lighthouse");
        }
    }

    @Test
    void anUnreadableRecordIsRejectedAndKept() throws IOException {
        Path fixed = folder.resolve("fixed.json");
        run(RIGHT, "-", "--fix", fixed);
        String json = Files.readString(fixed);
        String broken = "{\"leader\": 7, \"fields\": 8}";

        assertThat(run(json + broken + "\n" + json, "-", "--fix", fixed)).isOne();

        assertThat(told()).contains("Records: 2. Errors: 0. Warnings: 0. Rejected: 1.");
        assertThat(fixed).hasContent(json + json);
        assertThat(folder.resolve("fixed.json.rejects")).content().contains(broken);
    }

    @Test
    void aRunThatFailsLeavesTheFixedFileAsItWas() throws IOException {
        Path fixed = file("fixed.mrk", "earlier");

        assertThat(run(REPAIRABLE, "-", file("notes.txt", "Not a catalogue."), "--fix", fixed))
                .isEqualTo(2);

        assertThat(fixed).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("fixed.mrk", "notes.txt");
    }

    @ParameterizedTest
    @CsvSource({
        "- absent.mrc, absent.mrc: there is no such file",
        "- --format yaml, 'text, json, csv'",
        "- --profile nowhere, nowhere",
        "- --fix absent/out.mrk, cannot write",
        "--format json, FILE"
    })
    void itSaysWhyItCouldNotRun(String line, String cause) {
        assertThat(run(REPAIRABLE, (Object[]) line.split(" "))).isEqualTo(2);

        assertThat(printed()).isEmpty();
        assertThat(told()).singleElement().asString().contains(cause);
    }
}
