package org.fitxa.web.staff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.mrk;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.fitxa.marc.DataField;
import org.fitxa.testing.Desk;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One test for each way of losing work. */
class TypingIsKeptIT {
    private static final String BOOK_OF_TIDES = mrk(BOOK, "245 00$aMareas", "250 \\\\$a1ª ed", "500 \\\\$aNota");

    private final Server server = Server.demo();

    @AutoClose
    private final Desk desk = new Desk();

    private int typeIntoAStoredRecord() {
        int id = desk.edit(BOOK_OF_TIDES);
        desk.type(" vivas");
        return id;
    }

    private void assertStored(int id, String title) {
        assertThat(server.stored("bibs", id).first("245", 'a')).hasValue(title);
    }

    @Test
    void aReload() {
        desk.start("serials", "spa");
        desk.goTo("245");
        desk.type("Sin guardar{Enter}5");

        desk.page().reload();
        desk.settle();

        assertThat(desk.text("245")).startsWith("«a»Sin guardar");
        assertThat(desk.at(".row[data-tag='5']").count()).isOne();
        assertThat(desk.at("#module-name").innerText()).isEqualTo("Serials");
        assertStored(desk.submit(), "Sin guardar");
    }

    @Test
    void aClosedTab() {
        desk.start("videos", "spa");
        desk.goTo("245");
        desk.type("Nueva");
        int id = typeIntoAStoredRecord();

        desk.newTab();
        desk.go("/staff/bibs/" + id);
        desk.settle();
        assertStored(desk.submit(), "Mareas vivas");

        desk.go("/staff");
        desk.at("#unsaved a").press("Enter");
        desk.settle();
        assertStored(desk.submit(), "Nueva");
        desk.go("/staff");
        assertThat(desk.at("#unsaved a").count()).isZero();
    }

    @ParameterizedTest(name = "cookies gone too: {0}")
    @ValueSource(booleans = {false, true})
    void anExpiredLogin(boolean cookiesToo) {
        int id = typeIntoAStoredRecord();
        server.sql("update login set expires_at = now()");
        if (cookiesToo) {
            desk.page().context().clearCookies();
        }

        desk.type("{Control+s}");
        desk.await("dialog input[type=password]:focus");
        desk.type("wrong{Enter}");
        desk.await("dialog .fault");
        desk.type("demo{Enter}");

        desk.awaitSaved();
        assertStored(id, "Mareas vivas");
    }

    @Test
    void aLoginInAnotherTab() {
        int id = typeIntoAStoredRecord();
        desk.page().context().clearCookies();
        Page other = desk.page().context().newPage();
        other.navigate(server.url("/login"));
        other.fill("[name=login]", "cataloguer");
        other.fill("[name=password]", "demo");
        other.press("[name=password]", "Enter");
        other.waitForURL("**/staff");
        other.close();

        assertStored(desk.submit(), "Mareas vivas");
        assertThat(desk.page().url()).endsWith("" + id);
    }

    @Test
    void aNetworkDrop() {
        int id = typeIntoAStoredRecord();
        desk.page().context().setOffline(true);

        desk.type(" y{Control+s}");
        desk.await(".notice[data-topic=save]");
        desk.photograph("offline");
        desk.type(" muertas");
        desk.page().context().setOffline(false);
        desk.settle();
        desk.type("{F6}");

        desk.awaitSaved();
        assertStored(id, "Mareas vivas y muertas");
        assertThat(desk.at(".notice").count()).isZero();
    }

    @Test
    void aLostReplyToTheFirstSave() {
        desk.start("monographs", "spa");
        desk.goTo("245");
        desk.page()
                .route(
                        "**/staff/editor/bibs?*",
                        route -> {
                            route.fetch();
                            route.abort();
                        },
                        new Page.RouteOptions().setTimes(1));

        desk.type("Respuesta perdida{Control+s}");
        desk.await(".notice[data-topic=save]");
        desk.type(" y hallada");

        assertStored(desk.submit(), "Respuesta perdida y hallada");
        assertThat(server.sql("select id from record where title like 'Respuesta perdida%'"))
                .hasSize(1);
    }

    @Test
    void aServerRestart() {
        int id = typeIntoAStoredRecord();

        server.kill();
        try {
            desk.type(" de");
            desk.await(".notice[data-topic=connection]");
            desk.type(" agosto");
        } finally {
            server.start();
        }
        desk.settle();

        assertThat(desk.at("#view").innerText()).contains("Mareas vivas de agosto");
        desk.submit();
        assertStored(id, "Mareas vivas de agosto");
    }

    @Test
    void someoneElsesSave() {
        int id = typeIntoAStoredRecord();
        desk.goTo("500");
        desk.type(" mía{Enter}504Índice");
        String theirs =
                BOOK_OF_TIDES
                                .replace("Mareas", "Mareas muertas")
                                .replace("1ª", "2ª")
                                .replace("Nota", "Nota suya") + "=700  1\\$aOlano, Ane\n";
        server.sending("cataloguer2", theirs)
                .header("If-Match", "\"1\"")
                .put("/api/v1/bibs/" + id)
                .then()
                .statusCode(200);

        desk.type("{Control+s}");
        desk.await("dialog .clash input:focus");
        assertThat(desk.at("dialog").innerText()).contains("cataloguer2", "Mareas vivas", "Mareas muertas");
        assertThat(desk.barriers()).isEmpty();
        desk.photograph("conflict");
        desk.type("{Tab}{ArrowRight}{Enter}");
        desk.awaitSaved();

        assertThat(server.stored("bibs", id).fields())
                .filteredOn(DataField.class::isInstance)
                .extracting(field -> ((DataField) field).first('a').orElseThrow())
                .containsExactly("G0251", "Mareas vivas", "2ª ed", "Nota suya", "Índice", "Olano, Ane");
    }

    @Test
    void someoneElsesDeletion() {
        int id = typeIntoAStoredRecord();
        server.as("supervisor")
                .header("If-Match", "\"1\"")
                .delete("/api/v1/bibs/" + id)
                .then()
                .statusCode(204);

        desk.type("{Control+s}");
        desk.await(".notice:has-text('deleted')");
        desk.type("{F6}");

        assertStored(desk.awaitSaved(), "Mareas vivas");
    }

    @Test
    void repliesThatComeLateAndOutOfOrder() {
        desk.start("serials", "spa");
        desk.goTo("245");
        desk.type("{Tab}: revista{Shift+Tab}");
        List<Route> held = new ArrayList<>();
        desk.page().route("**/staff/editor/check?*", held::add);
        Random random = new Random(7);
        String title = "La vida en los caseríos de Gipuzkoa y de Bizkaia";

        for (String word : title.split("(?= )")) {
            int before = held.size();
            desk.type(word.substring(0, word.length() / 2));
            desk.page().waitForCondition(() -> held.size() > before);
            Collections.shuffle(held, random);
            while (held.size() > 2) {
                held.remove(0).resume();
            }
            desk.type(word.substring(word.length() / 2));
        }
        desk.page().unrouteAll();
        desk.settle();
        desk.type("!");

        assertThat(desk.rows()).contains("245 03 «a»" + title + "! «b»: revista");
        desk.settle();
        assertThat(desk.at("#view").innerText()).contains(title + "! : revista");
    }
}
