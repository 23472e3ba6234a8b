package org.fitxa.isbd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.COMPUTER_FILE;
import static org.fitxa.testing.Records.EUSKADI;
import static org.fitxa.testing.Records.SERIAL;
import static org.fitxa.testing.Records.VIDEO;
import static org.fitxa.testing.Records.record;

import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final Isbd ISBD = new Isbd(EUSKADI);

    @Test
    void aSerialShowsEveryParagraphInTheManualsOrder() {
        var serial = record(
                SERIAL,
                "017 ##$aSS 215-2009$aSS 9-2010",
                "022 ##$a1234-5679$y1234-0000",
                "040 ##$aG0251$bbaq$cELS",
                "080 1#$a908(460.154Lezo)",
                "084 ##$aB30",
                "130 0#$aBerriak (Lezo)",
                "222 #0$aBerriak$bLezo",
                "245 10$aBerriak$b= Noticias$cLezoko Udala",
                "246 11$aNoticias",
                "246 14$aLezoko berriak",
                "246 3#$aEzkutua",
                "250 ##$aArgit. berezia",
                "260 ##$aLezo$bUdala$c2009-",
                "300 ##$alibk.$bir.$c30 cm",
                "310 ##$aHilabetekaria",
                "321 ##$aUrtekaria$b2009",
                "362 0#$a1. zk. (2009)-",
                "490 1#$aHerria",
                "490 1#$aBadia$v2",
                "590 0#$a3. zk.",
                "500 ##$aDoakoa",
                "650 #4$aKultura$zLezo",
                "610 11$aLezo$bAyuntamiento",
                "710 1#$aLezo$bUdala",
                "774 08$i2$tJaiak",
                "785 16$tHitza",
                "780 00$tOrria$x0000-0019",
                "830 #0$aHerria",
                "856 41$uhttps://example.org/berriak$yInterneten",
                "911 1#$aLezo$bAyuntamiento",
                "999 ##$5G0251$aLiburutegian: 2009-");
        assertThat(ISBD.text(serial)).isEqualTo("""
            Berriak (Lezo)
            Berriak = Noticias / Lezoko Udala. -- Argit. berezia. -- 1. zk. (2009)-. -- Lezo : Udala, 2009-
            libk. : ir. ; 30 cm. -- (Herria) (Badia ; 2)
            Hilabetekaria
            Doakoa
            Deskribapenaren oinarria: 3. zk.
            L.G. SS 215-2009
            L.G. SS 9-2010
            ISSN 1234-5679 = Berriak (Lezo)
            Kultura-Lezo
            Lezo. Ayuntamiento
            Lezo. Udala
            Azaleko izenb.: Lezoko berriak
            Honen jarraipena da: Orria = ISSN 0000-0019
            Hitza
            2: Jaiak
            Herria
            908(460.154Lezo)
            B30
            Interneten
            """);
    }

    @Test
    void eachModuleKeepsItsOwnWording() {
        String[] fields = {"040 ##$bbaq", "246 14$aBat", "538 #1$aBi"};
        assertThat(ISBD.text(record(SERIAL, fields))).isEqualTo("Sistemaren xehetasunak: Bi\nAzaleko izenb.: Bat\n");
        assertThat(ISBD.text(record(VIDEO, fields))).isEqualTo("Sistemaren ezaugarriak: Bi\nAzaleko izenb.: Bat\n");
        assertThat(ISBD.text(record(COMPUTER_FILE, fields)))
                .isEqualTo("Sistemaren ezaugarriak: Bi\nAzaleko izenburua: Bat\n");
    }

    @Test
    void theRecordsLanguageWinsOverTheDefault() {
        Isbd basque = new Isbd(EUSKADI, "baq");
        assertThat(basque.text(record(BOOK, "017 ##$aSS 1-2020"))).isEqualTo("L.G. SS 1-2020\n");
        assertThat(basque.text(record(BOOK, "017 ##$aSS 1-2020", "040 ##$bspa")))
                .isEqualTo("D.L. SS 1-2020\n");
        assertThat(basque.text(record(BOOK, "017 ##$aSS 1-2020", "040 ##$bger")))
                .isEqualTo("L.G. SS 1-2020\n");
    }

    @Test
    void aRecordFromElsewhereDisplaysProperly() {
        var foreign = record(
                "00000nam a2200000 i 4500",
                "040 ##$aDLC$beng$erda",
                "100 1#$6880-01$aIvanova, Anna,$eauthor.$0http://example.org/1",
                "245 10$6880-02$aMore :$brasskazy /$cAnna Ivanova.",
                "250 ##$a2nd ed.",
                "264 #4$c©2019",
                "264 #1$aMoskva :$bVolna,$c[2020]",
                "300 ##$a96 pages ;$c20 cm",
                "336 ##$atext$btxt$2rdacontent",
                "337 ##$aunmediated$bn$2rdamedia",
                "338 ##$avolume$bnc$2rdacarrier",
                "520 ##$aStories.",
                "561 0#$aBought from the author.",
                "776 08$iOnline version:$aIvanova, Anna.$tMore$w(OCoLC)1",
                "880 1#$6100-01/(N$aИванова, Анна,$eauthor.",
                "880 10$6245-02/(N$aМоре :$bрассказы /$cАнна Иванова.");
        assertThat(ISBD.text(foreign)).isEqualTo("""
            Ivanova, Anna, author.
            Иванова, Анна, author.
            More : rasskazy / Anna Ivanova. -- 2nd ed. -- Moskva : Volna, [2020], ©2019
            Море : рассказы / Анна Иванова.
            96 pages ; 20 cm
            text : unmediated ; volume
            Summary: Stories.
            Online version: Ivanova, Anna. More
            """);
    }

    @Test
    void onlyWebAddressesBecomeLinks() {
        var paragraphs = ISBD.paragraphs(
                record(BOOK, "856 40$uhttps://example.org/a$zSarbide mugatua", "856 40$ujavascript:alert(1)$yBi"));
        assertThat(paragraphs).extracting(Paragraph::text).containsExactly("Sarbide mugatua", "Bi");
        assertThat(paragraphs).extracting(Paragraph::url).containsExactly("https://example.org/a", null);
    }
}
