package org.fitxa.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.links.Serials.serial;
import static org.fitxa.links.Serials.w;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.COMPUTER_FILE;
import static org.fitxa.testing.Records.mrk;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fitxa.catalogue.Titn;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinksIT {
    private final Server server = Server.demo();

    private List<String> links(int id) {
        return Serials.links(server.stored("bibs", id));
    }

    private String version(int id) {
        return server.as("cataloguer").get("/api/v1/bibs/" + id).header("ETag");
    }

    private Response replace(int id, String mrk) {
        Response reply = server.sending("cataloguer", mrk)
                .header("If-Match", version(id))
                .put("/api/v1/bibs/" + id);
        reply.then().statusCode(200);
        return reply;
    }

    private List<String> rulesBroken(String mrk) {
        return server.sending("cataloguer", mrk).post("/api/v1/bibs").path("findings.rule");
    }

    private String page(int id) {
        return server.patron()
                .get("/records/" + id + "?lang=en")
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    private List<String> faults(int source) {
        return server.sql("select coalesce(fault, 'sound') from link where source = " + source + " order by id");
    }

    @ParameterizedTest
    @CsvSource({
        "765 0#, 767 0#",
        "767 0#, 765 0#",
        "770 0#, 772 0#",
        "772 0#, 770 0#",
        "772 00, 770 0#",
        "773 0#, 774 0#",
        "774 0#, 773 0#",
        "775 0#, 775 0#",
        "776 0#, 776 0#",
        "777 0#, 777 0#",
        "787 0#, 787 0#",
        "780 00, 785 00",
        "780 01, 785 01",
        "780 02, 785 02",
        "780 03, 785 03",
        "780 14, 785 10",
        "780 05, 785 04",
        "780 06, 785 05",
        "780 07, 785 01",
        "785 00, 780 00",
        "785 01, 780 01",
        "785 02, 780 02",
        "785 03, 780 03",
        "785 04, 780 05",
        "785 05, 780 06",
        "785 16, 780 01",
        "785 17, 785 17",
        "785 08, 780 00"
    })
    void theTargetOfALinkAnswersIt(String given, String answer) {
        int target = server.create(serial("Destino"));
        int source = server.create(serial("Origen", given.replace('#', '\\') + "$tDestino" + w(target)));

        assertThat(links(target)).containsExactly(answer + "$tOrigen" + w(source));
        assertThat(server.sql("select reason || version from record where kind = 'bibs' and id in (%d, %d) order by id"
                        .formatted(target, source)))
                .containsExactly("link2", "submit1");
        assertThat(server.sql("select fault from link where fault is not null and source in (%d, %d)"
                        .formatted(target, source)))
                .isEmpty();
    }

    @Test
    void aPartnerInAMergerGoesBeforeItsResult() {
        int result = server.create(serial("Unidas"));
        int partner = server.create(serial("Socia", "785 10$tUnidas"));
        int source = server.create(serial("Primera", "785 17$tSocia" + w(partner), "785 10$tUnidas" + w(result)));

        assertThat(links(partner)).containsExactly("785 17$tPrimera" + w(source), "785 10$tUnidas");
        assertThat(links(result)).containsExactly("780 14$tPrimera" + w(source));
    }

    @Test
    void aSerialListsItsIssuesInOrderAndNotWhatComesWithIt() {
        int host = server.create(serial("Anales"));
        int later = server.create(mrk(BOOK, "245 00$aRíos", "773 0\\$tAnales$g26 (1998)" + w(host)));
        int earlier = server.create(mrk(BOOK, "245 00$aMontes", "773 0\\$tAnales$g9 (1981)" + w(host)));
        int disc = server.create(mrk(COMPUTER_FILE, "245 00$aMapas de Anales", "773 0\\$tAnales$g3" + w(host)));

        assertThat(links(host))
                .containsExactly("774 08$i9 (1981):$tMontes" + w(earlier), "774 08$i26 (1998):$tRíos" + w(later));
        assertThat(faults(disc)).containsExactly("sound");
        assertThat(page(host)).contains("Related titles", "Mapas de Anales");
    }

    @Test
    void textIsLinkedInPlaceAndFollowsAChangeOfRelationship() {
        int target = server.create(serial("Vieja", "785 00$tNueva$g2001"));
        int source = server.create(serial("Nueva", "780 00$tVieja$w" + target));
        assertThat(links(target)).containsExactly("785 00$tNueva$g2001" + w(source));

        replace(source, serial("Nueva", "780 05$tVieja$w" + target));
        assertThat(links(target)).containsExactly("785 04$tNueva$g2001" + w(source));
    }

    @Test
    void aRemovedAnswerStaysRemovedAndIsReported() {
        int target = server.create(serial("Callada"));
        String linked = serial("Insistente", "775 0\\$tCallada" + w(target));
        int source = server.create(linked);
        replace(target, serial("Callada"));

        List<String> messages = replace(source, linked.replace("28 cm", "29 cm"))
                .path("findings.findAll { it.rule == 'SER-76X-3' }.message");

        assertThat(messages).hasSize(1);
        assertThat(links(target)).isEmpty();
        assertThat(faults(source)).containsExactly("one-sided");
    }

    @Test
    void theRulesThatNeedLinksAskTheCatalogue() {
        int target = server.create(serial("Singladuras", "022 \\\\$a0000-2011", "222 \\0$aSingladuras$bBadia"));
        int volumes = server.create(mrk(BOOK, "245 00$aEnciclopedia", "300 \\\\$a3 v."));

        assertThat(rulesBroken(serial("Uno", "775 0\\$tSingladuras (Badia)"))).contains("SER-76X-3");
        assertThat(rulesBroken(serial("Dos", "775 0\\$tOtro nombre$x0000-2011")))
                .contains("SER-76X-3");
        assertThat(rulesBroken(serial("Tres", "775 0\\$tPerdida$w99999990"))).contains("SER-76X-3");
        assertThat(rulesBroken(serial("Cuatro", "775 0\\$tNo catalogada$w(OCoLC)12")))
                .doesNotContain("SER-76X-3");
        assertThat(rulesBroken(serial("Cinco", "775 0\\$tOtro nombre" + w(target))))
                .contains("SER-76X-4")
                .doesNotContain("SER-76X-3");
        assertThat(rulesBroken(
                        serial("Seis", "775 0\\$tSingladuras (Badia)" + w(target), "777 08$nAnejos$9search:g.ld06.")))
                .isEqualTo(rulesBroken(serial("Siete")));
        assertThat(rulesBroken(mrk(BOOK, "245 00$aOcho", "773 0\\$tSingladuras$g8")))
                .contains("MON-773-1");
        assertThat(rulesBroken(mrk(COMPUTER_FILE, "245 00$aNueve", "773 0\\$tEnciclopedia" + w(volumes))))
                .contains("CMP-773-1");
    }

    @Test
    void deadLinksAndCyclesAreHarmless() {
        int gone = server.create(serial("Borrada"));
        int one = server.create(serial("Gallina", "780 00$tBorrada" + w(gone)));
        int other = server.create(serial("Huevo", "780 00$tGallina" + w(one), "785 00$tGallina" + w(one)));
        server.as("cataloguer")
                .header("If-Match", version(gone))
                .delete("/api/v1/bibs/" + gone)
                .then()
                .statusCode(204);

        assertThat(faults(one)).containsExactly("dead", "sound", "sound");
        assertThat(page(one))
                .contains("Borrada", "not in the catalogue", "/records/" + Titn.format(other))
                .doesNotContain("/records/" + Titn.format(gone));
    }

    @Test
    void importedMarkupLinksToRecordsThatArriveLater(@TempDir Path folder) throws IOException {
        Path first = Files.writeString(
                folder.resolve("first.mrk"),
                serial(
                        "Temprana",
                        "001 00070001",
                        "003 XX-abs",
                        "785 00$t«LK_»Tardía«LK=\"70002\".TITN.»",
                        "777 08$nAnejos en «LK_»vídeo«LK=g.ld06. ETA \"0214-1418\"»"));
        Path second = Files.writeString(folder.resolve("second.mrk"), serial("Tardía", "001 00070002", "003 XX-abs"));
        Jar.run(
                "import",
                first.toString(),
                second.toString(),
                "--data",
                server.data().toString());
        List<Integer> ids =
                server.sql("select id from record where source_number like '(XX-abs)%' order by source_number").stream()
                        .map(Integer::valueOf)
                        .toList();

        assertThat(page(ids.get(0)))
                .contains(
                        "/records/" + Titn.format(ids.get(1)),
                        "/search?q=g.ld06.+ETA+%220214-1418%22",
                        "Anejos en vídeo")
                .doesNotContain("LK_", "LK=");
        assertThat(Serials.links(server.stored("bibs", ids.get(0)))).contains("785 00$tTardía$w(XX-abs)70002");
        assertThat(page(ids.get(1))).contains("Title history", "/records/" + Titn.format(ids.get(0)));
        assertThat(faults(ids.get(0))).containsExactly("one-sided");
    }
}
