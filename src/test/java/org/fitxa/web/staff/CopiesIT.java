package org.fitxa.web.staff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.HOLDINGS;
import static org.fitxa.testing.Records.SERIAL;
import static org.fitxa.testing.Records.mrk;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Route;
import java.util.List;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Desk;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;

class CopiesIT {
    private final Server server = Server.demo();

    private List<String> barcodes(int title) {
        return server.sql("select coalesce(barcode, '-') from holding where bib = " + title + " order by id");
    }

    @Test
    void scansCopiesMovesOneAndDeletesAnother() {
        int other = server.create(mrk(BOOK, "245 00$aBeste edizio zuzena"));
        try (Desk desk = new Desk()) {
            int title = desk.edit(mrk(BOOK, "100 1\\$aOtegi, Ane", "245 10$aEskaneatzeko liburua"));
            desk.type("{Control+e}");
            desk.await("[name=branch]:focus");
            desk.type("Helduak{Enter}N OTE esk{Enter}SC1{Enter}{Enter}SC2{Enter}sc1{Enter}SC3{Enter}");
            desk.paste("SC4\nSC5\n");
            desk.type("{Enter}{Tab}2{Enter}");
            desk.await("#shelf tbody tr:nth-child(7)");
            assertThat(barcodes(title)).containsExactly("SC1", "SC2", "SC3", "SC4", "SC5", "-", "-");
            assertThat(desk.at("#refused").innerText()).contains("Barcode SC1 is already on copy");
            assertThat(desk.at("#added").innerText()).isEqualTo("Copies added: 7");
            assertThat(desk.at("[name=barcode]:focus").inputValue()).isEmpty();
            assertThat(desk.barriers()).isEmpty();
            desk.photograph("copies");
            assertThat(server.patron().get("/records/" + title + "?lang=en").asString())
                    .contains("Helduak", "N OTE esk", "7 copies");

            desk.page().onceDialog(Dialog::accept);
            desk.at("tr:has-text('SC5') input").press("Space");
            desk.at(".choosing button:text('Delete')").press("Enter");
            desk.await("#shelf-title:has-text('(6)')");
            desk.at("tr:has-text('SC2') input").press("Space");
            desk.at(".choosing button").first().press("Enter");
            desk.await("[name=q]:focus");
            desk.type("beste edizio zuzena{Enter}");
            desk.await("button[name=title]:focus");
            assertThat(desk.barriers()).isEmpty();
            desk.photograph("copies-move");
            desk.type("{Enter}");
            desk.await("#shelf .marked");
            assertThat(barcodes(other)).containsExactly("SC2");
            assertThat(barcodes(title)).containsExactly("SC1", "SC3", "SC4", "-", "-");

            desk.go("/staff/copies");
            desk.await("[name=barcode]:focus");
            desk.type("sc3{Enter}");
            desk.at("#shelf .marked a").press("Enter");
            desk.settle();
            assertThat(desk.rows()).contains("852 ## «a»G0251 «b»Helduak «j»N OTE esk «p»SC3");
            assertThat(desk.findings()).isEmpty();
            desk.type("{Control+e}");
            desk.await("#shelf .marked:has-text('SC3')");
        }
    }

    @Test
    void aScanThatDoesNotReachTheServerCanBeSentAgain() {
        int title = server.create(mrk(BOOK, "245 00$aSarerik gabe"));
        try (Desk desk = new Desk("cataloguer", "eu")) {
            desk.go("/staff?q=" + title);
            desk.photograph("copies-list");
            desk.at("#results a.aside").first().press("Enter");
            desk.await("[name=branch]:focus");
            desk.page().route("**/add", Route::abort);
            desk.type("{Enter}{Enter}OFF1{Enter}");
            assertThat(desk.at("#refused .fault").innerText()).contains("OFF1");
            desk.page().unroute("**/add");
            desk.at("#refused button").first().press("Enter");
            desk.await("#shelf .marked");
            assertThat(barcodes(title)).containsExactly("OFF1");
            desk.page().setViewportSize(360, 740);
            assertThat(desk.barriers()).isEmpty();
            desk.photograph("copies-narrow");
        }
    }

    @Test
    void convertsItsOwnLocalFieldAndTouchesNoOtherLibrarys() {
        int title = server.create(mrk(
                SERIAL,
                "040 \\\\$aG0251$bspa",
                "245 00$aRevista con fondos",
                "999 \\\\$5A0001$aFondos: 1970-1975",
                "999 \\\\$5B0116$aFondos: 1981-1982,1985(1986)",
                "999 \\\\$5G0251$aFondos: 1990-"));
        int theirs = server.sending("cataloguer", mrk(HOLDINGS, "004 " + title, "852 \\\\$aG0251$xEn el sótano"))
                .post("/api/v1/holdings")
                .path("id");
        MarcRecord before = server.stored("bibs", title);
        try (Desk desk = new Desk("cataloguer2", "es")) {
            desk.go("/staff/copies/" + title);
            desk.photograph("copies-serial");
            desk.at(".local button").press("Enter");
            desk.await("#shelf td:has-text('1981-1982,1985(1986)')");
            MarcRecord after = server.stored("bibs", title);
            assertThat(after.dataFields("999").stream().flatMap(field -> field.first('5').stream()))
                    .containsExactly("A0001", "G0251");
            assertThat(after.dataFields("040")).isEqualTo(before.dataFields("040"));

            desk.await("[name=branch]:focus");
            desk.type("Depósito{Enter}{Enter}2002-{Control+Enter}");
            desk.await("#network td:has-text('1981-1982,1985,(1986),2002-')");

            desk.go("/staff/copies/" + title + "?library=G0251");
            assertThat(desk.at("#add, .choosing, .local button").count()).isZero();
            assertThat(desk.strings("""
                    async () => {
                      const [title, id] = [%d, %d];
                      const headers = { 'X-CSRF-Token': document.querySelector('[name=csrf]').value };
                      const post = (path, body) => fetch('/staff/copies/' + path, { method: 'POST', headers, body: new URLSearchParams(body) });
                      const replies = [await post('delete', { id }), await post('move', { id, title: 1 }),
                          await post(title + '/convert', { library: 'G0251' }), await post(title + '/convert', { library: '' })];
                      return replies.map(reply => reply.status);
                    }""".formatted(title, theirs))).containsExactly("403", "403", "403", "403");
        }
        try (Desk desk = new Desk("supervisor", "eu")) {
            desk.go("/staff/copies/" + title);
            assertThat(desk.barriers()).isEmpty();
            desk.photograph("copies-supervisor");
            desk.at("#network button").press("Enter");
            desk.await("#shelf td:has-text('1970-1975')");
            assertThat(server.stored("bibs", title).dataFields("999")).isEmpty();
            desk.go("/records/4#holdings");
            desk.photograph("holdings-demo");
        }
    }
}
