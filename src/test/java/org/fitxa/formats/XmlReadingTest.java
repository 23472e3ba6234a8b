package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.formats.Fixtures.LEADER;
import static org.fitxa.formats.Fixtures.titled;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlReadingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "@@",
                "<collection xmlns='http://www.loc.gov/MARC21/slim'>@<!-- <record> -->@</collection>",
                "<collection xmlns='info:lc/xmlns/marcxchange-v2'>@@</collection>",
                "<?xml version='1.0'?><collection>@</collection><?xml version='1.0'?><collection>@</collection>",
                "<zs:searchRetrieveResponse><zs:records><zs:record><zs:recordData>@</zs:recordData></zs:record>"
                        + "<zs:record><zs:recordData>@</zs:recordData><zs:recordPosition>2</zs:recordPosition>"
                        + "</zs:record></zs:records></zs:searchRetrieveResponse>",
                "<OAI-PMH><ListRecords><record><header/><metadata>@</metadata></record>"
                        + "<record><header status='deleted'><identifier>x</identifier></header></record>"
                        + "<record><header/><metadata>@</metadata></record></ListRecords></OAI-PMH>"
            })
    void recordsAreFoundInAnyEnvelopeWithAnyPrefix(String envelope) {
        String plain = element("Bat").replace("<record>", "<record format='MARC21' type='Bibliographic'>");
        for (String record : List.of(plain, plain.replaceAll("<(/?)", "<$1mx:"))) {
            Outcome outcome = Outcome.ofText(envelope.replace("@", record));
            assertThat(outcome.records()).containsExactly(titled("Bat"), titled("Bat"));
            assertThat(outcome.causes()).isEmpty();
            assertThat(outcome.warnings()).isEmpty();
        }
    }

    @Test
    void sruMayPackARecordAsText() {
        String file = "<searchRetrieveResponse><record><recordPacking>string</recordPacking><recordData>"
                + element("Bat").replace("<", "&lt;")
                + "</recordData></record></searchRetrieveResponse>";
        assertThat(Outcome.ofText(file).records()).containsExactly(titled("Bat"));
    }

    @Test
    void aDeclaredEncodingIsUsed() {
        String file = "<?xml version='1.0' encoding='ISO-8859-15'?>" + element("5 \u00A4");
        assertThat(Outcome.ofBytes(file).titles()).containsExactly("5 €");
    }

    @Test
    void entitiesAreNeverResolved(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        Outcome outcome = Outcome.ofText("<!DOCTYPE collection [<!ENTITY file SYSTEM '" + other.toUri()
                + "'><!ENTITY word 'hitza'>]><collection>"
                + element("&file;") + element("&word;") + element("&lt;&#241;<![CDATA[</record>]]>")
                + "</collection>");
        assertThat(outcome.titles()).containsExactly("<ñ</record>");
        assertThat(outcome.causes()).containsExactly("xml.malformed", "xml.malformed");
        assertThat(outcome.rejected().get(0).cause().in(Language.EN))
                .contains("file")
                .doesNotContain("private");
    }

    @Test
    void forbiddenControlCharactersAreKeptWithAWarning() {
        Outcome outcome = Outcome.ofText(element("a\u0019b&#x1;"));
        assertThat(outcome.titles()).containsExactly("a\u0019b\u0001");
        assertThat(outcome.warnings()).containsExactly("xml.controls");
    }

    @Test
    void aBrokenRecordIsRejectedWithItsLineAndTheRestLoad() {
        String broken = element("Tom & Jerry");
        Outcome outcome = Outcome.ofText(
                String.join("\r\n", "<collection>", element("Bat"), broken, element("Hiru"), "</collection>"));
        assertThat(outcome.titles()).containsExactly("Bat", "Hiru");
        assertThat(outcome.causes()).containsExactly("xml.malformed");
        assertThat(outcome.rejected().get(0).place().in(Language.EN)).isEqualTo("record 2, line 3");
        assertThat(outcome.rejected().get(0).source()).asString(UTF_8).isEqualTo(broken);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "code='a',code='ab',field.code",
                "ind1=' ',ind1='10',field.indicator",
                "tag='245',tag='24',tag.malformed",
                "<subfield,loose text<subfield,xml.misplaced",
                "</leader>,</leader><leader>other</leader>,leader.repeated",
                "<subfield,<?subfield,xml.malformed",
                "</record>,\"\",xml.malformed"
            })
    void whatWouldLoseDataIsRejected(String good, String bad, String cause) {
        Outcome outcome = Outcome.ofText(element("Bat").replace(good, bad) + element("Bi"));
        assertThat(outcome.causes()).containsExactly(cause);
        assertThat(outcome.titles()).containsExactly("Bi");
    }

    @Test
    void aFileCutBetweenRecordsIsReported() {
        Outcome outcome = Outcome.ofText("<collection>" + element("Bat"));
        assertThat(outcome.titles()).containsExactly("Bat");
        assertThat(outcome.causes()).containsExactly("xml.unclosed");
    }

    @Test
    void whatAnOpenCommentHidesIsRejected() {
        Outcome outcome = Outcome.ofText(element("Bat") + "<!--" + element("Bi"));
        assertThat(outcome.causes()).containsExactly("xml.unterminated");
        assertThat(outcome.rejected().get(0).source()).asString(UTF_8).endsWith(element("Bi"));
    }

    @Test
    void aHarvestOfDublinCoreIsRejected() {
        String file = "<OAI-PMH><record><header/><metadata><dc><title>Bat</title></dc></metadata></record></OAI-PMH>";
        assertThat(Outcome.ofText(file).causes()).containsExactly("record.notMarc");
    }

    @Test
    void nestingIsLimited() {
        String deep = "<x>".repeat(Limits.NESTING + 1) + "</x>".repeat(Limits.NESTING + 1);
        assertThat(Outcome.ofText(element("Bat").replace("</record>", deep + "</record>"))
                        .causes())
                .containsExactly("limit.nesting");
    }

    private static String element(String title) {
        return "<record><leader>" + LEADER + "</leader><datafield tag='245' ind1=' ' ind2=' '><subfield code='a'>"
                + title + "</subfield></datafield></record>";
    }
}
