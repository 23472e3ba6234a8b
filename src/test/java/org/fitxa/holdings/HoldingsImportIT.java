package org.fitxa.holdings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.HOLDINGS;
import static org.fitxa.testing.Records.SERIAL;
import static org.fitxa.testing.Records.mrk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.testing.Desk;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Server;
import org.fitxa.testing.Shared;
import org.fitxa.testing.Window;
import org.junit.jupiter.api.Test;

class HoldingsImportIT {
    private final Server server = Server.demo();

    private String load(List<Path> files) {
        Jar.Result result = Jar.run(Stream.concat(Stream.of("import", "--data", server.data()), files.stream())
                .toArray());
        assertThat(result.status()).as(result.err()).isLessThan(2);
        return result.err();
    }

    private int title(String sourceNumber) {
        return Integer.parseInt(
                server.sql("select id from record where kind = 'bibs' and source_number = '" + sourceNumber + "'")
                        .get(0));
    }

    private String shown(int title, String query) {
        return server.patron()
                .get("/records/" + title + "?lang=en" + query)
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    @Test
    void theSampleFilesAttachWhereTheirTitlesAreAndReportTheRest() {
        String report = load(Stream.of(
                        "bib-and-holdings-prefixed.xml",
                        "bib-and-holdings-oai.xml",
                        "zdb-serial-holdings-sru.xml",
                        "holdings-serials.mrc",
                        "holdings-853-863-oai.xml")
                .map(name -> Shared.path("marc-samples/" + name))
                .toList());

        assertThat(report)
                .contains(
                        "“367589”) is not in the catalogue",
                        "“test1”",
                        "“test4”",
                        "It names no title (T004). It is kept");
        assertThat(shown(title("(NBYdb)370607"), "")).contains("MT130.M25 Z93 2000", "https://requests.newberry.org/");
        assertThat(shown(title("(NBYdb)370636"), "")).contains("v.1-v.2");
        assertThat(shown(title("(OCoLC)08fdgmvvxpk8gt7t"), "")).contains("Beställd / On order since 181115");
        int serial = title("(DE-101)011446145");
        assertThat(server.sql("select count(*) from holding where bib = " + serial))
                .containsExactly("52");
        assertThat(shown(serial, "&year=1979&library=DE-101a")).contains("[1.]1929/30 - 11.1942; 1979", "Has 1979");

        int late = server.create(mrk(SERIAL, "001 test2", "245 00$aArrives after its holdings"));
        assertThat(shown(late, "")).contains("v.3:no.1(1975)-v.18:no.2(1990), v.19:no.1(1991)-v.19:no.2(1991), ");

        try (Desk desk = new Desk("supervisor", "en")) {
            desk.go("/records/" + serial + "?year=1942#holdings");
            desk.photograph("holdings-zdb");
            desk.go("/staff/copies");
            assertThat(desk.at("#listed").innerText())
                    .contains("T004 test1", "T004 (NBYdb)367589", "v.253:no.2(2006:Jan. 9)")
                    .doesNotContain("test2");
            assertThat(desk.barriers()).isEmpty();
            desk.photograph("copies-unattached");
            desk.at("tr:has-text('T004 test4') input").press("Space");
            desk.at(".choosing button").first().press("Enter");
            desk.await("[name=q]:focus");
            desk.type("arrives after its{Enter}");
            desk.await("button[name=title]:focus");
            desk.type("{Enter}");
            assertThat(desk.at("#shelf .marked").innerText()).contains("2014, 2017");
        }
    }

    @Test
    void threeHundredLibrariesThatArriveBeforeTheirTitleAreUsableOnAPhone() throws IOException {
        StringBuilder file = new StringBuilder();
        for (int i = 1; i <= 300; i++) {
            file.append(mrk(
                            HOLDINGS,
                            "001 h" + i,
                            "003 Phone",
                            "004 s1",
                            "852 \\\\$aHerri %03d · Udal Liburutegia$bHemeroteka$jH %d".formatted(i, i),
                            "866 \\1$a"
                                    + (i % 100 == 0
                                            ? "1981-1982,1985,1990-2000(2001),2002-"
                                            : i == 7 ? "(1985),1986-1999" : (1986 + i % 30) + "-")))
                    .append('\n');
        }
        file.append(mrk(SERIAL, "001 s1", "003 Phone", "245 00$aHirurehun liburutegi"))
                .append('\n')
                .append(mrk(BOOK, "001 b1", "003 Phone", "245 00$aIrakurle kluba"));
        file.append(("\n" + mrk(HOLDINGS, "003 Phone", "004 b1", "852 \\\\$aG0251$bKluba$jN 1")).repeat(120));
        // A row as the schema's upgrade leaves it, which the next start completes.
        server.sql("update holding set barcode = null where id = 1; insert into holding_to_derive values (1)");
        load(List.of(Files.writeString(Jar.folder().resolve("network.mrk"), file)));
        assertThat(server.sql("select barcode from holding where id = 1")).containsExactly("0251000101");

        assertThat(shown(title("(Phone)b1"), "")).contains("Show all 120 copies");
        assertThat(shown(title("(Phone)b1"), "&at=G0251&page=2")).contains("20 copies", "Page 2 of 2");
        try (Window phone = new Window(server, "en")) {
            phone.page().setViewportSize(360, 740);
            phone.blockScripts();
            phone.go("/records/" + title("(Phone)s1") + "#holdings");

            assertThat(phone.at(".answer").innerText()).contains("In 300 libraries.");
            assertThat(phone.at(".holders > li").count()).isEqualTo(20);
            assertThat(phone.barriers()).isEmpty();
            phone.photograph("holdings-phone");

            phone.at("a[rel=next]").press("Enter");
            phone.await("h3:has-text('Herri 021')");
            phone.at("[name=year]").focus();
            phone.type("1985{Enter}");
            phone.await(".verdict");
            assertThat(phone.at(".answer").innerText()).contains("4 libraries have 1985.");
            assertThat(phone.at(".verdict").allInnerTexts())
                    .containsExactly("Has 1985", "Has 1985", "Has 1985", "Has part of 1985");
            assertThat(phone.at(".timeline").first().getAttribute("aria-label"))
                    .startsWith("Years held: 1981-1982, 1985, 1990-2000, (2001), 2002-");
            assertThat(phone.barriers()).isEmpty();
            phone.photograph("holdings-phone-year");

            phone.at("[name=library]").focus();
            phone.type("HERRI 200{Enter}");
            phone.await(".answer:has-text('One library has')");
            assertThat(phone.at(".holders h3").innerText()).startsWith("Herri 200");
        }
    }
}
