package org.fitxa.web.staff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Desk;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.fitxa.testing.Window;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.junit.jupiter.api.Test;

/** The whole job, by keyboard alone. */
class CataloguingIT {
    /** Chooses the module at this place in the dialog, and the language that the interface is in. */
    private static void startRecord(Desk desk, int module) {
        desk.go("/staff");
        desk.await("input[name=q]:focus");
        desk.type("{F2}" + "{ArrowDown}".repeat(module) + "{Enter}");
        desk.settle();
    }

    /** Each line is a tag of the worksheet and what is typed in it, and after a bar in the row below. */
    private static void fill(Desk desk, String lines) {
        lines.lines().forEach(line -> {
            desk.goTo(line.substring(0, 3));
            Iterator<String> rows =
                    List.of(line.substring(4).split(" \\| ", -1)).iterator();
            desk.type(rows.next());
            rows.forEachRemaining(text -> {
                desk.nextRow();
                desk.type(text);
            });
        });
    }

    /** Headings are linked once the caret is out of them. */
    private static void awaitTwins(Desk desk, String... twins) {
        desk.goTo("245");
        desk.page()
                .waitForFunction(
                        "twins => twins.every(twin => [...document.querySelectorAll('textarea')].some(row => row.value.includes(twin)))",
                        List.of(twins));
    }

    private static int finish(Desk desk, String picture, String fixedData) {
        desk.settle();
        desk.photograph(picture);
        // The headings are new, and have no authority yet.
        assertThat(desk.findings())
                .as("The findings of %s", desk.rows())
                .allMatch(finding -> Stream.of(Language.values())
                        .anyMatch(language ->
                                finding.endsWith(Message.of("auto.unlinked").in(language))));
        assertThat(desk.text("008").substring(6)).isEqualTo(fixedData);
        return desk.submit();
    }

    private static int monograph(Desk desk) {
        startRecord(desk, 0);
        fill(desk, """
                017 SS 1021-2025
                020 978-84-00000-11-0
                080 821.361-31"20"
                100 Zubiaurre Añorga, Miren
                245 Gaueko trena{Tab}: eleberria{Tab}Miren Zubiaurre
                250 2. argit
                260 Donostia{Tab}Haize Berri{Tab}2025
                300 182 or.{Tab}{Tab}21 cm
                490 Kresala{Tab}31
                650 Trenak | Trenes
                830 Kresala
                """);
        return finish(desk, "monograph", "s2025####sp############000#0#baq#c");
    }

    private static int serial(Desk desk) {
        startRecord(desk, 1);
        fill(desk, """
                017 BI 77-2018
                080 796.52
                245 Mendiz mendi{Tab}: mendizaleen aldizkaria{Tab}Goiena Mendi Taldea
                260 Bilbo{Tab}Goiena Mendi Taldea{Tab}2018-
                300 libk.{Tab}ir.{Tab}30 cm
                310 Hiruhilabetekaria
                362 1. zk. (2018ko urt.)-
                650 Izotz-eskalada | Escalada en hielo
                710 Goiena Mendi Taldea
                """);
        return finish(desk, "serial", "c20189999sp#qr#p#######0###b0baq#c");
    }

    private static int video(Desk desk) {
        startRecord(desk, 2);
        fill(desk, """
                017 M 5120-2021
                245 El último faro{Tab}{Tab}dirigida por Íñigo Argüelles
                260 Madrid{Tab}Linterna Films{Tab}D.L. 2021
                300 1 videodisco (DVD) (97 min.){Tab}son., col.
                511 Clara Benavente, Unai Goikoa
                700 Argüelles, Íñigo
                521 {F5}
                """);
        desk.pick("menores de 12");
        fill(desk, "655 Cine bélico{Enter}655#1Cine vasco");
        awaitTwins(desk, "Gerra-zinema", "Euskal zinema");
        return finish(desk, "video", "s2021####sp#097#g######|###vlspa#c");
    }

    private static int computerFile(Desk desk) {
        startRecord(desk, 3);
        fill(desk, """
                017 B 3310-2016
                080 912(460.15)(0.034)
                245 Atlas del País Vasco
                260 Barcelona{Tab}Mapamundi{Tab}D.L. 2016
                300 1 disco compacto (CD-ROM){Tab}son., col.{Tab}12 cm
                538 Windows 7 o superior{Enter}650#1Geografía{Enter}650#4Geografia
                655 Programas educativos
                710 Mapamundi
                """);
        awaitTwins(desk, "Programa hezigarriak");
        return finish(desk, "computer-file", "s2016####sp######q##b########spa#c");
    }

