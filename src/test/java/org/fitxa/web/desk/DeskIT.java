package org.fitxa.web.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.review.Reviews.book;
import static org.fitxa.review.Reviews.state;

import com.microsoft.playwright.APIResponse;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.review.Reviews;
import org.fitxa.testing.Desk;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The review desk, history and merging, in a browser and by keyboard. */
class DeskIT {
    private static final String BIBS = "/api/v1/bibs/";
    private static final String SCRIPT = "<img src=x onerror=alert(1)>";

    private final Server server = Server.demo();

    @AutoClose
    private final Desk supervisor = new Desk("supervisor", "en");

    private int submit(String user, String mrk) {
        return server.sending(user, mrk).post("/api/v1/bibs").path("id");
    }

    /** Waits for the page that the keys lead to, and for its script. */
    private void leaveBy(String keys) {
        supervisor.page().evaluate("document.body.dataset.left = ''");
        supervisor.type(keys);
        supervisor.await("body:not([data-left])");
        supervisor.page().waitForLoadState();
    }

    private void inspect(Desk desk, String name) {
        desk.photograph(name);
        assertThat(desk.at("main img").count()).as("markup from a record").isZero();
        assertThat(desk.barriers()).as(name).isEmpty();
    }

    @Test
    void submitReturnCorrectValidate() {
        String user = Reviews.cataloguer("returned", false);
        try (Desk cataloguer = new Desk(user, "en")) {
            cataloguer.start("monographs", "spa");
            cataloguer.paste(book("Marismas"));
            cataloguer.settle();
            int id = cataloguer.submit();

            supervisor.go("/staff/review?cataloguer=" + user);
            leaveBy("{Enter}");
            supervisor.at("[data-tag='245'] summary").focus();
            supervisor.type("{ArrowDown}{Enter}Printed in Getxo " + SCRIPT + "{Enter}{F2}Nearly there");
            leaveBy("{F4}");
            assertThat(supervisor.at(".done").innerText()).isEqualTo("Record %08d was returned.", id);

            cataloguer.go("/staff");
            assertThat(cataloguer.at("#returned li").innerText())
                    .contains("Marismas", "Nearly there", "T260 Printed in Getxo");
            inspect(cataloguer, "review-home");
            cataloguer.at("#returned a").press("Enter");
            cataloguer.settle();
            cataloguer.type("{F7}{F7}{Shift+F6}{Control+a}");
            cataloguer.paste("«a»Getxo «b»Nervión «c»2020");
            assertThat(cataloguer.at(".row[data-tag='260'] .comment").innerText())
                    .endsWith("Printed in Getxo " + SCRIPT);
            cataloguer.type("{Control+s}");
            cataloguer.awaitSaved();
            assertThat(state(BIBS + id)).isEqualTo("returned");
            inspect(cataloguer, "review-editor");
            cataloguer.type("{Control+Enter}");
            cataloguer.await("#state.pending");
            assertThat(cataloguer.at(".comment").count()).isZero();

            supervisor.go("/staff/review/bibs/" + id + "?cataloguer=" + user);
            assertThat(supervisor.at(".line.changed mark").allInnerTexts()).containsExactly("Bilbao", "Getxo");
            assertThat(supervisor.at("[data-tag='260'] .asked").innerText()).contains("Printed in Getxo");
            inspect(supervisor, "review-corrected");
            leaveBy("{Control+Enter}");
            assertThat(state(BIBS + id)).isEqualTo("validated");
        }
    }

    @Test
    void aRepairOrAnothersSaveLosesNoCommentAndErrorsNeedAReason() {
        String user = Reviews.cataloguer("faulty", false);
        String faulty = book("Erratas " + SCRIPT, "020 \\\\$a978-84-00000-01-2").replace("s2020", "s2019");
        int id = submit(user, faulty);
        int next = submit(user, book("La siguiente"));
        supervisor.go("/staff/review/bibs/" + id + "?cataloguer=" + user);
        supervisor.type("{F8}{Enter}Check the digit{Escape}");
        inspect(supervisor, "review-record");

        Reviews.put(user, BIBS + id, faulty.replace("=020", "=017  \\\\$aBI 12-2020\n=020"));
        leaveBy("{F4}");
        assertThat(supervisor.at(".fault").innerText()).startsWith("The record changed");
        leaveBy("{Shift+F9}");
        assertThat(server.stored("bibs", id).control("008").orElseThrow()).contains("s2020");
        assertThat(supervisor.at("[data-tag='020'] textarea").inputValue()).isEqualTo("Check the digit");

        supervisor.type("{Control+Enter}");
        supervisor.await("textarea[name=reason]:focus");
        assertThat(state(BIBS + id)).isEqualTo("pending");
        leaveBy("As printed{Control+Enter}");
        assertThat(supervisor.page().url()).contains("%08d?".formatted(next));
        supervisor.go("/staff/history/bibs/" + id);
        assertThat(supervisor.at(".versions tbody tr").first().innerText())
                .contains("Validated over: MON-020-1", "As printed", "Arantza Olano");
    }

