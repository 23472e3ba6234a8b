package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fitxa.formats.Fixtures.BOOK;
import static org.fitxa.formats.Fixtures.LEADER;
import static org.fitxa.formats.Fixtures.field;
import static org.fitxa.formats.Fixtures.record;
import static org.fitxa.formats.Fixtures.text;
import static org.fitxa.formats.Fixtures.titled;
import static org.fitxa.formats.Fixtures.written;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;

class WritingTest {
    /** The indicators, the code with its delimiter, and the terminator. */
    private static final int FIELD_OVERHEAD = 5;

    @Test
    void iso2709CountsBytesAndRepairsTheLeader() {
        MarcRecord record = titled("Año").withLeader(new Leader("12345nam  0099999 c 45e0"));
        assertThat(written(Format.MARC, record))
                .asString(UTF_8)
                .isEqualTo("00047nam a2200037 c 4500245000900000\u001E  \u001FaAño\u001E\u001D");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void theLeaderSaysUnicode(Format format) {
        String file = text(format, BOOK.withLeader(BOOK.leader().with(9, " ")));
        assertThat(file).containsPattern("nam.a22");
    }

    @Test
    void theLongestFieldAndRecordAreWritten() {
        MarcRecord longest = ofLength(Iso2709.MAX_RECORD);
        byte[] file = written(Format.MARC, longest);
        assertThat(file).hasSize(Iso2709.MAX_RECORD);
        assertThat(Outcome.of(file).fields()).isEqualTo(longest.fields());
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(Format.MARC, titled("ñ".repeat(4997) + "x"), "write.fieldLength"),
                Arguments.of(Format.MARC, ofLength(Iso2709.MAX_RECORD + 1), "write.recordLength"),
                Arguments.of(Format.MARC, titled("a\u001Eb"), "write.separator"),
                Arguments.of(Format.MARC, record(DataField.of("245", 'ñ', ' ')), "write.code"),
                Arguments.of(Format.MARC, BOOK.withLeader(new Leader(LEADER + "0")), "write.leader"),
                Arguments.of(Format.MRK, record(new ControlField("000", "x")), "write.leaderTag"),
                Arguments.of(Format.MARCXML, record(field("<", "x")), "write.tag"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("refusals")
    void aRefusedRecordLeavesNoTrace(Format format, MarcRecord record, String cause) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RecordWriter writer = format.writer(out)) {
            writer.write(BOOK);
            assertThatThrownBy(() -> writer.write(record))
                    .isInstanceOfSatisfying(
                            Unwritable.class,
                            e -> assertThat(Outcome.key(e.text())).isEqualTo(cause));
            writer.write(BOOK);
        }
        assertThat(out.toByteArray()).isEqualTo(written(format, BOOK, BOOK));
    }

    @ParameterizedTest
    @EnumSource(names = {"MARCXML", "JSON", "MRK"})
    void theOtherFormatsHoldWhatIso2709CannotForItsLength(Format format) {
        MarcRecord record = titled("ñ".repeat(200_000));
        assertThat(Outcome.of(written(format, record)).records()).containsExactly(record);
    }

    @Test
    void xmlStaysWellFormedAndNamesWhatItReplaced() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RecordWriter writer = Format.MARCXML.writer(out)) {
            assertThat(writer.write(titled("a\u001Bb\uFFFF<&")))
                    .map(warning -> warning.in(Language.EN))
                    .satisfiesExactly(
                            first -> assertThat(first).contains("245", "U+001B"),
                            second -> assertThat(second).contains("245", "U+FFFF"));
        }
        Document document = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toByteArray()));
        assertThat(document.getElementsByTagNameNS("http://www.loc.gov/MARC21/slim", "subfield")
                        .item(0)
                        .getTextContent())
                .isEqualTo("a\uFFFDb\uFFFD<&");
    }

    @ParameterizedTest
    @EnumSource(names = {"MARC", "MRK"})
    void whatWillNotComeBackTheSameGetsAWarning(Format format) throws IOException {
        try (RecordWriter writer = format.writer(OutputStream.nullOutputStream())) {
            assertThat(writer.write(titled("a\uD800"))).map(Outcome::key).containsExactly("write.surrogate");
            assertThat(writer.write(record(new ControlField("245", "Bat"))))
                    .map(Outcome::key)
                    .containsExactly("write.shape");
            assertThat(writer.write(BOOK)).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void closingLeavesTheStreamOpen(Format format, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("records");
        try (OutputStream out = Files.newOutputStream(file)) {
            format.writer(out).close();
            out.write('!');
        }
        assertThat(file).hasContent(text(format) + "!");
    }

    /** Nine of the longest fields, and a tenth that makes up the rest. */
    private static MarcRecord ofLength(int bytes) {
        List<Field> fields =
                new ArrayList<>(Collections.nCopies(9, field("500", "x".repeat(Iso2709.MAX_FIELD - FIELD_OVERHEAD))));
        int used = Leader.LENGTH + 10 * Iso2709.ENTRY_LENGTH + 9 * Iso2709.MAX_FIELD + 2;
        fields.add(field("505", "x".repeat(bytes - used - FIELD_OVERHEAD)));
        return BOOK.withFields(fields);
    }

    @ParameterizedTest
    @EnumSource(names = {"MARC", "MARCXML", "JSON"})
    void yazReadsOddLeadersAndTextWithoutComplaint(Format format, @TempDir Path folder) throws Exception {
        Yaz.require();
        for (String leader :
                List.of(Fixtures.LEADER, "00000nam a2200000 c 45e0", "     nam         c     ", "00000nam")) {
            MarcRecord record = Fixtures.BOOK
                    .plus(new ControlField("003", ""))
                    .plus(Fixtures.field("CAT", ""))
                    .plus(Fixtures.field("500", "\u001B 𝄞 \"a\" \\"))
                    .withLeader(new Leader(leader));

            assertThat(Yaz.dump(format, folder, record)).as(leader).isEqualTo(new Yaz.Dump(1, List.of()));
        }
    }
}
