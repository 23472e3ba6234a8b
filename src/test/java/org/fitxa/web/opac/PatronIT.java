package org.fitxa.web.opac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.mrk;

import java.util.List;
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
            phone.go("/");
            assertThat(phone.at("html").getAttribute("lang")).isEqualTo(language);
            assertThat(phone.barriers()).isEmpty();
            phone.at("input[name=q]").focus();
            phone.type("caserio sombra{Enter}");
            phone.page().waitForURL("**/search?*");
            assertThat(phone.barriers()).isEmpty();

            phone.at(".titles a").press("Enter");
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

        assertThat(server.patron().queryParam("q", "кобзар").get("/search").asString())
                .contains("/records/%08d".formatted(id), "Кобзар : вірші");
        assertThat(server.patron().get("/api/v1/bibs/{id}/isbd", id).asString()).contains("Кобзар : вірші");
    }

    @ParameterizedTest
    @CsvSource({"00000002", "2", "9788400000028", "84-00000-02-1", "BI 1187-2021", "EL CASERÍO Y", "munoz caser"})
    void findsByNumberOrWords(String query) {
        assertThat(server.patron().queryParam("q", query).get("/search").asString())
                .contains("/records/00000002");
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
                .doesNotContain("<script");
    }
}
