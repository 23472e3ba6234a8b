package org.fitxa.authority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.authority.AuthorityFile.authority;
import static org.fitxa.authority.AuthorityFile.fresh;

import io.restassured.response.Response;
import java.util.List;
import java.util.Locale;
import org.fitxa.catalogue.Titn;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pairing, renaming, merging and deleting authorities. */
class PairsIT {
    private final AuthorityFile auto = new AuthorityFile(Server.demo());
    private final String word = fresh();
    private final String basque = "$a" + word + " kirolak";
    private final String spanish = "$a" + word + " deportes";

    private void assertPaired(int baq, int spa) {
        assertThat(auto.fields("authorities", baq))
                .filteredOn(field -> field.startsWith("7"))
                .singleElement()
                .asString()
                .startsWith("750 #4" + spanish)
                .endsWith("$0#" + spa);
        assertThat(auto.fields("authorities", spa))
                .filteredOn(field -> field.startsWith("7"))
                .singleElement()
                .asString()
                .startsWith("750 #4" + basque)
                .endsWith("$0#" + baq);
    }

    private static void assertRefused(Response reply, int status, String why) {
        assertThat(reply.statusCode()).as(reply.asString()).isEqualTo(status);
        assertThat(reply.<String>path("detail")).contains(why);
    }

    @ParameterizedTest
    @CsvSource({
        "true,true,''",
        "true,false,''",
        "false,true,''",
        "true,true,$0(XX)77",
        "true,true,$0(ES-VgaRLPE)00000001"
    })
    void recordsThatPointAtEachOtherPairThemselves(boolean firstPoints, boolean secondPoints, String number) {
        int baq = auto.add("baq", "150 \\\\" + basque, firstPoints ? "750 \\4" + spanish + number : "670 \\\\$aX");
        int spa = auto.add("spa", "150 \\\\" + spanish, secondPoints ? "750 \\4" + basque + number : "670 \\\\$aX");

        assertPaired(baq, spa);
    }

    @Test
    void aPairIsOfOneTypeTwoLanguagesAndTwoRecords() {
        int[] ids = auto.addPair("150 \\\\" + basque, "150 \\\\" + spanish);
        int single = auto.add("baq", "150 \\\\$a" + word);

        assertRefused(auto.pair(single, auto.add("spa", "151 \\\\$a" + word)), 422, "which is a 151");
        assertRefused(auto.pair(single, auto.add("baq", "150 \\\\$a" + word + " bi")), 422, "same language");
        assertRefused(auto.pair(single, auto.add("baqspa", "150 \\\\$a" + word + " hiru")), 422, "040 $b");
        assertRefused(auto.pair(single, ids[1]), 422, "already has a twin");
        assertRefused(auto.pair(ids[1], single), 422, "already has a twin");
        assertRefused(auto.pair(single, single), 422, "its own twin");
        assertRefused(auto.pair(single, 89_999_999), 404, "89999999");
        assertRefused(auto.edit("authorities", ids[0], text -> text.replace("$bbaq", "$bspa")), 422, "same language");
        assertThat(auto.version("authorities", single)).isEqualTo(1);
        assertPaired(ids[0], ids[1]);
    }

    @Test
    void removingEitherSideUnpairsBoth() {
        int[] ids = auto.addPair("110 2\\" + basque, "110 2\\" + spanish);
        int title = auto.addTitle("baq", "110 2\\" + basque);

        auto.edit("authorities", ids[1], text -> text.replaceAll("=710.*\\R", ""))
                .then()
                .statusCode(200);

        assertThat(auto.fields("authorities", ids[0])).containsExactly("110 2#" + basque);
        assertThat(auto.headings(title)).containsExactly("110 2#" + basque + "$0#" + ids[0]);
    }

