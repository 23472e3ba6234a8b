package org.fitxa.web.staff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.authority.AuthorityFile.fresh;
import static org.fitxa.authority.AuthorityFile.title;

import java.util.List;
import org.fitxa.authority.AuthorityFile;
import org.fitxa.testing.Desk;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;

/** Picking, creating and merging authorities, by keyboard. */
class HeadingsIT {
    private final AuthorityFile auto = new AuthorityFile(Server.demo());
    private final String word = fresh();

    private static List<String> headings(Desk desk) {
        desk.settle();
        return desk.rows().stream()
                .filter(row -> row.matches("[16-9].*"))
                .map(row -> row.replaceAll(" «0».*", " linked"))
                .toList();
    }

    private static void awaitRows(Desk desk, String tag, int count) {
        desk.page()
                .waitForFunction(
                        "([tag, count]) => document.querySelectorAll(`.row[data-tag='${tag}']`).length === count",
                        List.of(tag, count));
    }

    @Test
    void aTwinDoesNotTakeTheRowThatIsAboutToBeTypedIn() {
        auto.addPair("150 \\\\$a" + word + " Ibaiak", "150 \\\\$a" + word + " Ríos");
        try (Desk desk = new Desk()) {
            desk.start("monographs", "baq");
            desk.goTo("650");
            desk.type(word + " Ibaiak");
            desk.nextRow();
            awaitRows(desk, "650", 3);
            desk.type(word + " Ríos");
            desk.goTo("245");
            awaitRows(desk, "650", 2);

            assertThat(headings(desk))
                    .containsExactly("650 #4 «a»" + word + " Ibaiak linked", "650 #1 «a»" + word + " Ríos linked");
        }
    }

    @Test
    void aHeadingPickedOnceComesInBothLanguages() {
        int body = auto.add("spa", "110 2\\$a" + word + " Diputación", "410 2\\$a" + word + " Órgano foral");
        auto.add("baq", "110 2\\$a" + word + " Aldundia", "710 24$a" + word + " Diputación");
        auto.addPair("150 \\\\$a" + word + " Mendiak", "150 \\\\$a" + word + " Montañas");
        auto.add("baq", "150 \\\\$a" + word + " Mendiko lasterketak");
        try (Desk desk = new Desk()) {
            int id = desk.edit(title("baq"));
            desk.type("{Enter}710" + word + " organo");
            desk.await("#suggestions li:has-text('Órgano foral → ')");
            desk.type("{ArrowDown}{Enter}");
            awaitRows(desk, "911", 1);
            desk.type("{Enter}650" + word + " m");
            desk.await("#suggestions li:nth-child(2)");
            desk.type("{ArrowDown}");
            assertThat(desk.barriers()).isEmpty();
            desk.photograph("type-ahead");
            desk.type("ontan");
            desk.await("#suggestions li:only-child:has-text('Montañas = ')");
            desk.type("{ArrowDown}{Enter}");
            awaitRows(desk, "650", 2);
            assertThat(headings(desk))
                    .containsExactly(
                            "710 2# «a»" + word + " Aldundia linked", "650 #1 «a»" + word + " Montañas linked",
                            "650 #4 «a»" + word + " Mendiak linked", "911 2# «a»" + word + " Diputación linked");

            desk.type("{Shift+F4}");
            awaitRows(desk, "650", 0);
            desk.type("{Control+z}");
            awaitRows(desk, "650", 2);

            desk.goTo("911");
            desk.type("xyz");
            assertThat(desk.text("911")).doesNotContain("xyz");
            desk.goTo("040");
            desk.type("{Home}{Tab}{Backspace}{Backspace}{Backspace}spa");
            desk.page()
                    .waitForFunction(
                            "() => document.querySelector(\".row[data-tag='911'] textarea\").value.includes('Aldundia')");
            desk.submit();
            assertThat(auto.headings(id))
                    .contains("710 2#$a" + word + " Diputación$0#" + body)
                    .hasSize(4);

            desk.goTo("710");
            desk.type("{Shift+F4}");
            awaitRows(desk, "911", 0);
        }
    }

