package org.fitxa.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fitxa.links.Serials.links;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.SERIAL;
import static org.fitxa.testing.Records.VIDEO;
import static org.fitxa.testing.Records.record;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fitxa.catalogue.Practice;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Failure;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkingTest {
    private static Linking linking(String profile) {
        return new Linking(Practice.load(profile, ""));
    }

    private static String linked(String profile, String leader, String field, String target) {
        MarcRecord source = record(leader, field);
        DataField linked =
                linking(profile).link(source, LinkFields.of(source).get(0), 7, record(SERIAL, target.split(" \\| ")));
        return links(source.withFields(List.of(linked))).get(0).replaceFirst("\\$w\\([^)]*\\)00000007", "\\$w7");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " > ", textBlock = """
            022 \\\\$a1136-6834 | 130 0\\$aOtro | 222 \\0$aAmarra$bBadia | 245 00$aAmarra > $tAmarra (Badia)$x1136-6834
            022 \\\\$a1136-6834 | 130 0\\$aAmarra (Internet) | 245 10$aAmarra > $tAmarra (Internet)$x1136-6834
            022 \\\\$a1136-6834 | 245 00$aAmarra$b: revista$cClub > $tAmarra
            245 03$aEl faro$b= Itsasargia > $tFaro
            245 02$aL'ancora > $tAncora
            245 01$a¡Avante! > $t¡Avante!
            245 00$aFaro = Itsasargia > $tFaro
            245 00$aFaro [$hRecurso electrónico] > $tFaro
            245 00$aCuadernos$nB$pBotánica > $tCuadernos. B, Botánica
            110 1\\$aBadia$bPuerto | 245 10$aMemoria > $aBadia. Puerto$tMemoria
            """)
    void aLinkGivesTheKeyTitleOrElseTheUniformTitleOrElseTheTitleProper(String target, String expected) {
        assertThat(linked("euskadi", SERIAL, "780 00$tx", target)).isEqualTo("780 00" + expected + "$w7");
    }

    @Test
    void theProfileSaysHowTheIssnIsGiven() {
        String target = "022 \\\\$a1136-6834 | 222 \\0$aAmarra | 245 00$aAmarra";

        assertThat(linked("euskadi", BOOK, "773 0\\$g26 (1998)", target)).isEqualTo("773 0#$tAmarra$g26 (1998)$w7");
        assertThat(linked("euskadi", VIDEO, "773 0\\$g26", target)).isEqualTo("773 0#$tAmarra$x1136-6834$g26$w7");
        assertThat(linked("galicia", SERIAL, "780 00$tx", target)).isEqualTo("780 00$tAmarra,$xISSN 1136-6834$w7");
        assertThat(linked("marc21", SERIAL, "780 00$tx", "022 \\\\$a1136-6834 | 245 00$aAmarras."))
                .isEqualTo("780 00$tAmarras$x1136-6834$w7");
    }

    @Test
    void anotherCataloguesNumberStaysOnlyWithItsOwnTitle() {
        assertThat(linked("marc21", SERIAL, "776 08$iOnline:$tFaro$w(OCoLC)5$w3", "245 00$aFaro"))
                .isEqualTo("776 08$iOnline:$tFaro$w7$w(OCoLC)5");
        assertThat(linked("marc21", SERIAL, "776 08$iOnline:$tBoya$w(OCoLC)5", "245 00$aFaro"))
                .isEqualTo("776 08$iOnline:$tFaro$w7");
    }

    @ParameterizedTest
    @CsvSource({
        "euskadi, 785 17, 785 10, 780 14, 785 10",
        "galicia, 785 07, 785 00, 780 04, 785 00",
        "marc21, 785 17, 785 17, 780 14, 785 17"
    })
    void aMergerHasTheIndicatorsOfItsProfile(String profile, String partner, String result, String part, String back) {
        MarcRecord old = record(SERIAL, partner + "$tPartner", result + "$tResult");
        MarcRecord formed = record(SERIAL, part + "$tOld");
        LinkRules rules = linking(profile).rules(old);

        assertThat(LinkFields.of(old))
                .map(field -> rules.answers(old, field).get(0))
                .containsExactly(Head.of(partner), Head.of(part));
        assertThat(rules.answers(formed, LinkFields.of(formed).get(0))).startsWith(Head.of(back));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " > ", textBlock = """
            780 01$t«LK_»Faro«LK="232443".TITN.»$x1765-4831 > 780 01$tFaro$x1765-4831$w(ES-VgaRLPE)00232443
            776 08$t«LK_»Faro«LK=12.titn.» [Vídeo] > 776 08$tFaro [Vídeo]$w(ES-VgaRLPE)00000012
            777 08$nAnejos en «LK_»vídeo«LK=g.ld06. Y "0214-1418"» > 777 08$nAnejos en vídeo$9search:g.ld06. Y "0214-1418"
            787 08$t«LK_»Sin cierre > 787 08$tSin cierre
            787 08$t«LKW» y «otros» > 787 08$t«LKW» y «otros»
            500 00$aVéase «LK_»Faro«LK="5".TITN.» > 500 00$aVéase Faro$9search:"5".TITN.
            """)
    void absysnetsMarkupBecomesSubfields(String given, String expected) {
        LinkNumbers numbers = linking("euskadi").numbers();
        MarcRecord read = numbers.read(record(SERIAL, given));

        assertThat(Serials.fields(read, "...")).containsExactly(expected);
        assertThat(numbers.read(read)).isEqualTo(read);
    }

    @Test
    void aBareNumberInAnotherSystemsRecordIsNoTitn() {
        LinkNumbers numbers = linking("euskadi").numbers();

        assertThat(links(numbers.imported(record(SERIAL, "001 9", "003 XX", "780 00$tFaro$w5"))))
                .containsExactly("780 00$tFaro$w(XX)5");
        assertThat(links(numbers.imported(record(SERIAL, "001 9", "780 00$tFaro$w5"))))
                .containsExactly("780 00$tFaro$w(?)5");
        assertThat(links(numbers.imported(record(SERIAL, "001 9", "003 ES-VgaRLPE", "780 00$tFaro$w5"))))
                .containsExactly("780 00$tFaro$w5");
    }

    @Test
    void aMistakeInAProfilesPairsNamesItsLine(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("profile.yaml"), "extends: euskadi\ninclude: [own.yaml]\n");
        Files.writeString(folder.resolve("own.yaml"), "links:\n  reciprocals:\n    775: 24500\n");

        assertThatThrownBy(() -> linking(folder.toString()))
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.text().in(Language.EN))
                                .contains("own.yaml", "3", "“24500” is not a linking field"));
    }
}