    @Test
    void aNewHeadingReachesTitlesTwinAndReferencesAndOtherEditsReachNothing() {
        int[] ids = auto.addPair("110 2\\" + basque, "110 2\\" + spanish);
        int referring = auto.add("baq", "110 2\\$a" + word, "510 2\\$wa" + basque);
        int title = auto.addTitle("spa", "610 24" + basque, "710 22" + spanish + "$4edt");

        auto.edit("authorities", ids[0], text -> text + "=410  2\\$a" + word + " K\n")
                .then()
                .statusCode(200);
        auto.awaitJobs();
        assertThat(auto.version("bibs", title)).isEqualTo(1);
        String reviewRow = "select xmin::text from review where kind = 'bibs' and id = " + title;
        List<String> standing = Server.demo().sql(reviewRow);

        auto.edit(
                "authorities",
                ids[0],
                text -> text.replace("=110  2\\" + basque, "=110  1\\$a" + word + "$bKirol Saila"));
        String renamed = "$a" + word + "$bKirol Saila";
        assertThat(auto.headings(title))
                .containsExactly(
                        "610 14" + renamed + "$0#" + ids[0], "610 21" + spanish + "$0#" + ids[1],
                        "710 22" + spanish + "$4edt$0#" + ids[1], "911 12" + renamed + "$4edt$0#" + ids[0]);
        assertThat(auto.fields("authorities", ids[1])).contains("710 14" + renamed + "$0#" + ids[0]);
        assertThat(auto.fields("authorities", referring)).contains("510 1#$wa" + renamed);
        auto.awaitJobs();
        assertThat(auto.version("bibs", title)).isEqualTo(2);
        assertThat(Server.demo().sql(reviewRow)).hasSize(1).isEqualTo(standing);
    }

    @Test
    void mergingPairsLeavesOneOfEachField() {
        int[] winner = auto.addPair("150 \\\\" + basque, "150 \\\\" + spanish);
        int[] loser = auto.addPair("150 \\\\$a" + word + " jokoak", "150 \\\\$a" + word + " juegos");
        int title = auto.addTitle("baq", "650 \\4" + basque, "650 \\1$a" + word + " juegos");

        auto.merge(loser[0], winner[1]).then().statusCode(200);

        assertThat(auto.headings(title))
                .containsExactly("650 #4" + basque + "$0#" + winner[0], "650 #1" + spanish + "$0#" + winner[1]);
        assertThat(auto.fields("authorities", winner[0])).contains("450 ##$a" + word + " jokoak");
        assertThat(auto.fields("authorities", winner[1])).contains("450 ##$a" + word + " juegos");
        assertPaired(winner[0], winner[1]);
        assertThat(Server.demo()
                        .as("cataloguer")
                        .get("/api/v1/authorities/{id}", loser[0])
                        .header("Location"))
                .endsWith("/" + winner[0]);
    }

    @Test
    void theWinnerTakesOverTheLosersTwin() {
        int winner = auto.add("baq", "150 \\\\" + basque);
        int[] loser = auto.addPair("150 \\\\$a" + word + " jokoak", "150 \\\\" + spanish);
        int title = auto.addTitle("baq", "650 \\4" + basque);

        auto.merge(loser[0], winner).then().statusCode(200);

        assertPaired(winner, loser[1]);
        assertThat(auto.headings(title)).hasSize(2);
        assertRefused(auto.merge(winner, loser[1]), 422, "two halves");
        assertRefused(auto.merge(winner, auto.add("baq", "151 \\\\$a" + word)), 422, "151");
    }

    @Test
    void anAuthorityInUseIsNeitherDeletedNorRetagged() {
        int[] ids = auto.addPair("110 2\\" + basque, "110 2\\" + spanish);
        int title = auto.addTitle("baq", "110 2\\" + basque);

        assertRefused(auto.delete(ids[1]), 409, "cannot be deleted");
        assertRefused(auto.edit("authorities", ids[0], text -> text.replace("=110", "=111")), 409, "another tag");

        auto.edit("bibs", title, text -> text.replaceAll("=110.*\\R", ""));
        auto.delete(ids[1]).then().statusCode(204);
        assertThat(auto.fields("authorities", ids[0])).containsExactly("110 2#" + basque);
    }

    @Test
    void clashesAreWarnedOf() {
        String first = Titn.format(auto.add("baq", "150 \\\\" + basque));

        Response reply = auto.post(
                "authorities",
                authority("baq", "150 \\\\" + basque.toUpperCase(Locale.ROOT).replace("$A", "$a") + "."));
        Response other = auto.post(
                "authorities", authority("baq", "150 \\\\$a" + word, "450 \\\\" + basque, "550 \\\\" + spanish));

        assertThat(reply.<String>path("findings.find { it.rule == 'AUT-1XX-2' && it.tag == '150' }.message"))
                .contains(first);
        assertThat(other.jsonPath().getList("findings.collect { it.rule + ' ' + it.tag }"))
                .containsExactly("AUT-1XX-2 450", "AUT-5XX-1 550");
    }
}
