package org.fitxa.web.staff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.mrk;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import java.util.List;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.testing.Desk;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Typing, moving and pasting in the editor. */
class GridIT {
    private static final String TITLE = "245 00 «a»Redes";
    private static final String FIRST = "500 ## «a»Primera";
    private static final String SECOND = "500 ## «a»Segunda";

    @AutoClose
    private final Desk desk = new Desk();

    private int open() {
        return desk.edit(mrk(BOOK, "245 00$aRedes", "500 \\\\$aPrimera", "500 \\\\$aSegunda"));
    }

    /** Without the leader, and the 040 that the system adds. */
    private List<String> fields() {
        return desk.rows().stream()
                .skip(1)
                .filter(row -> !row.startsWith("040"))
                .toList();
    }

    @Test
    void fieldsAreAddedRepeatedMovedAndDeletedAndKeepTheirOrder() {
        int id = open();

        desk.type("{ArrowDown}{ArrowDown}{Alt+ArrowUp}{F4} bis{F2}");
        desk.pick("830");
        desk.type("Serie{F3}v2{Control+d}nuno{Enter}T7001Olano, Ane");
        desk.nextRow();
        desk.type("{ArrowDown}{Shift+F4}");

        assertThat(fields())
                .containsExactly(TITLE, SECOND, "830 #0 «a»Serie «v»2 «n»uno", "700 1# «a»Olano, Ane", SECOND + " bis");
        assertThat(desk.at("#tree .used").allInnerTexts()).anyMatch(label -> label.startsWith("T830"));
        desk.submit();
        assertThat(Server.demo().stored("bibs", id).fields())
                .extracting(Field::tag)
                .endsWith("245", "500", "830", "700", "500");
    }

    @Test
    void undoAndRedoCrossFields() {
        open();
        desk.type("{ArrowDown}{Shift+F4}{Alt+ArrowUp}!");

        desk.type("{Control+z}{Control+z}{Control+z}");
        assertThat(fields()).containsExactly(TITLE, FIRST, SECOND);
        desk.type("{Control+y}{Control+y}{Control+y}");
        assertThat(fields()).containsExactly(SECOND + "!", TITLE);
    }

    @Test
    void theViewsFollowTheTyping() {
        int id = open();

        desk.type(" rotas{F3}cAne Olano");
        desk.settle();

        assertThat(desk.at("#view").innerText()).contains("Redes rotas / Ane Olano");
        desk.type("{Shift+F7}");
        assertThat(desk.at("#view").innerText()).contains("«a»Redes rotas «c»Ane Olano", "%08d".formatted(id));
        desk.type("{Shift+F7}");
        assertThat(desk.at("#view").innerText()).contains("Version 1", "cataloguer", "T005");
    }

    @Test
    void aCompositionOutlastsTheReplyToAnEarlierKey() {
        open();
        CDPSession keyboard = desk.page().context().newCDPSession(desk.page());

        desk.type(" ");
        for (String[] pair : new String[][] {{"~", "ñ"}, {"¨", "ü"}, {"´", "á"}, {"とうきょう", "東京"}}) {
            JsonObject pending = new JsonObject();
            pending.addProperty("text", pair[0]);
            pending.addProperty("selectionStart", pair[0].length());
            pending.addProperty("selectionEnd", pair[0].length());
            keyboard.send("Input.imeSetComposition", pending);
            desk.settle();
            desk.page().keyboard().insertText(pair[1]);
        }

        assertThat(desk.text("245")).isEqualTo("«a»Redes ñüá東京");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=260  \\\\$aBilbao$bNervión\r\n=700  1\\$aOlano, Ane\r\n",
                "T260 ## $aBilbao $bNervión\nT700 1# $aOlano, Ane",
                "T260    «a»Bilbao «b»Nervión\nT700 1  «a»Olano, Ane"
            })
    void pastedFieldsBecomeRows(String text) {
        open();

        desk.paste(text);

        assertThat(fields())
                .containsExactly(TITLE, "260 ## «a»Bilbao «b»Nervión", "700 1# «a»Olano, Ane", FIRST, SECOND);
    }

    @Test
    void aPastedRecordFillsTheWorksheet() {
        desk.start("monographs", "spa");

        desk.paste(mrk(BOOK, "245 00$aA {dollar}5 note$cPe{tilde}na", "505 0\\$aUno"));
        desk.await(".row[data-tag='505']");

        assertThat(fields()).containsSubsequence("245 00 «a»A $5 note «c»Peña", "505 0# «a»Uno");
        assertThat(desk.at(".row[data-tag='245']").count()).isOne();
    }

    @Test
    void dollarsAndGuillemetsSurviveEveryMode() {
        int id = desk.edit(mrk(BOOK, "245 00$aLa «b» cuesta {dollar}c 5$b«Itxas Gain»"));

        desk.type("{Enter}500Vale $a 3 la {Shift+F3}x{End} de «Gaur»");
        desk.type("{F7}{Control+End}{Enter}T504 ## $aÍndice{F7}");
        desk.type("{F7}{Control+a}{Control+c}{Delete}{Control+v}{F7}");
        desk.submit();

        MarcRecord stored = Server.demo().stored("bibs", id);
        assertThat(stored.dataFields("245").get(0).subfields())
                .containsExactly(new Subfield('a', "La «b» cuesta $c 5"), new Subfield('b', "«Itxas Gain»"));
        assertThat(stored.dataFields("500").get(0).subfields())
                .containsExactly(new Subfield('a', "Vale $a 3 la «x» de «Gaur»"));
        assertThat(stored.first("504", 'a')).hasValue("Índice");
    }

    @Test
    void savingChangesNothingThatWasNotEdited() {
        int id = desk.edit(mrk(
                BOOK,
                "008 short",
                "010 \\\\$a  85012345 ",
                "ZZZ ab$a spaced $b$9x",
                "245 00$aRedes /$cAne.",
                "100 1\\$aOlano."));
        List<Field> before = Server.demo().stored("bibs", id).fields();

        desk.type("{Control+End}{Enter}500Nota");
        desk.submit();

        assertThat(Server.demo().stored("bibs", id).fields()).containsSequence(before.subList(3, before.size()));
    }

    @Test
    void aRecordThatCannotBeStoredSaysWhyAndKeepsItsText() {
        desk.start("monographs", "spa");

        desk.type("SS 1-2020{Control+s}");
        desk.await(".row[data-tag='245'] textarea:focus");

        assertThat(desk.at(".notice").innerText()).contains("Not saved", "245");
        assertThat(desk.text("017")).isEqualTo("«a»SS 1-2020");
    }
}
