package org.fitxa.web.staff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.links.Serials.serial;
import static org.fitxa.links.Serials.w;

import java.util.List;
import org.fitxa.catalogue.Titn;
import org.fitxa.links.Serials;
import org.fitxa.testing.Desk;
import org.fitxa.testing.Server;
import org.fitxa.testing.Window;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Linking and the guided steps, by keyboard. */
class LinkingIT {
    private static Desk desk;
    private final Server server = Server.demo();

    @BeforeAll
    static void open() {
        desk = new Desk();
    }

    @AfterAll
    static void close() {
        desk.close();
    }

    private List<String> fields(int id, String tags) {
        return Serials.fields(server.stored("bibs", id), tags);
    }

    private List<String> links(int id) {
        return fields(id, "7[678].");
    }

    private void menu(String action) {
        desk.type("{F10}");
        desk.await("dialog[open] tbody tr");
        desk.type(action + "{Enter}");
        desk.await("dialog[open] h2:has-text('" + action.replace("Merger of", "merge with") + "')");
    }

    /** Accepts a guided step and opens its first new record. Answers the numbers of all that it wrote. */
    private List<Integer> finish(String picture) {
        desk.photograph(picture);
        desk.type("{Enter}");
        desk.await("dialog[open] li a");
        desk.photograph("link-written");
        List<String> addresses = desk.strings("[...document.querySelectorAll('dialog li a')].map(a => a.href)");
        desk.type("{Enter}");
        desk.page().waitForURL(addresses.get(0));
        desk.settle();
        return addresses.stream()
                .map(address -> Integer.valueOf(address.substring(address.length() - 8)))
                .toList();
    }

    @Test
    void aDocumentIsLinkedOnceItIsPublishedAndUnlinkedOnBothSides() {
        int target = server.create(serial("Regatas", "022 \\\\$a0000-202X", "222 \\0$aRegatas$bBadia"));
        desk.start("serials", "spa");
        desk.goTo("245");
        desk.type("Traineras{Control+l}");
        desk.await("dialog[open] tbody tr");
        desk.photograph("link-relation");
        desk.type("780 2{Enter}");
        desk.await("dialog[open] h2:has-text('T780')");
        desk.type("regatas");
        desk.await("dialog[open] td:has-text('Regatas (Badia)')");
        desk.photograph("link-target");
        assertThat(desk.barriers()).isEmpty();
        desk.type("{Enter}");
        desk.await(".row[data-tag='780']");
        assertThat(desk.rows())
                .contains("780 02 «t»Regatas (Badia) «x»0000-202X «w»(ES-VgaRLPE)" + Titn.format(target));

        desk.type("{Control+s}");
        int source = desk.awaitSaved();
        assertThat(links(target)).as("a draft is private").isEmpty();
        desk.type("{Control+Enter}");
        desk.await("#state.pending");
        assertThat(links(target)).containsExactly("785 02$tTraineras" + w(source));

        desk.goTo("780");
        desk.type("{Shift+F4}{Control+s}");
        desk.await(".notice:has-text('still links')");
        desk.photograph("link-removal");
        assertThat(links(target)).hasSize(1);
        desk.type("{F6}");
        desk.await("#status:has-text('has been removed')");
        assertThat(links(target)).isEmpty();
    }

    @Test
    void aFindingLinksTextAndASearchIsLinkedByIssn() {
        int target = server.create(serial("Mareógrafo"));
        int source = desk.edit(serial("Pleamar", "022 \\\\$a0000-2038", "775 0\\$tMareógrafo"));
        desk.at("#findings .finding[data-rule='SER-76X-3'] button:text-matches('^Link')")
                .click();
        menu("Link to a search");
        desk.photograph("link-search");
        desk.type("{Tab}{Enter}");
        desk.awaitNoDialog();
        desk.submit();

        assertThat(links(source))
                .containsExactly(
                        "775 0#$tMareógrafo" + w(target),
                        "777 08$nDocumentos anejos en formato videograbación$9search:g.ld06. ETA \"0000-2038\"");
    }

