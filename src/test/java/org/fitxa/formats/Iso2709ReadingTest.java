package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.formats.Fixtures.field;
import static org.fitxa.formats.Fixtures.iso;
import static org.fitxa.formats.Fixtures.isoTitled;

import java.util.List;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Iso2709ReadingTest {
    private static final String TWO_FIELDS = iso('a', "001A1", "245  $aBat");
    private static final List<Field> FIELDS = List.of(new ControlField("001", "A1"), field("245", "Bat"));

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "\r\n", "\0\0\0", "   ", "\u001A", "\u001D", "\u00EF\u00BB\u00BF"})
    void paddingAroundRecordsIsSkipped(String padding) {
        Outcome outcome = Outcome.ofBytes(padding + isoTitled("Bat") + padding + isoTitled("Bi") + padding);
        assertThat(outcome.titles()).containsExactly("Bat", "Bi");
        assertThat(outcome.causes()).isEmpty();
        assertThat(outcome.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"00000", "00030", "99999", "     "})
    void aWrongRecordLengthIsOnlyAWarning(String length) {
        Outcome outcome = Outcome.ofBytes(length + isoTitled("Bat").substring(5) + isoTitled("Bi"));
        assertThat(outcome.titles()).containsExactly("Bat", "Bi");
        assertThat(outcome.warnings()).containsExactly("iso.lengths");
    }

    @Test
    void lengthsCountedInCharactersAreRepaired() {
        Outcome outcome = Outcome.ofText(iso('a', "100  $aMuñoz", "245  $aCanción"));
        assertThat(outcome.fields()).containsExactly(field("100", "Muñoz"), field("245", "Canción"));
        assertThat(outcome.warnings()).containsExactly("iso.lengths");
    }

    @Test
    void fieldsComeInTheOrderOfTheDirectory() {
        String swapped = TWO_FIELDS.substring(0, 24)
                + TWO_FIELDS.substring(36, 48)
                + TWO_FIELDS.substring(24, 36)
                + TWO_FIELDS.substring(48);
        assertThat(Outcome.ofBytes(swapped).fields()).containsExactly(FIELDS.get(1), FIELDS.get(0));
        assertThat(Outcome.ofBytes(swapped.replace("A1", "A1234")).titles()).containsExactly("Bat");
    }

    @Test
    void anOddEndOfTheLeaderIsKept() {
        Outcome outcome = Outcome.ofBytes(TWO_FIELDS.replace(" 4500", " 45e0"));
        assertThat(outcome.fields()).isEqualTo(FIELDS);
        assertThat(outcome.records().get(0).leader().value()).endsWith("45e0");
    }

    @Test
    void aShortLeaderDoesNotShiftTheDirectory() {
        Outcome outcome = Outcome.ofBytes(TWO_FIELDS.replace(" 4500", " 450"));
        assertThat(outcome.fields()).isEqualTo(FIELDS);
        assertThat(outcome.warnings()).containsExactly("leader.length");
    }

    @Test
    void shortFixedFieldsAlphabeticTagsAndEmptySubfieldsAreKept() {
        Outcome outcome = Outcome.ofBytes(iso('a', "008240105s", "FMTBK", "CAT  $a"));
        assertThat(outcome.fields())
                .containsExactly(new ControlField("008", "240105s"), new ControlField("FMT", "BK"), field("CAT", ""));
        assertThat(outcome.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"245$aBat,field.indicators", "245  Bat,field.uncoded", "245  $$aBat$,field.noCode"})
    void aMalformedFieldIsRepairedWithAWarning(String field, String warning) {
        Outcome outcome = Outcome.ofBytes(iso('a', field));
        assertThat(outcome.fields()).containsExactly(field("245", "Bat"));
        assertThat(outcome.warnings()).containsExactly(warning);
    }

    @Test
    void kindsOfRecordMayBeMixed() {
        String file = TWO_FIELDS + TWO_FIELDS.replace("nam", "nz ") + TWO_FIELDS.replace("nam", "ny ");
        assertThat(Outcome.ofBytes(file).records())
                .map(MarcRecord::kind)
                .containsExactly(Kind.BIBLIOGRAPHIC, Kind.AUTHORITY, Kind.HOLDINGS);
    }

    @Test
    void aLostTerminatorDoesNotJoinTwoRecords() {
        Outcome outcome = Outcome.ofBytes(isoTitled("Bat").replace("\u001D", "") + isoTitled("Bi"));
        assertThat(outcome.titles()).containsExactly("Bat", "Bi");
    }

    @Test
    void aRecordCutShortIsRejectedWithItsPlaceAndBytes() {
        String cut = TWO_FIELDS.substring(0, TWO_FIELDS.length() - 4);
        Outcome outcome = Outcome.ofBytes(TWO_FIELDS + cut + isoTitled("Hiru"));
        assertThat(outcome.titles()).containsExactly("Bat", "Hiru");
        assertThat(outcome.causes()).containsExactly("iso.truncated");
        Entry.Rejected rejected = outcome.rejected().get(0);
        assertThat(rejected.place().in(Language.EN)).isEqualTo("record 2, byte " + TWO_FIELDS.length());
        assertThat(rejected.source()).isEqualTo(cut.getBytes(ISO_8859_1));
    }

    @Test
    void aDirectoryThatCannotBeTrustedRejectsTheRecord() {
        String file = TWO_FIELDS.replace("A1\u001E", "A1")
                + TWO_FIELDS.replace("001000300000", "001000")
                + iso('a', "2 5  $aBat");
        assertThat(Outcome.ofBytes(file).causes()).containsExactly("iso.fieldCount", "iso.directory", "tag.malformed");
    }
}
