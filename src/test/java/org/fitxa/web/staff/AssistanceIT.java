package org.fitxa.web.staff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.SERIAL;
import static org.fitxa.testing.Records.mrk;

import java.util.List;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Desk;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the editor does for the cataloguer: findings, repairs, codes, warnings and new records from old ones. */
class AssistanceIT {
    @AutoClose
    private final Desk desk = new Desk();

    private static String serial(String title) {
        return mrk(
                SERIAL,
                "008 240116c19849999sp mr p       0   b0spa c",
                "017 \\\\$aVI 97-1984",
                "040 \\\\$aB0116$bspa$cELS",
                "080 1\\$a796.52",
                "245 00$a" + title,
                "260 \\\\$aVitoria-Gasteiz$bClub Alpino$cD.L. 1984-",
                "300 \\\\$av.$bil.$c28 cm",
                "310 \\\\$aMensual",
                "362 0\\$aN. 1 (en. 1984)-",
                "650 \\1$aCaseríos",
                "650 \\4$aBaserriak");
    }

    private void menu(String action) {
        desk.type("{F10}");
        desk.pick(action);
    }

    @Test
    void findingsAreMarkedAnnouncedVisitedAndRepaired() {
        desk.edit(serial("El piolet").replace("28 cm", "27,5 cm").replace("c19849999", "c19859999"));
        List<String> faulty = desk.rows();

        assertThat(desk.findings()).hasSize(3);
        assertThat(desk.at(".row[data-tag='300'] .mirror :is(.error, .warning)").innerText())
                .contains("27,5 cm");
        assertThat(desk.at(".row[data-tag='300'] textarea").getAttribute("aria-invalid"))
                .isEqualTo("true");
        assertThat(desk.at("#announcement").textContent()).contains("Findings: 3", "1984");
        desk.photograph("findings");
        desk.type("{F8}");
        desk.await(".row[data-tag='008'] [data-part='07-10']:focus");
        desk.type("{F9}");
        desk.await("#status:has-text('Repaired')");
        assertThat(desk.findings()).hasSize(2);
        desk.type("{Shift+F9}");
        desk.await("#status:has-text('Every repair')");
        assertThat(desk.findings()).isEmpty();
        assertThat(desk.rows()).contains("245 03 «a»El piolet", "300 ## «a»v. «b»il. «c»28 cm");
        desk.type("{Control+z}{Control+z}");
        desk.settle();
        assertThat(desk.rows()).isEqualTo(faulty);
    }

    @Test
    void aCodeFollowsTheTextUntilItIsSetByHand() {
        desk.start("serials", "spa");

        desk.goTo("260");
        desk.type("{Tab}{Tab}2001-");
        desk.goTo("245");
        desk.type("La cordada{Enter}0410baq");
        desk.settle();
        assertThat(desk.text("008")).startsWith("######c20019999").endsWith("baq#c");

        desk.at(".row[data-tag='008'] [data-part='07-10']").fill("1999");
        desk.settle();
        desk.at(".row[data-tag='260'] textarea").fill("«c»2002-2005");
        desk.settle();
        assertThat(desk.text("008")).startsWith("######d19992005");
    }

    @Test
    void aNewCataloguingLanguageOffersItsTerms() {
        desk.edit(serial("Piolet"));

        desk.goTo("040");
        desk.type("{Shift+Tab}{Backspace}{Backspace}{Backspace}baq");
        desk.await(".notice[data-topic=terms]");
        assertThat(desk.text("260")).contains("D.L.");
        desk.type("{F6}");
        desk.await("#status:has-text('terms are changed')");

        assertThat(desk.rows()).contains("300 ## «a»libk. «b»ir. «c»28 cm", "310 ## «a»Hilabetekaria");
        assertThat(desk.text("260")).endsWith("L.G. 1984-");
    }

    @ParameterizedTest
    @CsvSource({
        "monographs, 020, 8400000021, Same ISBN, 2",
        "serials, 022, 0000-1015, Same ISSN, 3",
        "videos, 017, M-20417-2019, Same legal deposit, 5",
        "monographs, 245, cocina de puerto, Same title, 8"
    })
    void warnsOfARecordThatTheNetworkHas(String module, String tag, String typed, String reason, int id) {
        desk.start(module, "spa");

        desk.goTo(tag);
        desk.type(typed);
        desk.await("#duplicates a");

        assertThat(desk.at("#duplicates").innerText()).contains(reason);
        assertThat(desk.at("#duplicates a").getAttribute("href")).isEqualTo("/staff/bibs/%08d".formatted(id));
    }

