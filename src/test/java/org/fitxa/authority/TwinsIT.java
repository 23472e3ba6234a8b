package org.fitxa.authority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.authority.AuthorityFile.fresh;
import static org.fitxa.authority.AuthorityFile.title;

import io.restassured.response.Response;
import java.util.List;
import org.fitxa.catalogue.Titn;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a title's headings are linked, and what follows from them. */
class TwinsIT {
    private final AuthorityFile auto = new AuthorityFile(Server.demo());
    private final String word = fresh();

    private static String indicators(String type) {
        return switch (type) {
            case "100" -> "1\\";
            case "110", "111" -> "2\\";
            case "130" -> "\\0";
            default -> "\\\\";
        };
    }

    private int[] pair(String type) {
        String start = type + " " + indicators(type) + "$a" + word;
        return auto.addPair(start + " euskaraz", start + " en español");
    }

    @ParameterizedTest
    @CsvSource({
        "100,100,900,1#", "110,110,901,2#", "111,111,902,2#", "130,130,903,0#", "240,130,940,10", "243,130,941,10",
        "700,100,910,1#", "710,110,911,2#", "711,111,912,2#", "730,130,913,02", "800,100,942,1#", "830,130,943,#0"
    })
    void aHeadingTakesTheCataloguingLanguageAndItsTwinTheOther(
            String tag, String type, String twin, String indicators) {
        int[] ids = pair(type);
        String basque = " " + indicators + "$a" + word + " euskaraz$0#" + ids[0];
        String spanish = " " + indicators + "$a" + word + " en español$0#" + ids[1];
        String typed = tag + " " + indicators.replace('#', '\\') + "$a" + word + " EUSKARAZ";

        assertThat(auto.headings(auto.addTitle("baq", typed))).containsExactly(tag + basque, twin + spanish);
        assertThat(auto.headings(auto.addTitle("spa", typed))).containsExactly(tag + spanish, twin + basque);
    }

    @ParameterizedTest
    @CsvSource({"600,100,1", "610,110,2", "611,111,2", "630,130,0", "650,150,#", "651,151,#", "655,155,#"})
    void aSubjectGivenOnceBecomesBoth(String tag, String type, String first) {
        int[] ids = pair(type);
        int same = auto.add("baqspa", type + " " + indicators(type) + "$a" + word);
        String start = tag + " " + first.replace('#', '\\');
        for (String language : List.of("baq", "spa")) {
            int title = auto.addTitle(
                    language, start + "4$a" + word + " en español", start + "1$a" + word, start + "4$a" + word);

            assertThat(auto.headings(title))
                    .containsExactly(
                            tag + " " + first + "1$a" + word + " en español$0#" + ids[1],
                            tag + " " + first + "4$a" + word + " euskaraz$0#" + ids[0],
                            tag + " " + first + "7$a" + word + "$0#" + same);
        }
    }

    @Test
    void changingTheLanguageSwapsHeadingAndTwinAndATwinGoesWithItsHeading() {
        int[] ids = pair("110");
        int title = auto.addTitle("baq", "710 2\\$a" + word + " euskaraz");

        auto.edit("bibs", title, text -> text.replace("$bbaq", "$bspa")).then().statusCode(200);
        List<String> swapped =
                List.of("710 2#$a" + word + " en español$0#" + ids[1], "911 2#$a" + word + " euskaraz$0#" + ids[0]);
        assertThat(auto.headings(title)).isEqualTo(swapped);

        auto.edit("bibs", title, text -> text.replace("euskaraz", "tampered with"));
        assertThat(auto.headings(title)).isEqualTo(swapped);

        auto.edit("bibs", title, text -> text.replaceAll("=710.*\\R", ""));
        assertThat(auto.headings(title)).isEmpty();
    }

