package org.fitxa.holdings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.HOLDINGS;
import static org.fitxa.testing.Records.SERIAL;
import static org.fitxa.testing.Records.mrk;

import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.fitxa.formats.Format;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HoldingsIT {
    private final Server server = Server.demo();
    private final int title = server.create(mrk(BOOK, "040 \\\\$aG0251$bspa", "245 00$aHeld " + UUID.randomUUID()));

    private static String copy(int bib, String location) {
        return mrk(HOLDINGS, "004 " + bib, "852 \\\\" + location);
    }

    private Response post(String user, String mrk) {
        return server.sending(user, mrk).post("/api/v1/holdings");
    }

    private int add(String user, String mrk) {
        return post(user, mrk).then().statusCode(201).extract().path("id");
    }

    private int put(String user, int id, String mrk) {
        return server.sending(user, mrk)
                .header("If-Match", version("holdings", id))
                .put("/api/v1/holdings/" + id)
                .statusCode();
    }

    private int delete(String user, String kind, int id) {
        return server.as(user)
                .header("If-Match", version(kind, id))
                .delete("/api/v1/{kind}/{id}", kind, id)
                .statusCode();
    }

    private String version(String kind, int id) {
        return server.as("supervisor").get("/api/v1/{kind}/{id}", kind, id).header("ETag");
    }

    @Test
    void aCataloguerChangesOnlyTheirOwnLibrarysHoldings() {
        int theirs = add("cataloguer2", copy(title, "$aB0116"));
        int mine = add("cataloguer", copy(title, "$aG0251"));

        assertThat(post("cataloguer", copy(title, "$aB0116")).statusCode()).isEqualTo(403);
        assertThat(post("cataloguer", copy(title, "$aG0251") + "=852  \\\\$aB0116\n")
                        .statusCode())
                .isEqualTo(403);
        assertThat(post("cataloguer", copy(title, "$jN 1")).statusCode()).isEqualTo(422);
        assertThat(put("cataloguer", theirs, copy(title, "$aB0116$jX"))).isEqualTo(403);
        assertThat(put("cataloguer", theirs, copy(title, "$aG0251")))
                .as("taking")
                .isEqualTo(403);
        assertThat(put("cataloguer", mine, copy(title, "$aB0116")))
                .as("giving away")
                .isEqualTo(403);
        assertThat(delete("cataloguer", "holdings", theirs)).isEqualTo(403);
        assertThat(version("holdings", theirs)).isEqualTo("\"1\"");

        assertThat(put("cataloguer", mine, copy(title, "$aG0251$jX"))).isEqualTo(200);
        assertThat(put("supervisor", theirs, copy(title, "$aB0116$jX"))).isEqualTo(200);
    }

    @Test
    void aHoldingLeavesItsTitleAloneAndKeepsItFromDeletion() {
        MarcRecord before = server.stored("bibs", title);
        int held = add("cataloguer2", copy(title, "$aB0116"));
        assertThat(server.stored("bibs", title)).isEqualTo(before);
        assertThat(version("bibs", title)).isEqualTo("\"1\"");

        assertThat(delete("supervisor", "bibs", title)).isEqualTo(409);
        assertThat(delete("cataloguer2", "holdings", held)).isEqualTo(204);
        assertThat(delete("supervisor", "bibs", title)).isEqualTo(204);
    }

    @Test
    void aBarcodeIsOneCopysUntilThatCopyIsDeleted() {
        String barcode = "ab" + title;
        int first = add("cataloguer", copy(title, "$aG0251$p" + barcode) + "=876  \\\\$pvol2-" + title + "\n");
        Response again = post("cataloguer2", copy(title, "$aB0116$pAB " + title));
        assertThat(again.statusCode()).isEqualTo(409);
        assertThat(again.asString()).contains("AB" + title, "%08d".formatted(first));
        assertThat(post("cataloguer", copy(title, "$aG0251$pvol2-" + title)).statusCode())
                .isEqualTo(409);
        assertThat(post("cataloguer", copy(title, "$aG0251$p" + "9".repeat(101)))
                        .statusCode())
                .isEqualTo(422);

        assertThat(put("cataloguer", first, copy(title, "$aG0251$jN$p" + barcode)))
                .isEqualTo(200);
        assertThat(server.sql("select bib || library || barcode from holding where id = " + first))
                .containsExactly(title + "G0251AB" + title);
        assertThat(delete("cataloguer", "holdings", first)).isEqualTo(204);
        add("cataloguer2", copy(title, "$aB0116$p" + barcode));
    }

    @Test
    void ofSimultaneousClaimsToABarcodeOneWins() {
        List<CompletableFuture<Integer>> claims = IntStream.range(0, 6)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> post("cataloguer", copy(title, "$aG0251$prace" + title))
                                .statusCode(),
                        task -> new Thread(task).start()))
                .toList();
        assertThat(claims.stream().map(CompletableFuture::join))
                .containsExactlyInAnyOrder(201, 409, 409, 409, 409, 409);
    }

    @Test
    void noPublicRouteGivesStaffNotesOrPrivateProvenance() {
        int held = add(
                "cataloguer",
                mrk(
                        HOLDINGS,
                        "004 " + title,
                        "561 0\\$6880-01$aSecret donor",
                        "561 1\\$aOpen donor",
                        "563 \\\\$aOpen binding",
                        "852 \\\\$aG0251$xSecret shelf$zOpen shelf",
                        "853 20$81$av.",
                        "863 40$81.1$a1$xSecret issue",
                        "856 41$uhttps://example.org/a$xSecret password",
                        "866 \\1$a1985$xSecret gap$zOpen gap",
                        "867 \\1$a1985$xSecret supplement",
                        "868 \\1$a1985$xSecret index",
                        "876 \\\\$a1$xSecret item",
                        "880 \\\\$6561-01$aSecret дар",
                        "880 \\\\$6852-00$xSecret полка"));
        String page = "/records/" + title;
        String api = "/api/v1/holdings/" + held;

        for (String path : List.of(page, page + "?view=marc", page + "?year=1985", page + "?at=G0251", api + "/isbd")) {
            assertThat(server.patron().get(path).asString())
                    .as(path)
                    .contains("Open donor", "Open binding", "Open shelf", "Open gap")
                    .doesNotContain("Secret");
        }
        for (Format format : Format.values()) {
            assertThat(server.patron().accept(format.mediaType()).get(api).asString())
                    .contains("Open donor")
                    .doesNotContain("Secret");
        }
        for (String path : List.of("/", "/search?q=held", "/api/v1/bibs/" + title, "/api/v1/bibs/" + title + "/isbd")) {
            assertThat(server.patron()
                            .get(path)
                            .then()
                            .statusCode(200)
                            .extract()
                            .asString())
                    .as(path)
                    .doesNotContain("Secret");
        }
        assertThat(server.patron().get("/search?q=secret+shelf").asString()).doesNotContain("%08d".formatted(title));
        for (String path : List.of(
                api + "/versions",
                api + "/versions/1",
                "/staff/holdings/" + held,
                "/staff/copies/" + title,
                "/staff/copies",
                "/staff/copies/move?id=" + held)) {
            assertThat(server.patron().get(path).statusCode()).as(path).isIn(303, 401);
        }
        assertThat(server.as("cataloguer").get(api).asString()).contains("Secret donor", "Secret shelf");
    }

    @Test
    void localFieldsAreKeptInOrderShownAndCountAsHoldings() {
        int serial = server.create(mrk(
                SERIAL,
                "245 00$aLocal fields",
                "999 \\\\$5G0251$aLiburutegian: 1990-",
                "999 \\\\$5B0116$aFondos: 1981-1986",
                "999 \\\\$5A0001$aFondos: último año"));
        assertThat(server.stored("bibs", serial).dataFields("999").stream().flatMap(field -> field.first('5').stream()))
                .containsExactly("A0001", "B0116", "G0251");
        assertThat(server.patron()
                        .get("/records/" + serial + "?lang=en&year=1985")
                        .asString())
                .contains(
                        "One library has 1985.",
                        "Ibarrondoko Liburutegia",
                        "1981-1986",
                        "último año",
                        "Ask the library about 1985")
                .doesNotContain("Badiako Udal Liburutegia", "Fondos:");
        assertThat(delete("cataloguer", "bibs", serial)).isEqualTo(409);
    }

    @Test
    void mergingTitlesLosesNoLibrarysHoldings() {
        int loser = server.create(mrk(SERIAL, "245 00$aMerged away", "999 \\\\$5A0001$aFondos: 1970-1975"));
        int winner = server.create(mrk(SERIAL, "245 00$aMerged into"));
        int theirs = add("cataloguer2", copy(loser, "$aB0116$pmerged" + loser));
        server.as("supervisor")
                .header("If-Match", "1")
                .contentType("application/json")
                .body(Map.of("id", loser, "version", 1, "take", List.of()))
                .post("/api/v1/bibs/{id}/merge", winner)
                .then()
                .statusCode(200);
        int late = add("cataloguer", copy(loser, "$aG0251"));

        assertThat(List.of(theirs, late))
                .allSatisfy(id ->
                        assertThat(server.stored("holdings", id).control("004")).hasValue("%08d".formatted(winner)));
        assertThat(server.sql("select library || coalesce(years, '') from holding where bib = " + winner))
                .containsExactlyInAnyOrder("A00011970-1975", "B0116", "G0251");
    }

    @Test
    void aDeletedCopyIsNotRestoredOverItsBarcodesNewBearer() {
        int old = add("cataloguer", copy(title, "$aG0251$preused" + title));
        assertThat(delete("cataloguer", "holdings", old)).isEqualTo(204);
        add("cataloguer", copy(title, "$aG0251$preused" + title));
        server.as("supervisor")
                .header("If-Match", "2")
                .contentType("application/json")
                .body("{}")
                .post("/api/v1/holdings/{id}/versions/1/restore", old)
                .then()
                .statusCode(409);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year=abc",
                "year=0000",
                "year=9999",
                "page=-1",
                "page=99999999999",
                "page=7",
                "at=%00",
                "at=",
                "library=%3Cscript%3E"
            })
    void anOddQuestionIsOnlyText(String query) {
        assertThat(server.patron()
                        .urlEncodingEnabled(false)
                        .get("/records/4?" + query)
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString())
                .contains("id=\"holdings\"")
                .doesNotContain("<script>");
    }
}
