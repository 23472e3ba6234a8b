package org.fitxa.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.record;

import java.io.IOException;
import java.nio.file.Path;
import org.fitxa.isbd.Isbd;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Records;
import org.fitxa.testing.Samples;
import org.fitxa.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandardMarcTest {
    private static final String PUNCTUATED = "00000nam a2200000 i 4500";
    private static final Isbd ISBD = new Isbd(Records.EUSKADI);
    private static final StandardMarc STANDARD = new StandardMarc(Records.EUSKADI, ISBD);
    private static final HousePunctuation HOUSE = new HousePunctuation(Records.EUSKADI);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            245 10$aItsasoa$b: ipuinak$cAne Goiri            | 245 10$aItsasoa :$bipuinak /$cAne Goiri
            245 00$aItsasoa$b= El mar                        | 245 00$aItsasoa =$bEl mar
            245 00$aAtlas$n2$pEuropa$hVídeo$b: guía          | 245 00$aAtlas.$n2,$pEuropa$h[Vídeo] :$bguía
            245 00$aAtlas [$hVídeo]$b= Atlasa /$cAne         | 245 00$aAtlas$h[Vídeo] =$bAtlasa /$cAne
            245 00$aS. D.$pAlbisteak                         | 245 00$aS. D.$pAlbisteak
            260 ##$aLezo$aOrio$bUdala$c1990$eIrun$fAntza     | 260 ##$aLezo ;$aOrio :$bUdala,$c1990$e(Irun :$fAntza)
            300 ##$a120 p.$bil.$c24 cm$e1 CD                 | 300 ##$a120 p. :$bil. ;$c24 cm +$e1 CD
            490 1#$aKoska$x1234-5679$v3                      | 490 1#$aKoska,$x1234-5679 ;$v3
            505 80$gDVD 1$tBat$tBi$rAne$gDVD 2$tHiru         | 505 80$gDVD 1.$tBat ;$tBi /$rAne. --$gDVD 2.$tHiru
            800 0#$aGoiri$d1927-$tIpuinak$lEuskara$0(X)1     | 800 0#$aGoiri$d(1927-).$tIpuinak.$lEuskara$0(X)1
            711 2#$aBiltzarra$n1$d2005$cIrun                 | 711 2#$aBiltzarra$n(1.$d2005.$cIrun)
            773 0#$tHitza$x1234-5679$g3 (2009)               | 773 0#$tHitza$x1234-5679.$g3 (2009)
            780 00$t«LK_»Hitza«LK="2443".TITN.»              | 780 00$tHitza$w(ES-VgaRLPE)00002443
            650 #4$aKirolak-$zEibar                          | 650 #7$aKirolak$zEibar$2local/baq
            650 #1$aDeportes                                 | 650 #7$aDeportes$2local/spa
            600 17$aGoiri, Ane ($d1927-)-$xKritika           | 600 17$aGoiri, Ane$d(1927-)$xKritika$2local
            650 #7$aDeportes$2embne                          | 650 #7$aDeportes$2embne
            650 #0$aSports                                   | 650 #0$aSports
            653 #1$aGoiri                                    | 653 #1$aGoiri
            538 #2$aInternet                                 | 538 ##$aModo de acceso: Internet
            590 0#$aN. 3                                     | 590 ##$aDescripción basada en: N. 3
            017 ##$aSS 215-2009                              | 017 ##$aSS 215-2009$bOficina de Depósito Legal
            """)
    void otherSystemsGetTheMarksAndStandardIndicators(String house, String standard) {
        MarcRecord expected = record(PUNCTUATED, standard);

        assertThat(STANDARD.of(record(Records.BOOK, house))).isEqualTo(expected);
        assertThat(STANDARD.of(expected)).isEqualTo(expected);
    }

    @Test
    void twinsAreLeftOutAndOtherLocalFieldsKept() {
        MarcRecord record =
                record(Records.BOOK, "594 ##$aOharra", "710 1#$aBizkaia", "911 1#$aVizcaya", "999 ##$5G0251");

        assertThat(STANDARD.of(record).fields()).extracting(Field::tag).containsExactly("594", "710", "999");
    }

    @Test
    void aForeignRecordKeepsItsIndicatorsButForTheNetworksOwnHeadings() {
        MarcRecord record =
                record(PUNCTUATED, "040 ##$aDLC$beng", "650 #1$aCats", "650 #4$aKatuak$0(ES-VgaRLPE)00000007");

        assertThat(STANDARD.of(record).dataFields("650"))
                .extracting(DataField::ind2)
                .containsExactly('1', '7');
    }

    @Test
    void aDescriptionFromBeforeIsbdKeepsItsMarks() {
        MarcRecord old = record("00000nam a2200000   4500", "245 00$aEmma,$ba novel.$cBy a lady.");

        assertThat(STANDARD.of(old)).isEqualTo(old);
    }

    @Test
    void anAuthorityIsPunctuatedToo() {
        assertThat(STANDARD.of(record("00000nz  a2200000nc 4500", "110 1#$aLezo$bUdala$xHistoria")))
                .isEqualTo(record("00000nz  a2200000ni 4500", "110 1#$aLezo.$bUdala$xHistoria"));
    }

    @Test
    void theDemoDisplaysTheSameInEitherFormAndComesBack() throws IOException {
        for (Path file : Samples.in(Path.of("db", "demo"))) {
            for (MarcRecord record : Samples.read(file)) {
                displaysTheSame(record);
                assertThat(HOUSE.of(STANDARD.of(record)).dataFields("2XX"))
                        .isEqualTo(HOUSE.of(record).dataFields("2XX"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"marc-samples", "examples"})
    void theSamplesDisplayTheSameInEitherForm(String folder) throws IOException {
        for (Path file : Samples.in(Shared.path(folder))) {
            if (!file.toString().endsWith(".gz")) {
                Samples.read(file).forEach(StandardMarcTest::displaysTheSame);
            }
        }
    }

    private static void displaysTheSame(MarcRecord record) {
        MarcRecord standard = STANDARD.of(record);
        MarcRecord house = HOUSE.of(record);
        assertThat(ISBD.text(standard)).isEqualTo(ISBD.text(record));
        assertThat(STANDARD.of(standard)).isEqualTo(standard);
        // Under its new leader, a date that follows a full stop gets the network's parentheses.
        assertThat(withoutFinalStops(ISBD.text(house)))
                .isEqualTo(withoutFinalStops(ISBD.text(record.withLeader(house.leader()))));
    }

    /** The stop that closes a field is the one mark that the display shows but does not supply. */
    private static String withoutFinalStops(String display) {
        return display.replaceAll("(?m) ?\\.(?=$|[)\\],]| [:;=] )", "");
    }
}