    @Test
    void aSelectionIsValidatedButForWhatHasChanged() {
        String user = Reviews.cataloguer("several", false);
        List<Integer> ids = Stream.of(book("Uno " + SCRIPT), book("Dos"), book("Tres", "020 \\\\$a12"))
                .map(mrk -> submit(user, mrk))
                .toList();
        supervisor.go("/staff/review");
        inspect(supervisor, "review-queue");
        supervisor.at("select[name=cataloguer]").selectOption(user);
        supervisor.await("h2:text-is('Records: 3')");
        Reviews.put(user, BIBS + ids.get(1), book("Dos, cambiado"));

        leaveBy("{F2}{Control+Enter}");
        assertThat(supervisor.at(".done").innerText()).isEqualTo("Records validated: 1.");
        assertThat(supervisor.at(".fault").innerText()).contains("%08d".formatted(ids.get(1)));
        assertThat(ids).map(id -> state(BIBS + id)).containsExactly("validated", "pending", "pending");
    }

    private String download(String path) {
        APIResponse reply =
                supervisor.page().request().get(server.url(path + (path.contains("?") ? "&" : "?") + "lang=en"));
        assertThat(reply.headers().get("content-type")).startsWith("text/csv");
        return reply.text();
    }

    @Test
    void everyFigureLeadsToItsRecordsAndExports() {
        submit(Reviews.cataloguer("formula", false), book("+1+1, ñ", "020 \\\\$a12"));
        supervisor.go("/staff/review/quality");
        inspect(supervisor, "review-quality");

        for (String figure : supervisor.strings(
                "[...document.querySelectorAll('#results a[href^=\"/staff/review?\"]')].map(a => (a.querySelector('.number b') ?? a.querySelector('b')).textContent + ' ' + a.search)")) {
            String[] parts = figure.split(" ", 2);
            assertThat(download("/staff/review/records.csv" + parts[1]).split("\r\n"))
                    .as(figure)
                    .hasSize(Integer.parseInt(parts[0].replace(",", "")) + 1);
        }
        assertThat(supervisor.strings("[...document.querySelectorAll('.export')].map(a => a.pathname)"))
                .hasSizeGreaterThan(5)
                .allSatisfy(path -> assertThat(download(path).lines()).hasSizeGreaterThan(1));
        assertThat(download("/staff/review/quality/rules.csv")).containsPattern("\r\nMON-020-1,.*,\\d+\r\n");
        assertThat(download("/staff/review/records.csv?cataloguer=formula"))
                .startsWith("\uFEFFKind,")
                .contains(",\"'+1+1, ñ\",");
    }

    @Test
    void versionsAreComparedAndRestoredAndADeletedRecordComesBack() {
        int id = server.create(book("Historiado " + SCRIPT, "500 \\\\$aPrimera nota"));
        Reviews.put("cataloguer2", BIBS + id, book("Historiado", "500 \\\\$aSegunda nota"));
        server.as("cataloguer").header("If-Match", "2").delete(BIBS + id).then().statusCode(204);
        supervisor.go("/staff/history/bibs?q=historiado");
        inspect(supervisor, "history-deleted");
        leaveBy("{ArrowDown}{Enter}");
        supervisor.at("button.primary").focus();
        leaveBy("{Enter}");
        assertThat(server.stored("bibs", id).first("500", 'a')).hasValue("Segunda nota");

        supervisor.at("[name=from]:checked").focus();
        supervisor.type("{ArrowDown}{ArrowDown}");
        supervisor.await("#comparison button[value='1']");
        assertThat(supervisor.at("#comparison mark").allInnerTexts()).contains("Primera", "Segunda");
        inspect(supervisor, "history");
        supervisor.at("#comparison button").focus();
        leaveBy("{Enter}");
        assertThat(server.stored("bibs", id).first("500", 'a')).hasValue("Primera nota");
        assertThat(supervisor.at(".versions tbody b").first().innerText()).isEqualTo("5. Version 1 restored");
    }

    @Test
    void duplicatesAreMergedFieldByField() {
        int winner = server.create(book("Duplicado de mesa", "500 \\\\$aSobra " + SCRIPT));
        int loser = server.create(book("Duplicado de mesa$b: con subtítulo", "504 \\\\$aBibliografía"));
        supervisor.go("/staff/merge/" + winner);
        leaveBy("{ArrowDown}{Enter}");
        supervisor.at("[data-tag='245'] input").first().press("ArrowRight");
        supervisor.at("[data-tag='500'] input").press("Space");
        supervisor.await("#preview:has-text('con subtítulo'):not(:has-text('Sobra'))");
        inspect(supervisor, "merge");
        leaveBy("{Enter}{Control+Enter}");

        MarcRecord merged = server.stored("bibs", winner);
        assertThat(merged.fields())
                .extracting(Field::tag)
                .containsExactly("001", "003", "005", "008", "040", "245", "260", "300", "504");
        assertThat(merged.first("245", 'b')).hasValue(": con subtítulo");
        for (String route : List.of("/staff/bibs/%08d", "/staff/review/bibs/%08d")) {
            supervisor.go(route.formatted(loser));
            assertThat(supervisor.page().url()).endsWith(route.formatted(winner));
        }
    }
}
