package org.fitxa.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fitxa.formats.Fixtures.LEADER;
import static org.fitxa.formats.Fixtures.field;
import static org.fitxa.formats.Fixtures.record;
import static org.fitxa.formats.Fixtures.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final List<String> PIECES = List.of(
            "etxea",
            "ñ",
            "Ç",
            "ł",
            "Москва",
            "北京",
            "𝄞",
            "q̃",
            " ",
            "  ",
            "$",
            "$a",
            "«a»",
            "{",
            "}",
            "{dollar}",
            "{acute}",
            "{u0041}",
            "\\",
            "#",
            "&",
            "&amp;",
            "&#x41;",
            "<",
            "]]>",
            "</record>",
            "\"",
            "'",
            "\t",
            "\n",
            "\r\n",
            "\n\n=LDR  ",
            "\u00A0",
            "\u0085",
            "\u2028",
            "\uFEFF",
            "=245  ",
            "0",
            "10");
    private static final String INDICATORS = "  0123456789#\\|$\"<";
    private static final String CODES = "abcxz0189A$<\"";

    @ParameterizedTest
    @EnumSource(Format.class)
    void generatedRecordsComeBackTheSame(Format format) {
        Random random = new Random(2709);
        for (int round = 0; round < 60; round++) {
            MarcRecord[] records =
                    Stream.generate(() -> generated(random)).limit(5).toArray(MarcRecord[]::new);
            Outcome outcome = Outcome.of(written(format, records));
            assertThat(outcome.format()).isEqualTo(format);
            assertThat(outcome.records().stream().map(RoundTripTest::withoutLengths))
                    .containsExactly(records);
        }
    }

    @Test
    void oneRecordAsTextComesBackTheSame() {
        Random random = new Random(21);
        for (int round = 0; round < 300; round++) {
            MarcRecord record = generated(random);
            assertThat(Mrk.parse(Mrk.format(record))).isEqualTo(record);
            assertThat(MarcJson.fromJson(MarcJson.toJson(record))).isEqualTo(record);
            assertThat(CompactJson.fromJson(CompactJson.toJson(record))).isEqualTo(record);
            assertThat(CompactJson.fromJson(MarcJson.toJson(record))).isEqualTo(record);
        }
    }

    @Test
    void theStoredFormIsFixedAndChangesNothing() {
        MarcRecord odd = new MarcRecord(
                new Leader(LEADER),
                List.of(
                        new ControlField("FMT", "\0\uD800"),
                        DataField.of("001", 'é', '"'),
                        DataField.of("245", '1', '0', new Subfield('a', "Ñ \\"), new Subfield('ñ', ""))));
        String stored = "[\"" + LEADER + "\",\"FMT\\u0000\\ud800\",[\"001é\\\"\"],[\"24510\",\"aÑ \\\\\",\"ñ\"]]";

        assertThat(CompactJson.toJson(odd)).isEqualTo(stored);
        assertThat(CompactJson.fromJson(stored)).isEqualTo(odd);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "[]", "[\"x\",\"00\"]", "[\"x\",[]]", "[\"x\",[\"24510\",\"\"]]", "[\"x\",1]", "[\"x\""})
    void aDamagedStoredFormIsNoRecord(String stored) {
        assertThatThrownBy(() -> CompactJson.fromJson(stored)).hasMessageContaining("damaged");
    }

    @Test
    void jsonChangesNothingAtAll() {
        MarcRecord odd = new MarcRecord(
                new Leader("short"),
                List.of(
                        new ControlField("245", "n\u0303 \0 \u001E \uD800"),
                        DataField.of("001", 'é', '\n'),
                        new ControlField("001", ""),
                        DataField.of("not a tag", ' ', ' ', new Subfield('ñ', ""))));
        String json = MarcJson.toJson(odd);
        assertThat(json).hasLineCount(1);
        assertThat(MarcJson.fromJson(json)).isEqualTo(odd);
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void localFieldsKeepTheirKindAndOrder(Format format) {
        MarcRecord record = record(
                field("999", "first"),
                new ControlField("FMT", "BK"),
                new ControlField("001", "one"),
                new ControlField("001", "two"),
                field("CAT", "batch"),
                field("009", "with a subfield"),
                DataField.of("500", ' ', ' '));
        assertThat(Outcome.of(written(format, record)).fields()).isEqualTo(record.fields());
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aFileOfNoRecordsIsReadAsOne(Format format) {
        Outcome outcome = Outcome.of(written(format));
        assertThat(outcome.read()).isEmpty();
        assertThat(outcome.rejected()).isEmpty();
    }

    private static MarcRecord withoutLengths(MarcRecord record) {
        return record.withLeader(record.leader().with(0, "00000").with(12, "00000"));
    }

    private static MarcRecord generated(Random random) {
        List<Field> fields = new ArrayList<>();
        for (int i = random.nextInt(8); i >= 0; i--) {
            if (random.nextInt(4) == 0) {
                fields.add(new ControlField("00" + random.nextInt(1, 10), value(random)));
            } else {
                List<Subfield> subfields = Stream.generate(() -> new Subfield(pick(CODES, random), value(random)))
                        .limit(random.nextInt(4))
                        .toList();
                String tag = String.valueOf(random.nextInt(100, 1000));
                fields.add(new DataField(tag, pick(INDICATORS, random), pick(INDICATORS, random), subfields));
            }
        }
        return new MarcRecord(new Leader(LEADER), fields);
    }

    private static String value(Random random) {
        StringBuilder value = new StringBuilder();
        random.ints(random.nextInt(5), 0, PIECES.size()).forEach(index -> value.append(PIECES.get(index)));
        return value.toString();
    }

    private static char pick(String characters, Random random) {
        return characters.charAt(random.nextInt(characters.length()));
    }
}