    @Test
    void aRecordOfEachModuleIsOnThePublicPageAfterARestart() {
        Map<Integer, List<String>> cards = new LinkedHashMap<>();
        try (Desk basque = new Desk("cataloguer", "eu");
                Desk spanish = new Desk("cataloguer2", "es")) {
            basque.page().context().clearCookies();
            basque.logIn("cataloguer");
            cards.put(
                    monograph(basque),
                    List.of(
                            "Gaueko trena : eleberria / Miren Zubiaurre. -- 2. argit. -- Donostia : Haize Berri, 2025",
                            "182 or. ; 21 cm. -- (Kresala ; 31)",
                            "ISBN 978-84-00000-11-0"));
            cards.put(
                    serial(basque),
                    List.of(
                            "Mendiz mendi : mendizaleen aldizkaria / Goiena Mendi Taldea. -- 1. zk. (2018ko urt.)-",
                            "libk. : ir. ; 30 cm",
                            "Hiruhilabetekaria"));
            cards.put(
                    video(spanish),
                    List.of(
                            "El último faro [Vídeo] / dirigida por Íñigo Argüelles. -- Madrid : Linterna Films, D.L. 2021",
                            "1 videodisco (DVD) (97 min.) : son., col.",
                            "Clara Benavente"));
            cards.put(
                    computerFile(spanish),
                    List.of(
                            "Atlas del País Vasco [Archivo de ordenador]. -- Barcelona : Mapamundi, D.L. 2016",
                            "1 disco compacto (CD-ROM) : son., col. ; 12 cm",
                            "Windows 7 o superior"));
        }

        Server.demo().close();
        Server.demo().start();

        try (Window patron = new Window(Server.demo(), "eu")) {
            cards.forEach((id, lines) -> {
                patron.go("/records/%08d".formatted(id));
                assertThat(patron.at(".card").innerText()).contains(lines);
            });
        }
    }

    @Test
    void aDraftIsPrivateAndIsFoundAgainByTitleOrNumber() {
        try (Desk desk = new Desk();
                Desk other = new Desk("cataloguer2", "en")) {
            desk.start("monographs", "spa");
            fill(desk, "245 Cuaderno de bitácora{Control+s}");
            int id = desk.awaitSaved();

            for (String query : List.of("bitacora", "" + id)) {
                desk.go("/staff");
                desk.await("input[name=q]:focus");
                desk.type(query);
                desk.page().waitForURL("**?q=" + query);
                desk.type("{ArrowDown}{Enter}");
                desk.settle();
                assertThat(desk.text("245")).isEqualTo("«a»Cuaderno de bitácora");
            }
            Server.demo().patron().get("/records/" + id).then().statusCode(404);
            other.go("/staff?q=bitacora");
            assertThat(other.at("#results a").count()).isZero();
            desk.submit();
            Server.demo().patron().get("/records/" + id).then().statusCode(200);
        }
    }

    @Test
    void aTitleSavedLongAgoIsFoundByTheStartsOfItsWords() {
        Server server = Server.demo();
        int id = server.create(Records.mrk(Records.BOOK, "245 00$aTratado de cañamazos zurcidos"));
        server.awaitIndex();
        server.sql("update record set saved_at = '2001-01-01' where kind = 'bibs' and id = " + id);

        assertThat(Session.of(server, "cataloguer", "demo")
                        .get("/staff?q=zurc canam")
                        .asString())
                .contains("cañamazos zurcidos");
    }

    @Test
    void theSameEditorServesAuthoritiesAndHoldings() {
        try (Desk desk = new Desk("cataloguer", "es")) {
            desk.go("/staff/authorities/new");
            desk.settle();
            fill(desk, "100 Argüelles, Íñigo\n400 Argüelles, Eneko");
            assertThat(desk.findings()).isEmpty();
            desk.photograph("authority");
            int authority = desk.submit();

            int title = desk.edit(Records.mrk(Records.BOOK, "245 00$aCon un ejemplar"));
            desk.type("{F10}");
            desk.pick("fondos");
            desk.page().waitForURL("**/holdings/new*");
            desk.settle();
            fill(desk, "852 Infantil");
            assertThat(desk.findings()).isEmpty();
            desk.photograph("holding");
            MarcRecord holding = Server.demo().stored("holdings", desk.submit());

            assertThat(Server.demo().stored("authorities", authority).first("100", 'a'))
                    .hasValue("Argüelles, Íñigo");
            assertThat(holding.control("004")).hasValue("%08d".formatted(title));
            assertThat(holding.dataFields("852").get(0).values("ab")).containsExactly("G0251", "Infantil");
        }
    }
}