    @Test
    void aMissingAuthorityIsMadeWithoutLeavingTheRecord() {
        auto.addPair("150 \\\\$a" + word + " Arrantza", "150 \\\\$a" + word + " Pesca");
        auto.addPair("151 \\\\$a" + word + " Bizkaia", "151 \\\\$a" + word + " Vizcaya");
        try (Desk desk = new Desk("cataloguer", "eu")) {
            desk.edit(title("baq"));
            desk.type("{Enter}650" + word + " Arrantza{F3}z" + word + " Bizkaia{F3}y1900-1950");
            desk.await(".type-ahead:has-text('Ctrl+K: sortu')");
            desk.type("{Control+k}");
            desk.await("dialog[open] .proposal");
            assertThat(desk.at("dialog input").nth(1).inputValue())
                    .isEqualTo(word + " Pesca «z»" + word + " Vizcaya «y»1900-1950");
            assertThat(desk.barriers()).isEmpty();
            desk.photograph("create-authority");
            desk.type("{Enter}");
            awaitRows(desk, "650", 2);

            desk.type("{Enter}700" + word + ", Miren{Control+k}");
            desk.await("dialog[open] input:focus");
            desk.type("{Enter}");
            desk.await(".row[data-tag='700'] .link");

            assertThat(headings(desk))
                    .containsExactlyInAnyOrder(
                            "650 #4 «a»" + word + " Arrantza «z»" + word + " Bizkaia «y»1900-1950 linked",
                            "650 #1 «a»" + word + " Pesca «z»" + word + " Vizcaya «y»1900-1950 linked",
                            "700 1# «a»" + word + ", Miren linked");
            assertThat(desk.findings()).noneMatch(finding -> finding.startsWith("MON-ALL-2"));
        }
    }

    @Test
    void aPairIsMadeInOneFormPartedAndJoinedAgain() {
        auto.add("baqspa", "150 \\\\$a" + word + " Txakolina");
        try (Desk desk = new Desk()) {
            desk.go("/staff/auto/new");
            desk.await("select:focus");
            desk.type("{Tab}" + word + " Ardoa{Tab}" + word + " Txakolina{Tab}" + word + " Vino{Enter}");
            desk.await(".fault:has-text('this variant is the heading of')");
            assertThat(desk.barriers()).isEmpty();
            desk.photograph("auto-new");
            desk.at("[name=insists]").press("Space");
            desk.type("{Enter}");
            desk.await(".facts a:text-is('" + word + " Vino')");
            assertThat(desk.barriers()).isEmpty();
            desk.photograph("auto-card");

            desk.at("button:text-is('Unpair')").press("Enter");
            desk.at("a:text-is('Pair…')").press("Enter");
            desk.await("input[name=q]:focus");
            desk.type(word + " vi");
            desk.await("#results tbody tr:only-child:has-text('Vino')");
            desk.type("{ArrowDown}{Enter}");
            desk.at("button:text-is('Establish')").waitFor();
            desk.at("button:text-is('Establish')").press("Enter");
            desk.await("h1 .state.validated");

            desk.go("/staff/auto?q=" + word);
            assertThat(desk.at("#results .heading").allInnerTexts().subList(0, 4))
                    .map(text -> text.replace(word + " ", "").replaceAll("\\s+", " "))
                    .containsExactly(
                            "Ardoa = Vino < Txakolina", "Txakolina Provisional", "Txakolina → Ardoa", "Vino = Ardoa");
            assertThat(desk.barriers()).isEmpty();
        }
    }

    @Test
    void likelyDuplicatesAreMergedAfterAPreview() {
        int winner = auto.add("baqspa", "100 1\\$a" + word + ", Jon$d(1931-2002)", "670 \\\\$aLehen iturria");
        auto.add("baqspa", "100 1\\$aJon " + word, "670 \\\\$aBigarren iturria");
        int title = auto.addTitle("baq", "700 1\\$a" + word + ", Jon$d(1931-2002)", "700 1\\$aJon " + word);
        auto.addTitle("baq", "100 1\\$a" + word + ", Jon$d(1931-2002)");
        try (Desk desk = new Desk("supervisor", "es")) {
            desk.go("/staff/auto/lists/duplicates?type=100&from=jon");
            assertThat(desk.barriers()).isEmpty();
            desk.photograph("auto-duplicates");
            desk.at("tr:has-text('Jon " + word + "') .do a").press("Enter");
            desk.await(".merging");
            assertThat(desk.at(".merging .card").innerText()).contains("Jon " + word, "Bigarren iturria");
            assertThat(auto.headings(title)).hasSize(2);
            assertThat(desk.barriers()).isEmpty();
            desk.photograph("auto-merge");

            desk.at("button.primary").press("Enter");
            desk.await(".facts:has-text('Jon " + word + "')");
            assertThat(auto.headings(title)).containsExactly("700 1#$a" + word + ", Jon$d(1931-2002)$0#" + winner);

            auto.add("baq", "151 \\\\$a" + word);
            desk.go("/staff/auto/lists/unused?from=" + word);
            assertThat(desk.at("#results .heading > a").allInnerTexts())
                    .contains(word)
                    .noneMatch(text -> text.startsWith(word + ", Jon"));
        }
    }
}
