package org.fitxa.web.staff;

import static org.assertj.core.api.Assertions.assertThat;

import org.fitxa.testing.Desk;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** F5, and the forms of the fixed fields. */
class CodeHelpIT {
    @AutoClose
    private final Desk desk = new Desk();

    @Test
    void listsIndicatorsSubfieldsAndTerms() {
        desk.start("serials", "baq");

        desk.goTo("245");
        desk.type("{Enter}246{F5}");
        desk.pick("3");
        desk.type("{F5}");
        desk.pick("1");
        desk.type("Other{F3}{F5}");
        desk.pick("f");
        desk.type("2020");
        desk.goTo("310");
        desk.type("{F5}");
        desk.await("dialog[open] tbody tr");
        desk.photograph("table");
        desk.pick("mensual");

        assertThat(desk.rows()).contains("246 31 «a»Other «f»2020", "310 ## «a»Hilabetekaria");
    }

    @Test
    void cancellingLeavesTheTextAndTheCaret() {
        desk.start("serials", "spa");
        desk.goTo("310");

        desk.type("Men{F5}");
        desk.await("dialog[open] tbody tr");
        desk.type("anual{Escape}sual");

        assertThat(desk.text("310")).isEqualTo("«a»Mensual");
    }

    @ParameterizedTest
    @CsvSource({"spa, En el lomo: Goiena", "baq, Bizkarrean: Goiena"})
    void picksAClassAndANotePhraseInTheRecordsLanguage(String language, String phrase) {
        desk.start("serials", language);

        desk.goTo("080");
        desk.type("{F5}");
        desk.pick("deport");
        desk.type("{Enter}500{F5}");
        desk.pick("lomo");
        desk.type("Goiena");

        assertThat(desk.text("080")).startsWith("«a»79");
        assertThat(desk.text("500")).contains(phrase);
    }

    @Test
    void theBoxesAndTheStringOfAFixedFieldAreOne() {
        desk.start("monographs", "spa");
        desk.goTo("008");

        desk.type("{Tab}{Tab}1999{Tab}{Tab}{F5}");
        desk.pick("francia");
        assertThat(desk.text("008")).startsWith("######s1999####fr#");

        desk.type("{ArrowUp}{ArrowDown}" + "{ArrowRight}".repeat(7) + "20");
        assertThat(desk.text("008")).startsWith("######s2099####fr#").hasSize(40);
        assertThat(desk.at(".row[data-tag='008'] [data-part='07-10']").inputValue())
                .isEqualTo("2099");
    }

    @Test
    void theLeaderAndA006HaveFormsToo() {
        desk.start("monographs", "spa");

        desk.type("{Enter}006");
        desk.pick("m");
        desk.type("{Control+Home}{Shift+Tab}{Enter}{Tab}{Tab}c");

        assertThat(desk.text("006")).startsWith("m").hasSize(18);
        assertThat(desk.at(".row[data-tag='006'] .boxes").innerText()).contains("Type of computer file");
        assertThat(desk.text("LDR")).startsWith("00000cam");
    }

    @Test
    void a007StartsFromACarrier() {
        desk.start("monographs", "spa");

        desk.type("{Enter}007");
        desk.pick("VHS");

        assertThat(desk.text("007")).isEqualTo("vf#cbaho|");
        assertThat(desk.at(".row[data-tag='007'] select:visible").count()).isGreaterThan(4);
    }

    @Test
    void theToolbarDoesWhatTheKeysDoAndTheHelpFollowsTheCaret() {
        desk.start("serials", "spa");
        desk.goTo("362");

        desk.type("N. 1");
        desk.at("[data-command=delimiter]").click();
        desk.at("[data-command=help]").click();
        desk.pick("z");
        desk.type("Cubierta");

        assertThat(desk.text("362")).isEqualTo("«a»N. 1 «z»Cubierta");
        assertThat(desk.at("#field-help").textContent()).contains("T362", "«z»");
    }
}
