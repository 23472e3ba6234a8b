package org.fitxa.isbd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.EUSKADI;
import static org.fitxa.testing.Records.record;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PunctuationTest {
    private static final Isbd ISBD = new Isbd(EUSKADI);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        245 00$aItsasoa$b: ipuinak$cAne Goiri | 245 00$aItsasoa :$bipuinak /$cAne Goiri | Itsasoa : ipuinak / Ane Goiri
        245 00$aItsasoa$b= El mar | 245 00$aItsasoa =$b= El mar | Itsasoa = El mar
        245 00$aItsasoa$bipuinak | 245 00$aItsasoa : $b ipuinak | Itsasoa : ipuinak
        245 00$aAtlas$n2$pEuropa$hVídeo$b: guía | 245 00$aAtlas.$n2,$pEuropa [$hVídeo] :$bguía | Atlas. 2, Europa [Vídeo] : guía
        245 00$aAtlas$hVídeo /$cAne | 245 00$aAtlas$h[Vídeo] /$cAne | Atlas [Vídeo] / Ane
        245 00$aS. D.$pAlbisteak | 245 00$aS. D.$p. Albisteak | S. D. Albisteak
        245 00$aBat$b. Bi | 245 00$aBat.$bBi | Bat. Bi
        245 00$aHaiku$b: ...eta gero | 245 00$aHaiku :$b...eta gero | Haiku : ...eta gero
        245 00$aBat$b$c | 245 00$aBat /$c | Bat
        260 ##$aLezo$aOrio$bUdala$c2009- | 260 ##$aLezo ;$aOrio :$bUdala,$c2009- | Lezo ; Orio : Udala, 2009-
        260 ##$a[S.l.]$b[s.n.]$c1990$eIrun$fAntza$g1991 | 260 ##$a[S.l.] :$b[s.n.],$c1990 ($eIrun :$fAntza,$g1991) | [S.l.] : [s.n.], 1990 (Irun : Antza, 1991)
        300 ##$a120 p.$bil.$c24 cm$e1 CD | 300 ##$a120 p. :$bil. ;$c24 cm +$e1 CD | 120 p. : il. ; 24 cm + 1 CD
        490 1#$aKoska$x1234-5679$v3 | 490 1#$a(Koska,$xISSN 1234-5679 ;$v3) | (Koska, ISSN 1234-5679 ; 3)
        490 1#$a(Re)lecturas$vXX (bis) | 490 1#$a(Re)lecturas ;$vXX (bis) | ((Re)lecturas ; XX (bis))
        100 1#$aGoiri, Ane$d1927- | 100 1#$aGoiri, Ane ($d1927-) | Goiri, Ane (1927-)
        100 1#$aGoiri, A.$qAne$d1927- | 100 1#$aGoiri, A.$q(Ane)$d(1927-) | Goiri, A. (Ane) (1927-)
        100 1#$aGoiri, Ane$cAbadesa | 100 1#$aGoiri, Ane,$cAbadesa | Goiri, Ane, Abadesa
        700 1#$aGoiri, Ane$c(Biologoa)$eil. | 700 1#$aGoiri, Ane $c(Biologoa),$eil. | Goiri, Ane (Biologoa), il.
        730 0#$aAurrekontua$s(Laburpena)$pEranskina | 730 0#$aAurrekontua$s(Laburpena).$pEranskina | Aurrekontua (Laburpena). Eranskina
        800 0#$aGoiri$d1927-$tIpuinak$lEuskara | 800 0#$aGoiri$d1927-.$tIpuinak.$lEuskara | Goiri (1927-). Ipuinak. Euskara
        711 2#$aBiltzarra$n1$d2005$cIrun | 711 2#$aBiltzarra ($n1.$d2005.$cIrun) | Biltzarra (1. 2005. Irun)
        710 1#$aLezo$bUdala$0(ES-VgaRLPE)7 | 710 1#$aLezo.$bUdala | Lezo. Udala
        650 #4$aKirolak$zEibar$vGidak | 650 #4$aKirolak-$zEibar-$vGidak | Kirolak-Eibar-Gidak
        600 14$aGoiri, Ane$d1927-$xKritika | 600 14$aGoiri, Ane ($d1927-)-$xKritika | Goiri, Ane (1927-)-Kritika
        240 10$aIpuinak$lGaztelania | 240 10$a[Ipuinak.$lGaztelania] | [Ipuinak. Gaztelania]
        505 80$gDVD 1$tBat$tBi$rAne$gDVD 2$tHiru | 505 80$gDVD 1.$tBat ;$tBi /$rAne. --$gDVD 2.$tHiru | DVD 1. Bat ; Bi / Ane. -- DVD 2. Hiru
        533 ##$aReprod.$b[Irun]$cUdala$d1989 | 533 ##$aReprod.$b[Irun] :$cUdala,$d1989 | Reprod. [Irun] : Udala, 1989
        534 ##$pReprod. de$cIrun, 1933 | 534 ##$pReprod. de:$cIrun, 1933 | Reprod. de: Irun, 1933
        773 0#$tHitza$x1234-5679$g3 (2009) | 773 0#$tHitza$xISSN 1234-5679. --$g3 (2009) | En: Hitza = ISSN 1234-5679. -- 3 (2009)
        774 08$i26 (1998)$tGerrak | 774 08$i26 (1998):$tGerrak | 26 (1998): Gerrak
        780 00$tHitza | 780 00$t«LK_»Hitza«LK="232443".TITN.» | Es continuación de: Hitza
        017 ##$aSS 215-2009$zSS 1-2009 | 017 ##$aD.L. SS 215-2009 | D.L. SS 215-2009
        020 ##$a84-7635-597-1$qrúst. | 020 ##$aISBN 84-7635-597-1 (rúst.) :$c20 € | ISBN 84-7635-597-1 (rúst.)
        028 42$a0347$bIrudia | 028 42$bIrudia$a0347 | Irudia: 0347
        """)
    void bareAndPunctuatedFieldsDisplayAlike(String bare, String punctuated, String expected) {
        assertThat(ISBD.text(record(BOOK, bare))).isEqualTo(expected + "\n");
        assertThat(ISBD.text(record(BOOK, punctuated))).isEqualTo(expected + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        100 1#$aVerdi, Giuseppe,$d1813-1901,$ecomposer.$4cmp | Verdi, Giuseppe, 1813-1901, composer.
        100 1#$aGoiri, Ane,$c(Biologoa) | Goiri, Ane, (Biologoa)
        111 2#$aCongress$n(3rd :$d1999 :$cOslo) | Congress (3rd : 1999 : Oslo)
        245 00$aSuper umorea,$n28 | Super umorea, 28
        245 00$a«Gernika» 5 {dollar}-an | «Gernika» 5 $-an
        700 1#$iBased on (work):$aGoiri, Ane.$tIpuinak. | Based on: Goiri, Ane. Ipuinak.
        """)
    void typedPunctuationSurvives(String field, String expected) {
        assertThat(ISBD.text(record(BOOK, field))).isEqualTo(expected + "\n");
    }
}
