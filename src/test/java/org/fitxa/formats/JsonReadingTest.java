package org.fitxa.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fitxa.formats.Fixtures.field;
import static org.fitxa.formats.Fixtures.record;
import static org.fitxa.formats.Fixtures.titled;

import java.util.List;
import org.fitxa.marc.ControlField;
import org.fitxa.text.Failure;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonReadingTest {
    private static final String BAT = MarcJson.toJson(titled("Bat"));

    @Test
    void aRecordIsWrittenInTheUsualShape() {
        assertThat(MarcJson.toJson(record(new ControlField("001", "1"), field("245", "Año \"1\""))))
                .isEqualTo("""
                        {"leader":"00000nam a2200000 c 4500","fields":[{"001":"1"},\
                        {"245":{"ind1":" ","ind2":" ","subfields":[{"a":"Año \\"1\\""}]}}]}""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@\n@\n", "@@", "[@,@]", "[\n  @,\n  @\n]\n", "[@]\n[@]"})
    void recordsComeInLinesOrArraysIndentedOrNot(String layout) {
        for (String record : List.of(BAT, BAT.replaceAll("([{\\[,])", "$1\n    "))) {
            Outcome outcome = Outcome.ofText(layout.replace("@", record));
            assertThat(outcome.records()).containsExactly(titled("Bat"), titled("Bat"));
            assertThat(outcome.causes()).isEmpty();
        }
    }

    @Test
    void whatScriptsLeaveOutOrAddIsTolerated() {
        Outcome outcome = Outcome.ofText("""
                {"id": [7], "fields": [{"001": 17}, {"245": {"subfields": [{"a": "Bat"}], "ind1": null}}]}""");
        assertThat(outcome.fields()).containsExactly(new ControlField("001", "17"), field("245", "Bat"));
        assertThat(outcome.warnings()).containsExactly("ignored", "leader.missing");
    }

    @Test
    void aMalformedLeaderIsKeptWithAWarning() {
        Outcome outcome = Outcome.ofText(BAT.replace("4500", "45") + BAT.replace(" c ", "ñc "));
        assertThat(outcome.titles()).containsExactly("Bat", "Bat");
        assertThat(outcome.warnings()).containsExactly("leader.length", "leader.character");
    }

    @ParameterizedTest
    @CsvSource({"\"Bat\",\"Bat,json.malformed", "]}}]},]},json.malformed", "\"Bat\",null,json.unexpected"})
    void aBrokenLineIsRejectedAndTheRestLoad(String good, String bad, String cause) {
        Outcome outcome = Outcome.ofText(String.join("\n", BAT, BAT.replace(good, bad), BAT));
        assertThat(outcome.titles()).containsExactly("Bat", "Bat");
        assertThat(outcome.causes()).containsExactly(cause);
        assertThat(outcome.rejected().get(0).place().in(Language.EN)).isEqualTo("record 2, line 2");
    }

    @Test
    void anArrayCutBetweenRecordsIsReported() {
        assertThat(Outcome.ofText("[" + BAT + ",").causes()).containsExactly("file.truncated");
    }

    @Test
    void nestingIsLimited() {
        String file = "{\"leader\":\"\",\"x\":" + "[".repeat(10_000) + "]".repeat(10_000) + "}";
        assertThat(Outcome.ofText(file).causes()).containsExactly("json.limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{}", "[]", "{\"leader\":", "{\"leader\":\"x\"} {}", "{\"fields\":[1]}"})
    void textThatIsNotOneRecordIsAFailure(String json) {
        assertThatThrownBy(() -> MarcJson.fromJson(json)).isInstanceOf(Failure.class);
    }

    @Test
    void noBreakSpacesInALeaderAreBlanks() {
        Outcome outcome = Outcome.ofText(
                "{\"leader\":\"" + Fixtures.LEADER.replace(' ', '\u00A0') + "\",\"fields\":[{\"001\":\"1\"}]}");

        assertThat(outcome.records().get(0).leader().value()).isEqualTo(Fixtures.LEADER);
        assertThat(outcome.warnings()).isEmpty();
    }
}