    @Test
    void aMajorTitleChangeLeavesTwoRecordsLinkedBothWays() {
        int old = desk.edit(serial("Remos y velas"));
        menu("Title change");
        desk.type("Mar abierto{Tab}2011{Tab}2010{Enter}");
        desk.await("dialog[open] .notice:has-text('Major change')");
        desk.type("{Enter}");
        desk.page().waitForURL("**/new?*");
        desk.settle();
        int successor = desk.submit();

        assertThat(links(old)).containsExactly("785 00$tMar abierto" + w(successor));
        assertThat(links(successor)).containsExactly("780 00$tRemos y velas" + w(old));
    }

    @Test
    void aMergerClosesEveryPartAndOpensTheResult() {
        int partner = server.create(serial("Babor"));
        int first = desk.edit(serial("Estribor"));
        menu("Merger of");
        desk.type("Babor{Enter}");
        desk.await("dialog[open] h2:has-text('Merger')");
        assertThat(desk.barriers()).isEmpty();
        desk.type("Crujía{Tab}2011{Tab}2010{Tab}n. 324 (dic. 2010)");
        int result = finish("link-merger").get(0);

        assertThat(fields(result, "260|580|78."))
                .containsExactly(
                        "260 ##$aVitoria-Gasteiz$bClub Alpino$c2011-",
                        "580 ##$aEs fusión de: Estribor; y de: Babor",
                        "780 14$tEstribor" + w(first),
                        "780 14$tBabor" + w(partner));
        assertThat(fields(first, "362|580|78."))
                .containsExactly(
                        "362 0#$aN. 1 (en. 1984)-n. 324 (dic. 2010)",
                        "580 ##$aFundido con: Babor; para formar: Crujía",
                        "785 17$tBabor" + w(partner),
                        "785 10$tCrujía" + w(result));
        assertThat(links(partner)).containsExactly("785 17$tEstribor" + w(first), "785 10$tCrujía" + w(result));
        assertThat(server.stored("bibs", partner).control("008").orElseThrow()).contains("d19842010");
        assertThat(desk.findings()).noneMatch(finding -> finding.matches("(?s)SER-(580|7).*"));
        server.patron().get("/records/" + result).then().statusCode(404);
        assertThat(server.patron().get("/records/" + first).asString())
                .doesNotContain("/records/" + Titn.format(result));

        List<String> before = links(first);
        desk.type("{Control+Enter}");
        desk.await("#state.pending");
        assertThat(links(first)).isEqualTo(before);
    }

    @Test
    void aSplitThatIsRefusedChangesNothingAndCanBeCorrected() {
        int old = desk.edit(serial("Costas"));
        menu("Split of");
        desk.type("Playas{Tab}Playas{Enter}");
        desk.await("dialog[open] .fault:has-text('different titles')");
        assertThat(links(old)).isEmpty();
        desk.type("{Control+a}El acantilado");
        List<Integer> made = finish("link-split");

        assertThat(fields(old, "580|78."))
                .containsExactly(
                        "580 ##$aEscindida en: Playas; y en: Acantilado",
                        "785 16$tPlayas" + w(made.get(0)),
                        "785 16$tAcantilado" + w(made.get(1)));
        assertThat(fields(made.get(1), "245|78.")).containsExactly("245 03$aEl acantilado", "780 01$tCostas" + w(old));
    }

