package org.fitxa.web.staff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.MockSource.book;
import static org.fitxa.testing.MockSource.serving;
import static org.fitxa.testing.MockSource.sru;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fitxa.testing.Desk;
import org.fitxa.testing.MockSource;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.fitxa.testing.Shared;
import org.fitxa.testing.Spare;
import org.fitxa.testing.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CaptureIT {
    private static final String COOKERY = book(
            "001 4711",
            "008 190304s2019    sp            000 0 baq d",
            "020   $a9788477310112",
            "040   $aFar$bspa$cFar",
            "100 1 $aAldasoro, Martin,$eautor.$0XX1",
            "245 10$aKresal &lt;b&gt;lapikoak :$berrezetak /$cMartin Aldasoro.",
            "260   $aBermeo :$bItsasoa,$c2019.",
            "300   $a120 p. :$bil. ;$c24 cm.",
            "650  7$aCocina vasca.$2embne",
            "650  4$aMarmitas de barco.",
            "650  0$aCooking, Basque.",
            "901   $aNo twin");

    private final Server server = Server.demo();

    @AfterEach
    void removeSources() {
        server.sql("delete from source");
    }

    private int add(String name, MockSource mock, String enabled) {
        return add(name, mock.url(), enabled);
    }

    private int add(String name, String url, String enabled) {
        String address = Session.of(server, "admin", "demo")
                .post(
                        "/staff/admin/sources/new",
                        "name",
                        name,
                        "protocol",
                        "SRU_1_2",
                        "address",
                        url,
                        "seconds",
                        "60",
                        "enabled",
                        enabled)
                .then()
                .statusCode(303)
                .extract()
                .header("Location");
        return Integer.parseInt(address.replaceAll("\\D", ""));
    }

    private static void look(Window window, String name) {
        window.page().waitForLoadState();
        window.photograph("capture-" + name);
        assertThat(window.barriers()).as(name).isEmpty();
    }

    @Test
    void anAdministratorTriesAndAddsASource() throws IOException {
        try (MockSource mock = new MockSource(serving(sru(1, COOKERY)));
                Window window = new Window(server, "es")) {
            window.arriveAs("admin");
            window.go("/staff/admin/sources");
            assertThat(window.at("#results").innerText()).isEqualTo("Todavía no hay fuentes.");
            window.type("{F2}");
            window.await("input[name=name]:focus");
            window.page().waitForLoadState();
            window.type("Biblioteca <i>vecina{Tab}{Tab}" + mock.host() + "{Enter}");
            window.await(".fault:focus:has-text('Dirección: escriba una URL')");
            window.page().waitForLoadState();
            window.type("{Tab}{Tab}{Tab}" + mock.url() + "{Tab}{Tab}ane{Tab}sekretua" + "{Tab}".repeat(11)
                    + "kresal{Enter}");
            window.await("#tried li:has-text('Kresal <b>lapikoak')");
            look(window, "source");
            assertThat(server.sql("select name from source")).isEmpty();

            window.type("{Shift+Tab}{Enter}");
            window.await(".done:focus");
            assertThat(window.page().content()).doesNotContain("sekretua");
            assertThat(server.sql("select concat_ws(' ', name, enabled, password) from source"))
                    .containsExactly("Biblioteca <i>vecina f sekretua");
            window.go("/staff/admin/sources");
            look(window, "sources");
        }
    }

    @Test
    void aStoredPasswordGoesOnlyToItsOwnAddress() throws IOException {
        try (MockSource mock = new MockSource(serving(sru(0)))) {
            Session admin = Session.of(server, "admin", "demo");
            String page = "/staff/admin/sources/" + add("Itxia", mock, "");
            server.sql("update source set login = 'ane', password = 'hitza'");
            UnaryOperator<String> tried = address -> admin.post(
                            page + "/try",
                            "name",
                            "Itxia",
                            "protocol",
                            "SRU_1_1",
                            "address",
                            address,
                            "login",
                            "ane",
                            "q",
                            "a")
                    .asString();

            assertThat(tried.apply(mock.url() + "2")).contains("password again");
            assertThat(tried.apply(mock.url())).contains("Records: 0");
            assertThat(mock.requests()).singleElement().asString().contains("Basic YW5lOmhpdHph");
            assertThat(admin.post(
                                    "/staff/admin/sources/new",
                                    "name",
                                    "ITXIA",
                                    "protocol",
                                    "SRU_1_1",
                                    "address",
                                    mock.url())
                            .asString())
                    .contains("already a source");

            admin.post(page + "/delete").then().statusCode(303);
            assertThat(server.sql("select kind from security_event where subject = 'Itxia' order by id"))
                    .containsExactly("SOURCE_ADDED", "SOURCE_DELETED");
        }
    }

    @Test
    void searchesComparesAndCapturesWhileOtherSourcesStallOrFail() throws IOException {
        String reprint = COOKERY.replace("2019.", "2021.").replace("9788477310112", "9788477310129");
        int held = server.create(
                Records.mrk(Records.BOOK, "020 \\\\$a978-84-7731-012-9", "245 10$aKresal lapiko zaharrak"));
        try (MockSource good = new MockSource(serving(sru(12, reprint, COOKERY)));
                MockSource slow = new MockSource(MockSource.Caller::stall);
                MockSource broken = new MockSource(serving("500 Oops", new byte[0]));
                Desk desk = new Desk()) {
            add("Geldoa", slow, "on");
            add("Hautsia", broken, "on");
            add("Ona", good, "on");
            int off = add("Itzalia", good, "");
            desk.go("/staff");
            desk.type("kresal{Shift+F2}");
            desk.await("[data-source=Ona] li");
            desk.await("[data-source=Hautsia] .fault:has-text('HTTP status 500')");
            assertThat(desk.at(".found h3").allInnerTexts())
                    .containsExactly(
                            "This catalogue already has", "Geldoa Searching…", "Hautsia Failed", "Ona Records: 12");
            assertThat(desk.at(".duplicates a").first().innerText()).contains(held + " · Same ISBN");
            desk.type("{ArrowDown}{ArrowDown} {ArrowDown}");
            look(desk, "results");

            desk.type("{Enter}");
            desk.await("a.take:focus");
            assertThat(desk.at("tr[data-tag='260'] mark").allInnerTexts()).containsExactly("2021", "2019");
            assertThat(desk.at("th.held").innerText()).contains("" + held);
            look(desk, "compare");
            String comparison = desk.page().url().replace(server.url(""), "");
            desk.type("{F7}");
            desk.await("tr[data-tag='901']");
            desk.page().waitForLoadState();
            desk.type("{Escape}");
            desk.await("[data-source=Ona] li");
            assertThat(good.requests()).hasSize(1);

            desk.at("[data-source=Ona] > button").press("Enter");
            desk.await("[data-source=Ona] li:nth-child(3) a:focus");
            assertThat(good.requests().get(1)).contains("startRecord=3");
            desk.type("{ArrowUp}{F2}");
            desk.settle();
            desk.photograph("capture-captured");
            assertThat(desk.at("#notices").innerText()).contains("Captured from Ona", "901");
            assertThat(desk.rows())
                    .map(row -> row.replaceAll("«0»\\(ES-VgaRLPE\\)\\d+", "«0»"))
                    .contains(
                            "LDR 00000nam#a2200000#c#4500",
                            "035 ## «a»(Ona)4711",
                            "040 ## «a»G0251 «b»baq «c»ELS",
                            "245 10 «a»Kresal <b>lapikoak «b»: errezetak «c»Martin Aldasoro",
                            "300 ## «a»120 or. «b»ir. «c»24 cm",
                            "650 #1 «a»Cocina vasca «0»",
                            "650 #4 «a»Euskal sukaldaritza «0»",
                            "650 #1 «a»Marmitas de barco",
                            "650 #0 «a»Cooking, Basque")
                    .anyMatch(row -> row.matches("100 1# «a»Aldasoro, Martin.*«0»"))
                    .noneMatch(row -> row.startsWith("901"));
            assertThat(server.sql("select bib from identifier where value = '9788477310112'"))
                    .isEmpty();
            int saved = desk.submit();
            assertThat(server.stored("bibs", saved).first("035", 'a')).contains("(Ona)4711");
            // It uses the demo's headings, whose titles other tests count.
            String record = "/api/v1/bibs/" + saved;
            String version = server.as("supervisor").get(record).header("ETag");
            Response deleted =
                    server.as("supervisor").header("If-Match", version).delete(record);
            assertThat(deleted.statusCode()).isEqualTo(204);

            Session other = Session.of(server, "cataloguer2", "demo");
            other.get(comparison).then().statusCode(404);
            other.get("/staff/capture/sources/" + off + "?q=a").then().statusCode(404);
        }
    }

    @Test
    void takesFieldsIntoTheOpenRecord() throws IOException {
        try (MockSource mock = new MockSource(serving(sru(1, COOKERY.replace("9788477310112", "9788477310136"))));
                Desk desk = new Desk("cataloguer", "eu")) {
            add("Ona", mock, "on");
            desk.edit(Records.mrk(
                    Records.BOOK,
                    "020 \\\\$a978-84-7731-013-6 (rúst.)",
                    "040 \\\\$aG0251$bspa$cELS",
                    "245 00$aLapikoak",
                    "500 \\\\$aGurea"));
            List<String> before = desk.rows();
            desk.type("{Shift+F2}");
            desk.await("dialog [data-source=Ona] li");
            assertThat(mock.requests().get(0)).contains("bath.isbn=\"9788477310136\"");
            desk.type("{ArrowDown}");
            look(desk, "dialog");
            desk.type("{Enter}");
            desk.await(".taking input:focus");
            desk.type("{ArrowDown}"
                    .repeat(desk.strings(
                                    "[...document.querySelectorAll('tr:has([name=take])')].map(row => row.dataset.tag)")
                            .indexOf("245")));
            desk.type(" {ArrowDown} ");
            look(desk, "taking");
            desk.type("{Enter}");
            desk.awaitNoDialog();
            desk.await(".row[data-tag='300']");
            desk.settle();

            assertThat(desk.rows())
                    .contains("040 ## «a»G0251 «b»spa «c»ELS", "300 ## «a»120 p. «b»il. «c»24 cm", "500 ## «a»Gurea")
                    .anyMatch(row -> row.startsWith("650 #4 «a»Euskal sukaldaritza «0»"))
                    .noneMatch(row -> row.startsWith("260") || row.endsWith("«a»Lapikoak"));
            assertThat(desk.text("245")).contains("Kresal");
            desk.type("{Control+z}");
            assertThat(desk.rows()).isEqualTo(before);

            desk.type("{F10}");
            desk.await("dialog[open] tbody tr");
            desk.type("Kapturatu{Enter}");
            desk.await("#capture input:focus");
        }
    }

    @Test
    void adaptsTheRecordedAnswerOfTheBne() throws IOException {
        try (MockSource bne =
                new MockSource(serving("200 OK", Files.readAllBytes(Shared.path("marc-samples/es-bne-sru.xml"))))) {
            Session cataloguer = Session.of(server, "cataloguer", "demo");
            int id = cataloguer
                    .get("/staff/capture/sources/" + add("BNE", bne, "on") + "?q=9788401339639")
                    .path("lines[1].id");
            String page = cataloguer.get("/staff/capture/compare?c=" + id).asString();

            assertThat(page.replaceAll("<[^>]*>|\\s+", ""))
                    .contains(
                            "«a»(SpMaBN)991033120299708606",
                            "T040##«a»G0251«b»spa«c»ELS",
                            "T008######s2011",
                            "spa#c",
                            "T260##«a»[Barcelona]«b»Plaza&amp;Janés«c»[2011]")
                    .doesNotContainPattern("T(9\\d\\d|AVA|594|264)");
        }
    }

    @Test
    void theJarSpeaksZ3950() throws IOException {
        try (MockSource refusing =
                new MockSource(caller -> caller.ber().send(HexFormat.of().parseHex("b5038c0100")))) {
            String page = Session.of(server, "admin", "demo")
                    .post(
                            "/staff/admin/sources/new/try",
                            "name",
                            "Z",
                            "protocol",
                            "Z39_50",
                            "address",
                            refusing.host(),
                            "database",
                            "a",
                            "q",
                            "a")
                    .asString();

            assertThat(page).contains("The source refused the connection");
        }
    }

    @Test
    @Tag("own-server")
    void anotherFitxaIsASource() {
        Server other = Spare.get().server();
        try (Desk desk = new Desk()) {
            other.create(Records.mrk(
                    Records.BOOK,
                    "020 \\\\$a978-84-7731-013-6",
                    "245 00$aAuzokoaren liburua",
                    "541 0\\$aEmaile ezkutua",
                    "650 \\4$aKirolak"));
            other.awaitIndex();
            add("Auzoa", other.url("/sru"), "on");

            for (String query : List.of("9788477310136", "auzokoaren liburua")) {
                desk.go("/staff");
                desk.type(query + "{Shift+F2}");
                desk.await("[data-source=Auzoa] li:has-text('Auzokoaren liburua')");
            }
            desk.at("[data-source=Auzoa] li a").first().focus();
            desk.type("{F2}");
            desk.settle();

            assertThat(desk.rows())
                    .anyMatch(row -> row.startsWith("650 #1 «a»Deportes «0»"))
                    .noneMatch(row -> row.contains("ezkutua"));
        }
    }
}