    @Test
    void aCopyIsANewRecordWithoutTheNumbers() {
        int original = desk.edit(serial("Mosquetón"));

        menu("copy");
        desk.page().waitForURL("**/new?*");
        desk.settle();

        assertThat(desk.rows())
                .contains("245 00 «a»Mosquetón", "040 ## «a»G0251 «b»spa «c»ELS")
                .noneMatch(row -> row.startsWith("017"));
        assertThat(desk.submit()).isGreaterThan(original);
    }

    @Test
    void aTemplateIsItsOwnersOrItsLibrarys() {
        desk.start("serials", "spa");
        desk.goTo("260");
        desk.type("Badia{Tab}Udala");
        for (String keys : List.of("Mine", "Ours{Tab}{Space}")) {
            answer("template", keys);
            desk.awaitNoDialog();
        }

        desk.go("/staff");
        desk.await("input[name=q]:focus");
        desk.type("{F2}");
        assertThat(desk.at(".template label").allInnerTexts())
                .satisfiesExactlyInAnyOrder(
                        label -> assertThat(label).contains("Mine", "mine"),
                        label -> assertThat(label).contains("Ours", "library"));
        desk.photograph("modules");
        desk.page().onceDialog(question -> question.accept());
        desk.at(".template:has-text('Mine') button").press("Enter");
        desk.await("#module-dialog:not(:has-text('Mine'))");
        desk.at(".template:has-text('Ours') input").press("Space");
        desk.type("{Enter}");
        desk.settle();
        assertThat(desk.text("260")).isEqualTo("«a»Badia «b»Udala «c»");
        try (Desk other = new Desk("cataloguer2", "en")) {
            other.go("/staff");
            assertThat(other.at(".template").count()).isZero();
        }
    }

    private void answer(String action, String keys) {
        desk.type("{F10}");
        desk.await("dialog[open] tbody tr");
        desk.type(action + "{Enter}");
        desk.await("dialog[open] label input:focus");
        desk.type(keys + "{Enter}");
    }

    @Test
    void aMinorTitleChangeAddsAVariant() {
        desk.edit(serial("Cuerdas y clavos"));

        answer("title change", "Cuerdas & clavos");
        desk.await("dialog[open] .notice:has-text('Minor change')");
        desk.type("{Enter}");
        desk.awaitNoDialog();

        assertThat(desk.rows()).contains("245 00 «a»Cuerdas y clavos", "246 10 «a»Cuerdas & clavos");
    }

    @Test
    void aMajorTitleChangeClosesTheRecordAndOpensItsSuccessor() {
        int old = desk.edit(serial("Rocas y hielo"));

        answer("title change", "Altas cumbres{Tab}2011{Tab}2010{Tab}n. 324 (dic. 2010)");
        desk.await("dialog[open] .notice:has-text('Major change')");
        desk.photograph("title-change");
        desk.type("{Enter}");
        desk.page().waitForURL("**/new?*");
        desk.settle();

        assertThat(desk.rows())
                .contains("245 00 «a»Altas cumbres", "780 00 «t»Rocas y hielo «w»(ES-VgaRLPE)%08d".formatted(old));
        assertThat(desk.text("008")).contains("c20119999");
        MarcRecord closed = Server.demo().stored("bibs", old);
        assertThat(closed.control("008").orElseThrow()).contains("d19842010");
        assertThat(closed.first("362", 'a')).hasValue("N. 1 (en. 1984)-n. 324 (dic. 2010)");
        assertThat(closed.first("785", 't')).hasValue("Altas cumbres");
    }

    @Test
    void aRecordIsDeletedOnlyWhenConfirmed() {
        int id = desk.edit(serial("Efímera"));

        answer("delete the record", "");
        Server.demo().patron().get("/records/" + id).then().statusCode(200);
        desk.type("{Space}{Enter}");
        desk.page().waitForURL("**/staff/bibs");

        Server.demo().patron().get("/records/" + id).then().statusCode(404);
    }
}