    @Test
    void printGoesOnlineInEachOfTheThreeCases() {
        int print = desk.edit(serial("Salitre", "222 \\0$aSalitre$bBadia"));
        menu("Print and online");
        desk.type("{ArrowDown}{Tab}https://example.org/salitre{Tab}2012{Tab}2011");
        int online = finish("link-carrier").get(0);
        assertThat(fields(print, "130|245|260|5..|7[78]."))
                .containsExactly(
                        "130 0#$aSalitre (Badia. Ed. impresa)",
                        "245 10$aSalitre",
                        "260 ##$aVitoria-Gasteiz$bClub Alpino$c1984-2011",
                        "530 ##$aDisponible en Internet",
                        "580 ##$aDesde 2012, disponible sólo en Internet",
                        "776 0#$tSalitre (Badia. Internet)" + w(online),
                        "785 00$tSalitre (Badia. Internet)" + w(online));
        assertThat(fields(online, "130|245|300|53.|7[78].|856"))
                .containsExactly(
                        "130 0#$aSalitre (Badia. Internet)",
                        "245 10$aSalitre$hRecurso electrónico",
                        "530 ##$aDisponible en papel",
                        "538 #2$aInternet",
                        "776 0#$tSalitre (Badia)" + w(print),
                        "780 00$tSalitre (Badia)" + w(print),
                        "856 40$uhttps://example.org/salitre$yInternet");
        desk.settle();

        int both = desk.edit(serial("Resaca"));
        menu("Print and online");
        desk.type("{Tab}https://example.org/resaca");
        int twin = finish("link-carrier-a").get(0);
        assertThat(fields(both, "260|580|7[78]."))
                .containsExactly("260 ##$aVitoria-Gasteiz$bClub Alpino$c1984-", "776 0#$tResaca (Internet)" + w(twin));

        int first = desk.edit(serial("Espuma", "007 cr\\cna|||m||||", "856 40$uhttps://example.org/espuma"));
        menu("Print and online");
        desk.type("{Tab}2011");
        int paper = finish("link-carrier-c").get(0);
        assertThat(fields(first, "530|776"))
                .containsExactly(
                        "530 ##$aA partir de 2011 disponible en papel", "776 0#$tEspuma (Ed. impresa)" + w(paper));
        assertThat(fields(paper, "130|530|776|856"))
                .containsExactly(
                        "130 0#$aEspuma (Ed. impresa)",
                        "530 ##$aDisponible en Internet",
                        "776 0#$tEspuma (Internet)" + w(first));
    }

    @Test
    void aMonographicIssueIsABookListedInItsSerial() {
        int host = desk.edit(serial("Derroteros"));
        menu("Monographic issue");
        desk.type("Los faros{Tab}26 (1998){Tab}1998");
        int issue = finish("link-issue").get(0);

        assertThat(links(host)).containsExactly("774 08$i26 (1998):$tFaros" + w(issue));
        assertThat(fields(issue, "260|773"))
                .containsExactly(
                        "260 ##$aVitoria-Gasteiz$bClub Alpino$c1998", "773 0#$tDerroteros$g26 (1998)" + w(host));
        assertThat(desk.at("#module-name").innerText()).isEqualTo("Monographs");
    }

    @Test
    void faultyLinksAreListedAndRepaired() {
        int dead = server.create(serial("Naufragio", "780 00$tPecio$w99999991"));
        desk.go("/staff/links");
        desk.photograph("links-dead");
        assertThat(desk.barriers()).isEmpty();
        desk.at("tr:has-text('Naufragio') button").press("Enter");
        desk.await(".repaired");
        assertThat(links(dead)).containsExactly("780 00$tPecio");

        int silent = server.create(serial("Muda"));
        int loud = server.create(serial("Sirena", "770 0\\$tMuda" + w(silent)));
        server.sending("cataloguer", serial("Muda"))
                .header("If-Match", "\"2\"")
                .put("/api/v1/bibs/" + silent)
                .then()
                .statusCode(200);
        desk.go("/staff/links?sort=one-sided");
        desk.photograph("links-one-sided");
        desk.at("tr:has-text('Sirena') button[value=ANSWER]").press("Enter");
        desk.await(".repaired");
        assertThat(links(silent)).containsExactly("772 0#$tSirena" + w(loud));

        desk.go("/staff/links?sort=cycles");
        desk.photograph("links-cycles");
        assertThat(desk.at(".cycles li:has-text('Gazte kaiera')").innerText()).contains("Gazte txokoa");
    }

    @Test
    void aPatronOnAPhoneFollowsTheTitleHistory() {
        try (Window patron = new Window(server, "eu")) {
            patron.page().setViewportSize(375, 1500);
            patron.go("/records/12");
            patron.photograph("title-history");
            assertThat(patron.barriers()).isEmpty();
            assertThat(patron.at("svg .box").count()).isEqualTo(8);
            assertThat(patron.at("#history-text li").allInnerTexts())
                    .contains("Portuko hitza (1995–2005)\nBat egin zuen hau sortzeko: Kostaldea (Badia)");

            patron.at("svg a[aria-label^='Kostaldeko natura']").press("Enter");
            patron.await("h1:has-text('Kostaldeko natura')");
            assertThat(patron.at(".card a:has-text('Atxikitako')").getAttribute("href"))
                    .startsWith("/search?q=g.ld06.+ETA+%220000-");
            patron.go("/records/18");
            patron.photograph("title-history-cycle");
            assertThat(patron.at("svg .arrow").count()).isEqualTo(2);
        }
    }
}
