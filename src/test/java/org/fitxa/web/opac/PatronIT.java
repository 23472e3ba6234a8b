package org.fitxa.web.opac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.mrk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.formats.Entry;
import org.fitxa.formats.Format;
import org.fitxa.formats.RecordReader;
import org.fitxa.testing.Server;
import org.fitxa.testing.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatronIT {
    private final Server server = Server.demo();

    @ParameterizedTest
    @ValueSource(strings = {"eu", "es", "en"})
    void findsAndReadsARecordOnAPhone(String language) {
        try (Window phone = new Window(server, language)) {
            phone.page().setViewportSize(360, 740);
            phone.blockScripts();
            phone.go("/");
            assertThat(phone.at("html").getAttribute("lang")).isEqualTo(language);
            assertThat(phone.barriers()).isEmpty();
            phone.at("input[name=q]").focus();
            phone.type("caserio sombra{Enter}");
            phone.page().waitForURL("**/search?*");
            assertThat(phone.barriers()).isEmpty();

            phone.at(".titles a").first().press("Enter");
            phone.await(".card");

            assertThat(phone.at(".card").innerText())
                    .contains("El caserío y su sombra : cinco siglos de arquitectura rural / Íñigo Muñoz");
            assertThat(phone.barriers()).isEmpty();
            phone.photograph("patron-" + language);
            phone.at(".tabs a:text('MARC')").press("Enter");
            phone.await("table.marc");
            assertThat(phone.at("table.marc").innerText()).contains("«b»Ediciones del Nervión");
            assertThat(phone.barriers()).isEmpty();
        }
    }

    @Test
    void aRecordsTextStaysTextAndItsPrivateNotesStayPrivate() {
        String title = "<img src=x onerror=alert(1)> \"&amp;\" {lcub}inject:visitor{rcub}";
        int id = server.create(
                mrk(BOOK, "245 00$a" + title, "541 0\\$aSecret donor", "856 40$ujavascript:alert(1)$xSecret note"));

        try (Window window = new Window(server, "en")) {
            for (String view : List.of("", "?view=marc")) {
                window.go("/records/" + id + view);
                assertThat(window.at("h1").innerText())
                        .isEqualTo("<img src=x onerror=alert(1)> \"&amp;\" {inject:visitor}");
                assertThat(window.at("main img, a[href^=javascript]").count()).isZero();
                assertThat(window.page().content()).doesNotContain("Secret");
            }
        }
    }

    @Test
    void aTitleInAnotherScriptAloneIsATitle() {
        int id = server.create(mrk(BOOK, "264 \\1$aKyiv$c2022", "880 00$6245-00$aКобзар :$bвірші"));

        server.awaitIndex();
        assertThat(server.patron().queryParam("q", "кобзар").get("/search").asString())
                .contains("/records/%08d".formatted(id), "Кобзар : вірші");
        assertThat(server.patron().get("/api/v1/bibs/{id}/isbd", id).asString()).contains("Кобзар : вірші");
    }

    @ParameterizedTest
    @CsvSource({"00000002", "9788400000028", "84-00000-02-1", "ISBN 978-84-00000-02-8", "BI 1187-2021"})
    void aNumberGoesStraightToItsRecord(String query) {
        server.patron()
                .queryParam("q", query)
                .get("/search")
                .then()
                .statusCode(303)
                .header("Location", "/records/00000002");
    }

    private static void inspect(Window window, String name) {
        window.photograph(name);
        assertThat(window.barriers()).as(name).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"phone, 360, eu", "desktop, 1366, es"})
    void searchesNarrowsAndBrowses(String device, int width, String language) {
        try (Window window = new Window(server, language)) {
            window.page().setViewportSize(width, 900);
            List<String> elsewhere = new CopyOnWriteArrayList<>();
            window.page()
                    .onRequest(request -> elsewhere.addAll(
                            request.url().startsWith(server.url("/")) ? List.of() : List.of(request.url())));
            window.go("/");
            window.at("input[name=q]").focus();
            window.type("kirol");
            window.await("[role=option]");
            window.type("{ArrowDown}");
            inspect(window, device + "-home");
            window.type("{Enter}");
            window.await("h1:has-text('Kirolak')");
            assertThat(window.at(".labelled").innerText()).contains("Deportes");
            inspect(window, device + "-authority");

            window.go("/search?q=itsasoa+O+mar+O+kirolak");
            inspect(window, device + "-results");
            if (width < 500) {
                window.at(".facets > summary").press("Enter");
                inspect(window, device + "-facets");
            }
            String count = window.at(".facets a .quiet").first().innerText();
            window.at(".facets a").first().press("Enter");
            window.await(".applied");
            assertThat(window.at(".summary h2").innerText()).startsWith(count + " ");

            Map.of(
                            "advanced",
                            "/search/advanced",
                            "nothing",
                            "/search?q=caserio+sonbra",
                            "browse",
                            "/browse/subject?from=b",
                            "record",
                            "/records/103",
                            "labelled",
                            "/records/149?view=labelled",
                            "printable",
                            "/records/103/card")
                    .forEach((name, path) -> {
                        window.go(path);
                        inspect(window, device + "-" + name);
                    });
            assertThat(elsewhere).isEmpty();
        }
    }

    @Test
    void aListReadsTheSameBackwardsAndHasItsReferences() {
        List<String> pages = new ArrayList<>();
        String link = "?from=";
        while (link != null) {
            pages.add(server.patron()
                    .urlEncodingEnabled(false)
                    .get("/browse/subject" + link + "&lang=en")
                    .asString());
            link = linkIn(pages.get(pages.size() - 1), "next");
        }
        assertThat(pages).hasSizeGreaterThan(2);
        assertThat(String.join("", pages)).contains("= Deportes", ">see <a", ">See also <a");
        for (int i = 1; i < pages.size(); i++) {
            String before = server.patron()
                    .urlEncodingEnabled(false)
                    .get("/browse/subject" + linkIn(pages.get(i), "prev") + "&lang=en")
                    .asString();
            assertThat(before.substring(before.indexOf("<main")))
                    .isEqualTo(pages.get(i - 1).substring(pages.get(i - 1).indexOf("<main")));
        }
    }

    private static String linkIn(String page, String relation) {
        Matcher link = Pattern.compile("href=\"([^\"]*)\" rel=\"" + relation).matcher(page);
        return link.find() ? link.group(1) : null;
    }

    @Test
    void aRecordIsTakenAwayInEveryForm() throws IOException {
        assertThat(server.patron().get("/records/2/ris").asString())
                .contains("TY  - BOOK", "UR  - " + server.url("/records/00000002"));
        assertThat(server.patron().get("/records/2/bibtex").asString()).startsWith("@book{titn2,");
        assertThat(server.patron().get("/records/2").asString())
                .contains("itemtype=\"https://schema.org/Book\"", "itemprop=\"isbn\" content=\"9788400000028\"");
        for (Format format : Format.values()) {
            try (RecordReader reader = RecordReader.open(
                    server.patron().get("/records/2/" + format.id()).asInputStream(), null)) {
                assertThat(((Entry.Read) reader.next()).record().fields())
                        .isEqualTo(server.stored("bibs", 2).fields());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"'", "\"", "a & !b | (", "%_\\", ":*", "\0", "<script>"})
    void anOddQueryIsOnlyText(String query) {
        assertThat(server.patron()
                        .queryParam("q", query)
                        .get("/search")
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString())
                .doesNotContain("<script>");
    }
}
