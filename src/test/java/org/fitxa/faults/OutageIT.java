package org.fitxa.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.fitxa.testing.Desk;
import org.fitxa.testing.Pair;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Relay;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.fitxa.testing.Window;
import org.fitxa.web.Problem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An external database that goes away, and comes back. */
@Tag("own-server")
class OutageIT {
    private static final Map<String, String> AWAY = Map.of(
            "en", "The database is not answering",
            "es", "La base de datos no responde",
            "eu", "Datu-baseak ez du erantzuten");

    private final Pair pair = Pair.get();
    private final Server server = pair.one();

    private void awaitReadiness(int status) {
        for (Server each : pair.both()) {
            Patience.until(
                    "readiness to be " + status,
                    () -> each.patron().get("/q/health/ready").statusCode() == status);
        }
    }

    @AfterEach
    void mend() {
        pair.relay().mend();
        awaitReadiness(200);
        for (Server each : pair.both()) {
            Patience.until("service", () -> each.patron().get("/").statusCode() == 200);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyoneIsToldAndAllReturnsUnaided(Relay.Fault fault) {
        int id = server.create(mrk(Records.BOOK, "245 00$aAntes"));
        Session cataloguer = Session.of(server, "cataloguer", "demo");
        Import file = new Import(server, 600);
        int logged = server.log().length();
        try (Pace pace = new Pace(server)) {
            file.run();
            pace.awaitSetAside(1);
            pace.letOn("import");
            pace.awaitMidStep(1);

            pair.relay().fail(fault);
            // These come before the server knows, and are more than the pool has connections.
            ExecutorService many = Executors.newCachedThreadPool();
            List<CompletableFuture<Response>> early = IntStream.range(0, 24)
                    .mapToObj(i -> CompletableFuture.supplyAsync(
                            () -> cataloguer.get(i % 2 == 0 ? "/staff" : "/records/" + id), many))
                    .toList();
            many.shutdown();
            Patience.until("the replies", many::isTerminated);
            assertThat(early).map(CompletableFuture::join).allSatisfy(reply -> assertAway(reply, "en"));
            awaitReadiness(503);
            assertEveryoneIsTold(cataloguer, id);
            assertThat(file.stored()).isEqualTo(500);

            pace.release();
            mend();
            file.assertEndsWithEachRecordOnce(server);
        }
        assertThat(cataloguer.isLoggedIn()).isTrue();
        pair.both().forEach(Server::awaitEveryTitleIndexed);
        String log = server.log().substring(logged);
        assertThat(log).containsOnlyOnce("is away").containsOnlyOnce("is back");
        assertThat(log.lines().filter(line -> !line.contains("security event"))).hasSizeLessThan(6);
    }

    private static void assertAway(Response reply, String language) {
        reply.then().statusCode(503).header("Retry-After", "5");
        assertThat(reply.asString()).contains(AWAY.get(language));
        assertThat(reply.cookies()).doesNotContainKey("fitxa-login");
    }

    private void assertEveryoneIsTold(Session cataloguer, int id) {
        server.patron().get("/q/health/live").then().statusCode(200);
        server.patron().get("/assets/css/base.css").then().statusCode(200);
        for (String language : AWAY.keySet()) {
            for (String path : List.of("/", "/search?q=antes", "/login", "/staff/bibs/" + id, "/api/v1/bibs/" + id)) {
                Response reply = server.patron()
                        .header("Cookie", cataloguer.cookies())
                        .header("Accept-Language", language)
                        .get(path);
                assertAway(reply, language);
                assertThat(reply.contentType()).startsWith(path.startsWith("/api") ? Problem.TYPE : "text/html");
            }
        }
        assertAway(
                server.sending("cataloguer", mrk(Records.BOOK, "245 00$aNon")).post("/api/v1/bibs"), "en");
        assertAway(server.patron().get("/oai?verb=Identify"), "en");
        assertAway(server.patron().get("/sru?query=antes"), "en");
    }

    @Test
    void aFormComesBackAsTextWithoutItsPasswordAndNeverFromAnotherSite() {
        Session visitor = new Session(server);
        pair.relay().fail(Relay.Fault.CUT);
        awaitReadiness(503);

        Response login = visitor.logIn("\"><b>ane", "ezkutua");
        assertAway(login, "en");
        assertThat(login.asString())
                .contains("value=\"&quot;&gt;&lt;b&gt;ane\"", "type=\"password\"")
                .doesNotContain("ezkutua", "<b>");
        Response forged = visitor.request().formParam("source", "Inork").post("/staff/auto/new");
        assertThat(forged.statusCode()).isEqualTo(403);
        assertThat(forged.asString()).doesNotContain("Inork");
    }

    @Test
    void typedTextIsKeptAndSavedAfterwards() {
        try (Desk desk = new Desk(server, "cataloguer", "en");
                Window form = new Window(server, "eu");
                Window patron = new Window(server, "es")) {
            int id = desk.edit(mrk(Records.BOOK, "245 00$aMareas"));
            form.arriveAs("supervisor");
            form.go("/staff/auto/new");
            form.at("[name=heading-spa]").focus();
            form.type("Castro, \"Rosalía\" de{Tab}Murguía, Rosalía{Enter}Castro de Murguía");
            form.at("[name=source]").focus();
            pair.relay().fail(Relay.Fault.CUT);

            desk.type(" vivas{Control+s}");
            desk.await(".notice[data-topic=save]:has-text('" + AWAY.get("en") + "')");
            desk.type(" de agosto");
            desk.photograph("outage-editor");
            form.type("Follas novas{Enter}");
            form.await(".unsent button:focus");
            // Too early: it comes back once more.
            form.page().waitForResponse(reply -> reply.status() == 503, () -> form.type("{Enter}"));
            form.page().waitForLoadState();
            form.await(".unsent button:focus");
            assertThat(form.at("main").innerText()).contains(AWAY.get("eu"), "Castro, \"Rosalía\" de", "Follas novas");
            assertThat(form.barriers()).isEmpty();
            form.photograph("outage-form");
            patron.page().setViewportSize(360, 640);
            patron.go("/search?q=mareas");
            patron.await("main a:focus");
            assertThat(patron.barriers()).isEmpty();
            patron.photograph("outage-patron");
            awaitReadiness(503);

            mend();
            desk.submit();
            assertThat(server.stored("bibs", id).first("245", 'a')).hasValue("Mareas vivas de agosto");
            form.type("{Enter}");
            form.await(".sections");
            assertThat(server.sql(
                            "select marc from record where kind = 'authorities' and marc::text like '%Follas novas%'"))
                    .singleElement()
                    .asString()
                    .contains("Castro, \\\"Rosalía\\\" de", "\"aMurguía, Rosalía\"", "\"aCastro de Murguía\"");
            patron.type("{Enter}");
            patron.await("a:has-text('Mareas')");
        }
    }
}
