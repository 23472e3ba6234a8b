package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.formats.Fixtures.BOOK;
import static org.fitxa.formats.Fixtures.iso;
import static org.fitxa.formats.Fixtures.isoTitled;
import static org.fitxa.formats.Fixtures.text;
import static org.fitxa.formats.Fixtures.titled;
import static org.fitxa.formats.Fixtures.utf8Bytes;
import static org.fitxa.formats.Fixtures.written;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final String MARC_8 = "Canci\u00E2on de oto\u00E4no";
    private static final String TITLE = "Canción de otoño";

    static Stream<Arguments> titles() {
        return Stream.of(
                Arguments.of(utf8Bytes(TITLE), TITLE),
                Arguments.of(utf8Bytes("Cancio\u0301n de oton\u0303o"), TITLE),
                Arguments.of(MARC_8, TITLE),
                Arguments.of(TITLE, TITLE),
                Arguments.of("Canci\u00C2on de oto\u00C4no", TITLE),
                Arguments.of("España", "España"),
                Arguments.of("Espa\u00E4na", "España"),
                Arguments.of("IRUÑEA", "IRUÑEA"),
                Arguments.of("2ª ed.", "2ª ed."),
                Arguments.of("Peláez", "Peláez"),
                Arguments.of("Música", "Música"),
                Arguments.of("Guipúzcoa", "Guipúzcoa"),
                Arguments.of("Noëlle", "Noëlle"),
                Arguments.of("publiés", "publiés"),
                Arguments.of("août", "août"),
                Arguments.of("Húngaro", "Húngaro"),
                Arguments.of("geändert", "geändert"),
                Arguments.of("gro\u00FB", "groß"),
                Arguments.of("K\u00F9benhavn", "København"),
                Arguments.of("\u00C2Alvarez", "Álvarez"),
                Arguments.of("Tat\u00A7\u00EBi\u00ECana", "Tatʹi\u0361ana"),
                Arguments.of("http://example.org/cong\u00F6reports", "http://example.org/congr\u0332eports"),
                Arguments.of("\u0093Bai\u0094 \u0096 5 \u0080", "“Bai” – 5 €"),
                Arguments.of("ling\u00E8u\u00E2istica", "lingüística"),
                Arguments.of("Dubrova\u00E9cke knji\u00E9zevnosti", "Dubrovačke književnosti"),
                Arguments.of("B\u00E5oeki", "Bōeki"),
                Arguments.of("W 75\u00C030\u00A7", "W 75°30ʹ"),
                Arguments.of("\u00B94.95", "£4.95"),
                Arguments.of("\u00C2Etats-Unis", "États-Unis"),
                Arguments.of("\u001B(NmOSKWA\u001B(B", "Москва"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("titles")
    void theBytesTellTheEncodingWhateverTheLeaderSays(String bytes, String title) {
        for (char coding : new char[] {' ', 'a'}) {
            Outcome outcome = Outcome.ofBytes(iso(coding, "245  $a" + bytes));
            assertThat(outcome.titles()).containsExactly(title);
            assertThat(outcome.records().get(0).leader().at(9)).isEqualTo('a');
        }
    }

    @Test
    void eachRecordOfAFileMayHaveItsOwn() throws IOException {
        String file = isoTitled(MARC_8).repeat(100)
                + isoTitled(TITLE)
                + isoTitled(utf8Bytes(TITLE))
                + isoTitled("Canci\u00C2on de oto\u00C4no");
        try (RecordReader reader = RecordReader.open(new ByteArrayInputStream(file.getBytes(ISO_8859_1)), null)) {
            reader.forEachRemaining(entry ->
                    assertThat(((Entry.Read) entry).record().first("245", 'a')).contains(TITLE));
            assertThat(reader.encodings())
                    .isEqualTo(
                            Map.of(Encoding.MARC_8, 100, Encoding.LATIN_1, 1, Encoding.UTF_8, 1, Encoding.ISO_5426, 1));
        }
    }

    @Test
    void aDoubtfulRecordIsFlaggedAloneAndFollowsItsFileOtherwise() {
        String doubtful = isoTitled("\u00E9casopis");
        assertThat(Outcome.ofBytes(doubtful).warnings()).containsExactly("encoding.guessed");
        Outcome amidMarc8 = Outcome.ofBytes(isoTitled(MARC_8).repeat(10) + doubtful);
        assertThat(amidMarc8.titles()).endsWith("časopis");
        assertThat(amidMarc8.warnings()).isEmpty();
        assertThat(Outcome.ofBytes(isoTitled(TITLE).repeat(10) + doubtful).titles())
                .endsWith("écasopis");
    }

    @Test
    void aNamedEncodingIsObeyed() {
        byte[] file = isoTitled("España").getBytes(ISO_8859_1);
        assertThat(Outcome.of(file, Encoding.MARC_8, Long.MAX_VALUE).titles()).containsExactly("Espaą");
    }

    static Stream<Arguments> marc8() {
        return Stream.of(
                Arguments.of("5 &#x20AC; &#x1D11E;", "5 € 𝄞"),
                Arguments.of("H\u001Bb2\u001BsO \u001Bga\u001Bs", "H₂O α"),
                Arguments.of("\u001B(3GdG{u0654}QGVj\u001B(B", "الأراضي"),
                Arguments.of("\u001Bgsur\"nrdrw\u001Bs", "πρόλογος"),
                Arguments.of("bat\nbi \u00E2a", "bat\nbi á"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("marc8")
    void marc8HoldsOtherCharactersByEscapesAndReferences(String bytes, String title) {
        Outcome outcome = Outcome.ofBytes(isoTitled(bytes));
        assertThat(outcome.titles()).containsExactly(title);
        assertThat(outcome.warnings()).doesNotContain("encoding.unreadable");
    }

    @Test
    void aDiacriticMayStandOnAReference() {
        byte[] file = isoTitled("\u00E2&#x0259;").getBytes(ISO_8859_1);
        assertThat(Outcome.of(file, Encoding.MARC_8, Long.MAX_VALUE).titles()).containsExactly("ə\u0301");
    }

    @Test
    void undefinedBytesAreMarked() {
        Outcome outcome = Outcome.of(isoTitled("a\u00FFb").getBytes(ISO_8859_1), Encoding.MARC_8, Long.MAX_VALUE);
        assertThat(outcome.titles()).containsExactly("a\uFFFDb");
        assertThat(outcome.warnings()).containsExactly("encoding.unreadable");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\u001B", "\u001B(", "\u001B(?", "\u001B$", "\u001B$,", "\u001B$)x", "\u001B$1!0", "\u001B)!"})
    void aDamagedEscapeIsMarked(String escape) {
        assertThat(Marc8.decode("bat " + escape)).startsWith("bat \uFFFD");
    }

    @Test
    void eastAsianCharactersTakeThreeBytes() {
        assertThat(Marc8.decode("\u001B$1!0! !uY\u001B(B.")).isEqualTo("一 \uD844\uDEC4.");
    }

    @Test
    void aStrayByteInUtf8IsReadAsWindowsText() {
        Outcome outcome = Outcome.ofBytes(isoTitled(utf8Bytes(TITLE) + " \u0096 bi"));
        assertThat(outcome.titles()).containsExactly(TITLE + " – bi");
        assertThat(outcome.warnings()).containsExactly("encoding.strays");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void textEncodedTwiceIsFlaggedAndKept(Format format) {
        Outcome outcome = Outcome.of(written(format, titled(utf8Bytes(TITLE)), titled("SÃO PAULO")));
        assertThat(outcome.titles()).containsExactly(utf8Bytes(TITLE), "SÃO PAULO");
        assertThat(outcome.warnings()).containsExactly("encoding.twice");
    }

    @ParameterizedTest
    @EnumSource(names = {"MARCXML", "JSON", "MRK"})
    void textFormatsComeWithAnyMarkCharsetAndLineEnd(Format format) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String file = text(format, BOOK, BOOK).replace("\n", lineEnd);
            for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                for (String mark : List.of("", "\uFEFF")) {
                    assertThat(Outcome.of((mark + file).getBytes(Charset.forName(name)))
                                    .records())
                            .containsExactly(BOOK, BOOK);
                }
            }
            assertThat(Outcome.ofBytes(file).records()).containsExactly(BOOK, BOOK);
        }
    }

    @Test
    void encodingsAreKnownByTheirUsualNames() {
        assertThat(Encoding.values())
                .allMatch(each -> Encoding.ofName(each.id()).orElseThrow() == each);
        assertThat(Encoding.ofName("ISO-8859-1")).contains(Encoding.LATIN_1);
        assertThat(Encoding.ofName("CP1252")).contains(Encoding.WINDOWS_1252);
        assertThat(Encoding.ofName("EBCDIC")).isEmpty();
    }
}
