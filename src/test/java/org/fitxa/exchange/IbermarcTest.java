package org.fitxa.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.record;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.Profile;
import org.fitxa.rules.Context;
import org.fitxa.rules.Rules;
import org.fitxa.rules.Severity;
import org.fitxa.testing.Records;
import org.fitxa.testing.Samples;
import org.fitxa.testing.Shared;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IbermarcTest {
    private static final String LEADER = "00000nas a2200000 i 4500";
    private static final Ibermarc BASQUE = new Ibermarc(Records.EUSKADI);
    private static final Ibermarc PLAIN = new Ibermarc(Profile.load("marc21"));

    private final List<String> warnings = new ArrayList<>();

    private MarcRecord converted(Ibermarc ibermarc, MarcRecord record) {
        return ibermarc.toMarc21(record, warning -> {
            assertThat(Language.values())
                    .allMatch(language -> !warning.in(language).isBlank());
            warnings.add(((Message) warning).key().substring("conversion.".length()));
        });
    }

    /** Fields are parted by an ampersand. */
    private static MarcRecord serial(String fields) {
        return record(LEADER, fields.isEmpty() ? new String[0] : fields.split(" & "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            001 C-OL & 040 ##$aC-OL$bglg$dCSBG | 003 C-OL & 040 ##$aC-OL$bglg$cC-OL$dCSBG |
            001 bimo0001234 & 040 ##$aM-BN$cX  | 001 bimo0001234 & 040 ##$aM-BN$cX |
            001 CSBG & 003 Other               | 003 CSBG | dropped
            019 ##$aVG 84-2003                 | 017 ##$aVG 84-2003$bOficina de Depósito Legal |
            019 ##$y84-2003 (erróneo)          | 017 ##$z84-2003$bOficina de Depósito Legal |
            019 ##$a12-1990 (erróneo)          | 017 ##$z12-1990$bOficina de Depósito Legal |
            022 ##$y1234-5678 (erróneo)        | 022 ##$y1234-5678 |
            026 ##$a176-03-112-5               | 024 7#$a176-03-112-5$2nipo |
            041 1#$aengfreger$hspaglg          | 041 1#$aeng$afre$ager$hspa$hglg |
            049 ##$amcc                        | ~~ | dropped
            246 01$aSea & 246 04$aMar          | 246 31$aSea & 246 14$aMar |
            440 #2$aO faro (Ir Indo);$v24 & 500 ##$aNota | 490 1#$aO faro ;$v24 & 500 ##$aNota & 830 #2$aO faro (Ir Indo);$v24 |
            440 #0$aObras (Rei, Ana (Faro))    | 490 1#$aObras & 830 #0$aObras (Rei, Ana (Faro)) |
            440 #0$aRías (Faro).$nSerie A,$pMar | 490 1#$aRías. Serie A, Mar & 830 #0$aRías (Faro).$nSerie A,$pMar |
            440 #0$aRías ;$v3.$pMar ;$v1       | 490 1#$aRías ;$v3.$aMar ;$v1 & 830 #0$aRías.$pMar ;$v1 |
            590 0#$aDescripción baseada en: N. 3 | 588 0#$aN. 3 |
            590 ##$aDoazón                     | 590 ##$aDoazón |
            546 ##$aGalego & 594 ##$aUn & 596 ##$aDous | 500 ##$aUn & 500 ##$aDous & 546 ##$aGalego |
            650 #7$aPesca$jMapas & 650 #4$aPesca$xHistoria$xFuentes | 650 #7$aPesca$vMapas$2local/glg & 650 #4$aPesca$xHistoria$vFuentes |
            650 #4$aArte$xCatálogos$xHistoria  | 650 #4$aArte$xCatálogos$xHistoria |
            650 #8$aPesca                      | 650 #8$aPesca | subjectIndicator
            710 24$aFaro$eed.                  | 710 2#$aFaro$eed.$4pbl |
            260 ##$f Faro & 710 24$aFaro       | 260 ##$f Faro & 710 2#$aFaro$4prt |
            700 14$aRei, Ana                   | 700 1#$aRei, Ana$4pbl | publisher
            776 0#$tMar,$xISSN 1575-9733       | 776 0#$tMar$x1575-9733 |
            580 ##$aFundida & 785 00$tC & 785 07$tB | 580 ##$aFundida & 785 17$tB & 785 17$tC |
            785 00$tC & 785 07$tB              | 785 07$tB & 785 07$tC |
            580 ##$aFusión & 780 04$tA & 785 00$tC | 580 ##$aFusión & 780 14$tA & 785 00$tC |
            """)
    void eachFieldGoesWhereMarc21HasIt(String ibermarc, String marc21, @Nullable String warning) {
        assertThat(converted(PLAIN, serial(ibermarc))).isEqualTo(serial(marc21));
        assertThat(warnings).isEqualTo(Stream.ofNullable(warning).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            espmr#p## | 245 00$aMar                  | sp#mr#p## |
            usasr#p## | 310 ##$aQuincenal            | xxuer#p## |
            fraer#p## | 310 ##$aBimensual,$b1990-    | fr#sr#p## |
            sp#er#p## | 310 ##$aQuincenal            | sp#er#p## |
            xx#sr#p## | 245 00$aMar                  | xx#er#p## | frequency
            deumr#p## | 245 00$aMar                  | gw#mr#p## | eitherCountry
            qqqmr#p## | 245 00$aMar                  | qqqmr#p## | country
            espmrzp## | 245 00$aMar                  | sp#mr#p## | centre
            espmr#p## | 007 he                       | sp#mr#p#b |
            espmr#p## | 007 cr                       | sp#mr#p#o |
            espmr#p## | 245 00$h[Recurso electrónico] | sp#mr#p#s |
            espmr#p## | 245 00$h[Microforma]         | sp#mr#p## | microform
            """)
    void theFixedFieldIsRecoded(String codes, String other, String expected, @Nullable String warning) {
        String fixed = "008 021211c19909999%s#####0####0glg#d";

        assertThat(converted(PLAIN, serial(fixed.replace("%s", codes) + " & " + other))
                        .control("008"))
                .isEqualTo(serial(fixed.replace("%s", expected)).control("008"));
        assertThat(warnings).isEqualTo(Stream.ofNullable(warning).toList());
    }

    @Test
    void theBasqueNetworkGetsItsOwnLanguageIndicatorsAndKeepsItsNotes() {
        MarcRecord record =
                serial("590 0#$aDescripción baseada en: N. 3 & 594 ##$aUn & 650 #7$aLingua & 650 #4$aLengua");

        assertThat(converted(BASQUE, record))
                .isEqualTo(serial("590 0#$aN. 3 & 594 ##$aUn & 650 #7$aLingua$2local/glg & 650 #1$aLengua"));
    }

    @Test
    void basqueSubjectsAreNotTakenForSpanish() {
        MarcRecord record = serial("650 #4$aArrantza & 650 #1$aPesca");

        assertThat(converted(BASQUE, record)).isEqualTo(record);
        assertThat(warnings).containsExactly("subjectsKept");
    }

    @Test
    void anAuthorityStillMatchesItsSubjectsAndHoldingsStayAsTheyAre() {
        MarcRecord copy = record(Records.HOLDINGS, "001 BV", "852 ##$jN 1");

        assertThat(converted(BASQUE, record(Records.AUTHORITY, "040 ##$aBV", "150 ##$aPesca$jMapas")))
                .isEqualTo(record(Records.AUTHORITY, "040 ##$aBV$cBV", "150 ##$aPesca$vMapas"));
        assertThat(converted(BASQUE, copy)).isEqualTo(copy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            008 021211c19909999esp             | true
            019 ##$aM 16980-1985               | true
            026 ##$a176-03-112-5               | true
            650 #4$aPesca$jMapas               | true
            040 ##$bglg & 650 #7$aPesca        | true
            040 ##$bglg & 650 #7$aPesca$2local | false
            040 ##$bbaq & 650 #7$aGoiri        | false
            008 021211c19909999deu             | false
            019 ##$a1096270004                 | false
            """)
    void onlyWhatMarc21CannotHaveGivesItAway(String fields, boolean expected) {
        assertThat(Ibermarc.looksLike(serial(fields))).isEqualTo(expected);
    }

    @Test
    void noSampleOfMarc21IsTakenForIt() throws IOException {
        for (Path file : Samples.in(Shared.path("marc-samples"))) {
            if (!file.toString().endsWith(".gz")) {
                assertThat(Samples.read(file)).as(file.toString()).noneMatch(Ibermarc::looksLike);
            }
        }
    }

    @Test
    void aConvertedRecordBreaksNoRuleOfStandardMarcAndIsNotConvertedAgain() {
        MarcRecord record = serial(String.join(
                " & ",
                "001 CSBG",
                "008 021211c19909999espsrzp#######0####0glg#d",
                "019 ##$aVG 84-1990",
                "026 ##$a176-03-112-5",
                "040 ##$aCSBG$bglg",
                "041 0#$aglgspa",
                "245 00$aFollas do mar /$cConcello",
                "260 ##$aVigo :$bConcello,$c1990-",
                "300 ##$a v. ;$c30 cm",
                "310 ##$aQuincenal",
                "440 #0$aRías (Faro)",
                "590 0#$aDescripción baseada en: N. 3",
                "650 #7$aPesca$xPublicacións periódicas",
                "650 #4$aPesca$xPublicaciones periódicas"));

        MarcRecord marc21 = converted(PLAIN, record);

        assertThat(new Rules(Profile.load("marc21")).check(marc21, Context.NONE))
                .filteredOn(finding -> finding.severity() == Severity.ERROR)
                .extracting(finding -> finding.rule() + finding.message().in(Language.EN))
                .isEmpty();
        assertThat(Ibermarc.looksLike(record)).isTrue();
        assertThat(Ibermarc.looksLike(marc21)).isFalse();
    }
}