    @Test
    void aVariantLinksAndWhatTheAuthorityDoesNotControlStays() {
        int id = auto.add("baqspa", "100 1\\$a" + word + ", Íñigo$d(1950-)", "400 0\\$a" + word + " Txiki");
        int[] series = auto.addPair("130 \\0$a" + word + " bilduma", "130 \\3$aLa " + word);

        int title = auto.addTitle(
                "spa",
                "700 02$iHitzaurrea:$a" + word + " txiki,$eegilea$4aut$0http://viaf.example/1",
                "800 0\\$a" + word + " Txiki$tLanak$v3",
                "830 \\0$a" + word + " bilduma ;$v12");

        assertThat(auto.headings(title))
                .containsExactly(
                        "700 12$iHitzaurrea:$a" + word + ", Íñigo$d(1950-),$eegilea$4aut$0http://viaf.example/1$0#"
                                + id,
                        "800 1#$a" + word + ", Íñigo$d(1950-)$tLanak$v3$0#" + id,
                        "830 #3$aLa " + word + " ;$v12$0#" + series[1],
                        "943 #0$a" + word + " bilduma ;$v12$0#" + series[0]);
    }

    @Test
    void anEnyeIsALetterOfItsOwn() {
        auto.add("baqspa", "100 1\\$aPena, " + word);
        int id = auto.add("baqspa", "100 1\\$aPeña, " + word);

        assertThat(auto.headings(auto.addTitle("spa", "100 1\\$aPEÑA " + word)))
                .containsExactly("100 1#$aPeña, " + word + "$0#" + id);
        assertThat(Server.demo()
                        .as("cataloguer")
                        .queryParam("q", "peña, " + word)
                        .get("/api/v1/headings")
                        .jsonPath()
                        .getList("heading"))
                .containsExactly("Peña, " + word, "Pena, " + word);
    }

    @Test
    void anAmbiguousHeadingIsReportedAndLeftAlone() {
        int one = auto.add("baqspa", "100 1\\$a" + word + ", Ana");
        int other = auto.add("baqspa", "100 1\\$a" + word + ", Ana");

        Response reply = auto.post("bibs", title("spa", "100 1\\$a" + word + ", Ana"));

        assertThat(auto.headings(reply.path("id"))).containsExactly("100 1#$a" + word + ", Ana");
        assertThat(reply.<String>path("findings.find { it.rule == 'MON-ALL-2' }.message"))
                .contains(Titn.format(one), Titn.format(other));
        assertThat(reply.jsonPath().getList("warnings", String.class))
                .anyMatch(text -> text.contains("several authorities"));
        assertThat(auto.headings(auto.addTitle("spa", "100 1\\$a" + word + ", Ana$0(ES-VgaRLPE)" + other)))
                .containsExactly("100 1#$a" + word + ", Ana$0#" + other);
    }

    @Test
    void whatHasNoAuthorityIsKeptAndIsLinkedWhenOneArrives() {
        int title = auto.addTitle(
                "baq",
                "650 \\4$a" + word + " euskaraz$xHistoria",
                "650 \\0$a" + word + " euskaraz",
                "710 2\\$a" + word + " euskaraz",
                "911 2\\$a" + word + " en español");
        List<String> given = auto.headings(title);
        assertThat(given).hasSize(4).noneMatch(field -> field.contains("$0"));

        pair("150");
        assertThat(auto.headings(title)).isEqualTo(given);

        int[] ids = pair("110");
        // The first half's job may hold the title when the second half comes, which then leaves it to its own job.
        auto.awaitJobs();
        assertThat(auto.headings(title))
                .containsExactly(
                        given.get(0), given.get(1), given.get(2) + "$0#" + ids[0], given.get(3) + "$0#" + ids[1]);
    }

    @Test
    void textTypedOverALinkedHeadingIsAnotherHeading() {
        pair("110");
        int title = auto.addTitle("baq", "710 2\\$a" + word + " euskaraz");

        Response reply = auto.edit("bibs", title, text -> text.replace("euskaraz", "besterik"));

        assertThat(auto.headings(title)).containsExactly("710 2#$a" + word + " besterik");
        assertThat(reply.jsonPath().getList("findings.rule")).contains("MON-ALL-2");
    }

    @ParameterizedTest
    @CsvSource({"Cine bélico,Gerra-zinema", "Bases de datos,Datu-baseak", "Cómic africano,Afrikako komikia"})
    void theGenresComeInstalled(String spanish, String basque) {
        assertThat(auto.headings(auto.addTitle("spa", "655 \\1$a" + spanish)))
                .map(field -> field.replaceAll("\\$0#9\\d{7}$", ""))
                .containsExactly("655 #1$a" + spanish, "655 #4$a" + basque);
    }
}
