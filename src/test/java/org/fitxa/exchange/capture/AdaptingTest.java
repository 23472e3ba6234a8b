package org.fitxa.exchange.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.SERIAL;
import static org.fitxa.testing.Records.record;

import java.util.List;
import java.util.function.Function;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Positions;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Profile;
import org.fitxa.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptingTest {
    private static MarcRecord cleared(String agency, String... fields) {
        MarcRecord marc = record(BOOK, fields);
        Source source = Asking.source(Protocol.Z39_50, "example.org", "agency", agency);
        return ForeignData.of(new Candidate(1, source, marc), "HERE").cleared(marc);
    }

    @Test
    void leavesBehindWhatBelongsToTheSource() {
        MarcRecord cleared = cleared(
                "",
                "001 12",
                "003 Far",
                "005 20200101",
                "008 200101s2011^^^^sp",
                "035 \\\\$a77",
                "035 \\\\$a(OCoLC)5",
                "100 1\\$aName$0XX12$0https://example.org/1$933",
                "245 10$aTitle",
                "490 0\\$aSeries",
                "500 \\\\$aSigned$5Far",
                "590 \\\\$aLocal",
                "776 08$tOther$w13$w(OCoLC)6",
                "852 \\\\$aFar",
                "856 40$uhttps://example.org",
                "866 \\0$a1-5",
                "880 \\\\$6590-01$aLocal",
                "901 \\\\$aNo twin",
                "AVA \\\\$eAvailable");

        assertThat(cleared.control("008")).contains(Positions.padded("      s2011    sp", 40));
        assertThat(cleared.without("008").fields())
                .isEqualTo(record(
                                BOOK,
                                "035 \\\\$a(OCoLC)5",
                                "035 \\\\$a(Far)12",
                                "100 1\\$aName$0https://example.org/1",
                                "245 10$aTitle",
                                "490 0\\$aSeries",
                                "776 08$tOther$w(Far)13$w(OCoLC)6",
                                "856 40$uhttps://example.org")
                        .fields());
    }

    @Test
    void anotherSystemsNumbersNeverPassForThisOnes() {
        assertThat(cleared("DLC", "001 12").first("035", 'a')).contains("(DLC)12");
        assertThat(cleared("", "001 12", "003 HERE", "700 1\\$aName$0(HERE)7", "780 00$tOld$w(HERE)11")
                        .fields())
                .isEqualTo(record(BOOK, "035 \\\\$a(Proba test)12", "700 1\\$aName", "780 00$tOld$w(Proba test)11")
                        .fields());
    }

    @ParameterizedTest
    @CsvSource({
        "euskadi, $aFar$bspa$cFar$dNear, $aL1$bspa$cELS",
        "galicia, $aFar$bspa$cFar$dNear, $aFar$bglg$dL1",
        "marc21, $aFar$bspa$cFar$dNear$erda, $aFar$bspa$erda$cFar$dNear$dL1",
        "galicia, $bspa, $aL1$bglg"
    })
    void writesTheCataloguingSourceAsTheProfileDoes(String name, String given, String expected) {
        Profile profile = name.equals("euskadi") ? Records.EUSKADI : Profile.load(name);
        MarcRecord marc = record(SERIAL, "040 \\\\" + given);
        CataloguingModule module = profile.moduleFor(marc);
        String language = profile.languages().get(0);

        assertThat(CapturedSource.of(module).applied(marc, module.worksheet().start("L1", language), "L1", language))
                .isEqualTo(record(SERIAL, "040 \\\\" + expected));
    }

    @Test
    void alignsSeveralRecordsByTheirFields() {
        Alignment aligned = Alignment.of(List.of(
                record(BOOK, "245 10$aBat", "700 1\\$aAne Agirre", "700 1\\$aJon Zabala"),
                record(BOOK, "100 1\\$aEgilea", "245 10$aBat", "500 \\\\$aOharra", "700 1\\$aJon Zabala"),
                record(BOOK, "020 \\\\$a1", "100 1\\$aBestea", "245 10$aBi", "830 \\0$aSaila")));

        assertThat(aligned.rows())
                .extracting(row -> row.tag() + row.fields().keySet())
                .containsExactly(
                        "LDR[0, 1, 2]",
                        "020[2]",
                        "100[1, 2]",
                        "245[0, 1, 2]",
                        "500[1]",
                        "700[0]",
                        "700[0, 1]",
                        "830[2]");
    }

    @Test
    void offersAnOpenRecordWhatItLacksAndABareWorksheetEverything() {
        MarcRecord offered = record(
                BOOK,
                "008 theirs",
                "020 \\\\$a0306406152",
                "040 \\\\$aFar",
                "245 10$aTheirs",
                "300 \\\\$a9 p.",
                "910 1\\$aTwin");
        Function<MarcRecord, List<String>> proposed = own -> {
            Taking taking = Taking.of(own, offered, Records.EUSKADI.moduleFor(own));
            return taking.sheet().rows().stream()
                    .filter(taking::proposes)
                    .map(row -> row.line().latest().field().tag())
                    .toList();
        };

        assertThat(proposed.apply(record(BOOK, "008 ours", "020 \\\\$a978-0-306-40615-7", "245 10$aOurs")))
                .containsExactly("300");
        assertThat(proposed.apply(record(BOOK, "008 ours"))).containsExactly("008", "020", "245", "300");
        assertThat(proposed.apply(record(SERIAL, "008 ours"))).containsExactly("020", "245", "300");
    }
}
