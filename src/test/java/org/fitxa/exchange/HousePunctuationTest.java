package org.fitxa.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.record;

import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.Profile;
import org.fitxa.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HousePunctuationTest {
    private static final String PUNCTUATED = "00000nam a2200000 i 4500";
    private static final HousePunctuation BASQUE = new HousePunctuation(Records.EUSKADI);
    private static final HousePunctuation GALICIAN = new HousePunctuation(Profile.load("galicia"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            245 10$aItsasoa :$bipuinak /$cAne Goiri.                  | 245 10$aItsasoa$b: ipuinak$cAne Goiri
            245 00$aItsasoa =$bEl mar                                 | 245 00$aItsasoa$b= El mar
            245 00$aItsasoa$b: ipuinak$c/ Ane Goiri                   | 245 00$aItsasoa$b: ipuinak$cAne Goiri
            245 00$aAtlas.$n2,$pEuropa$h[Vídeo] :$bguía               | 245 00$aAtlas$n2$pEuropa$hVídeo$b: guía
            245 00$aAtlas [$hVídeo] /$cAne                            | 245 00$aAtlas$hVídeo$cAne
            245 00$aS. D.$pAlbisteak                                  | 245 00$aS. D.$pAlbisteak
            245 00$aY entonces...                                     | 245 00$aY entonces...
            245 00$aSuper umorea,$n28                                 | 245 00$aSuper umorea,$n28
            250 ##$a2nd ed.                                           | 250 ##$a2nd ed.
            260 ##$aLezo ;$aOrio :$bUdala,$c2009.                     | 260 ##$aLezo$aOrio$bUdala$c2009
            260 ##$a[S.l.] :$b[s.n.],$c1990$e(Irun :$fAntza,$g1991)   | 260 ##$a[S.l.]$b[s.n.]$c1990$eIrun$fAntza$g1991
            300 ##$a120 p. :$bil. ;$c24 cm.                           | 300 ##$a120 p.$bil.$c24 cm
            300 ##$a1 v. :$billus.                                    | 300 ##$a1 v.$billus.
            490 1#$aKoska,$x1234-5679 ;$v3                            | 490 1#$aKoska$x1234-5679$v3
            520 ##$aUna historia del puerto.                          | 520 ##$aUna historia del puerto.
            650 #4$aKirolak-$zEibar.$0(X)1                            | 650 #4$aKirolak$zEibar$0(X)1
            651 #4$aEibar$y1975-$vGidak                               | 651 #4$aEibar$y1975-$vGidak
            700 1#$aVerdi, Giuseppe,$d1813-1901,$ecomposer.           | 700 1#$aVerdi, Giuseppe,$d1813-1901$ecomposer
            710 1#$aLezo.$bUdala.                                     | 710 1#$aLezo$bUdala
            856 40$uhttp://example.org/a.                             | 856 40$uhttp://example.org/a.
            880 10$6245-01$aМоре :$bрассказы /$cАня                   | 880 10$6245-01$aМоре$b: рассказы$cАня
            """)
    void marksThatTheSystemSuppliesAreTakenOut(String typed, String house) {
        assertThat(BASQUE.of(record(PUNCTUATED, typed))).isEqualTo(record(Records.BOOK, house));
    }

    @Test
    void aNetworkThatTypesItsMarksGetsThemBeforeTheCode() {
        assertThat(GALICIAN.of(record(Records.BOOK, "245 00$aO mar$b: contos$cAna Rei", "260 ##$aVigo$bFaro$c1999")))
                .isEqualTo(record(PUNCTUATED, "245 00$aO mar :$bcontos /$cAna Rei", "260 ##$aVigo :$bFaro,$c1999"));
    }

    @Test
    void aQualifierInParenthesesGetsNoComma() {
        assertThat(GALICIAN.of(record(Records.BOOK, "100 1#$aRei, Ana$c(Bióloga)", "700 1#$aRei, Ana$cCondesa de")))
                .isEqualTo(record(PUNCTUATED, "100 1#$aRei, Ana$c(Bióloga)", "700 1#$aRei, Ana,$cCondesa de"));
    }

    @Test
    void holdingsAreLeftAlone() {
        MarcRecord copy = record(Records.HOLDINGS, "852 ##$aG0251.$bHelduak.");

        assertThat(BASQUE.of(copy)).isEqualTo(copy);
        assertThat(GALICIAN.of(copy)).isEqualTo(copy);
    }
}
