package org.fitxa.exchange.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fitxa.authority.AuthorityFile;
import org.fitxa.catalogue.Titn;
import org.fitxa.formats.Entry;
import org.fitxa.formats.RecordReader;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Desk;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Peer;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Importing, exporting and editing in batches, by keyboard. */
class TransfersIT {
    private final Server server = Server.demo();
    private final String word = AuthorityFile.fresh();

    @AutoClose
    private final Desk desk = new Desk("supervisor", "en");

    private String title(String number, String title, String... more) {
        return mrk(
                Records.BOOK,
                Stream.concat(
                                Stream.of("001 " + number, "003 " + word, "245 00$a" + word + " " + title),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    private void inspect(String name) {
        desk.photograph(name);
        assertThat(desk.barriers()).as(name).isEmpty();
    }

    private List<String> figures(String standing) {
        desk.await("h1 .state:text-is('" + standing + "')");
        return desk.at(".told").first().locator(".figures li:not(.faulty)").allInnerTexts().stream()
                .map(text -> text.replaceAll("\\s+", " "))
                .toList();
    }

    private List<String> upload(byte[] file, String... ticked) throws IOException {
        desk.go("/staff/import");
        desk.at("#file").setInputFiles(Files.write(Jar.folder().resolve("<b>ñ.mrk"), file));
        Stream.of(ticked).forEach(box -> desk.at(box).press("Space"));
        desk.photograph("import-upload");
        desk.at("#send").press("Enter");
        return figures("Preview");
    }

    private List<String> run() {
        desk.at("#run").press("Enter");
        return figures("Done");
    }

    private List<String> undo() {
        desk.at("#undoing summary").press("Enter");
        desk.type("{Tab}{Enter}");
        return figures("Undone");
    }

    private byte[] download(String link) {
        return desk.page()
                .request()
                .get(server.url(desk.at(link).getAttribute("href") + "?lang=en"))
                .body();
    }

    private static List<MarcRecord> records(byte[] file) throws IOException {
        List<MarcRecord> records = new ArrayList<>();
        RecordReader.open(new ByteArrayInputStream(file), null)
                .forEachRemaining(entry -> records.add(((Entry.Read) entry).record()));
        return records;
    }

    private int numberOf(String control) {
        return Integer.parseInt(
                server.sql("select id from record where source_number = '(" + word + ")" + control + "'")
                        .get(0));
    }

    private void edit(int id, String note) {
        Response stored = server.as("cataloguer").accept("text/x-mrk").get("/api/v1/bibs/" + id);
        server.sending("cataloguer", stored.asString().strip() + "\n=590  \\\\$a" + note + "\n")
                .header("If-Match", stored.header("ETag"))
                .put("/api/v1/bibs/" + id)
                .then()
                .statusCode(200);
    }

    @Test
    void anImportIsPreviewedRunAndUndoneSparingLaterWork() throws IOException {
        int old = server.create(mrk(Records.BOOK, "020 \\\\$a978-84-00077-77-4", "245 00$aAntes"));
        byte[] file = String.join(
                        "\n",
                        title("1", "Canción"),
                        title("2", "Niñez"),
                        mrk(Records.BOOK, "001 3", "260 \\\\$aSin título"),
                        title("4", "Después", "020 \\\\$a9788400077774"))
                .getBytes(StandardCharsets.ISO_8859_1);

        assertThat(upload(file, "[name=isbn]")).containsExactly("2 To add", "1 To replace", "1 Rejected");
        assertThat(desk.at(".told").innerText())
                .contains("Titles: 4", "LATIN-1: 4", word + " Canción", "record 3, line");
        assertThat(server.stored("bibs", old).first("245", 'a')).hasValue("Antes");
        inspect("import-preview");
        assertThat(run()).containsExactly("2 Added", "1 Replaced", "1 Rejected");
        assertThat(records(download(".files a[href*=rejects]")))
                .singleElement()
                .satisfies(record -> assertThat(record.first("260", 'a')).hasValue("Sin título"));
        assertThat(new String(download(".files a[href$=rejected]"), UTF_8)).contains("record 3");
        String first = desk.page().url();

        upload(file, "[name=isbn]");
        assertThat(run()).containsExactly("3 Unchanged", "1 Rejected");

        edit(numberOf("2"), "Trabajo posterior");
        desk.page().navigate(first);
        assertThat(undo()).containsExactly("1 Deleted", "1 Put back", "1 Spared");
        inspect("import-undone");
        assertThat(server.stored("bibs", old).first("245", 'a')).hasValue("Antes");
        assertThat(server.stored("bibs", numberOf("2")).first("590", 'a')).isPresent();
        server.patron().get("/records/" + numberOf("1")).then().statusCode(404);
        desk.go("/staff/transfers");
        inspect("transfers");
    }

    @Test
    void aMigrationKeepsNumbersLinksAndTwins() throws IOException {
        String padding = ("=500  \\\\$a" + "x".repeat(8_000) + "\n").repeat(100);
        // Large enough to come in two parts.
        String file = """
                =LDR  00000nas a2200000 c 4500
                =001  4401
                =245  00$aZaharra
                =710  2\\$a%1$s Udala
                =785  00$t«LK_»Berria«LK="4402".TITN.»
                =911  2\\$aAyuntamiento de %1$s

                =LDR  00000nas a2200000 c 4500
                =001  00004402
                =003  absys
                =245  00$aBerria
                """.formatted(word)
                + IntStream.range(0, 6)
                        .mapToObj(i -> "\n" + mrk(Records.BOOK, "001 x" + i, "245 00$aLuzea") + padding)
                        .collect(Collectors.joining());

        assertThat(upload(file.getBytes(UTF_8), "[name=keep-numbers]")).containsExactly("8 To add");
        assertThat(desk.at(".notes.warning").innerText()).contains("«x0», is not a TITN");
        run();

        assertThat(server.stored("bibs", 4401).first("911", 'a')).hasValue("Ayuntamiento de " + word);
        assertThat(server.stored("bibs", 4402).first("035", 'a')).hasValue("(absys)00004402");
        assertThat(server.patron().get("/records/4401").asString())
                .contains("/records/00004402")
                .doesNotContain("«LK");
        assertThat(undo()).containsExactly("8 Deleted");
    }

    @Test
    void aFileInNoMarcFormatCannotBeRun() throws IOException {
        assertThat(upload("Title;Author\nEl mar;Nadie\n".getBytes(UTF_8))).containsExactly("1 Rejected");
        assertThat(desk.at("#run").count()).isZero();
        desk.at("#discard").press("Enter");
        desk.page().waitForURL("**/staff/transfers");
    }

    @Test
    void aSearchIsEditedExportedAndPutBack() throws IOException {
        int bilbo = server.create(title("1", "Uno", "260 \\\\$aBilbo$bNervión"));
        int edited = server.create(title("2", "Dos", "260 \\\\$aBilbo"));
        server.create(title("3", "Tres", "260 \\\\$aMadrid", "500 \\\\$a" + "x".repeat(10_000)));
        server.sending("cataloguer", mrk(Records.HOLDINGS, "004 " + bilbo, "852 \\\\$aG0251"))
                .post("/api/v1/holdings")
                .then()
                .statusCode(201);
        server.awaitIndex();

        desk.go("/staff/search?q=" + word);
        inspect("staff-search");
        desk.at("a:text-is('Edit these titles')").press("Enter");
        desk.await("select[name=action]:focus");
        desk.type("{Tab}260{Tab}a{Tab}Bilbo{Tab}Bilbao{Enter}");
        desk.await("h2:text-is('Titles that would change: 2 of 3')");
        assertThat(desk.at(".sides mark").allInnerTexts()).containsExactly("Bilbo", "Bilbao", "Bilbo", "Bilbao");
        inspect("batch-preview");
        assertThat(run()).containsExactly("2 Changed", "1 Unchanged");
        String edit = desk.page().url();

        desk.go("/staff/export?q=" + word);
        desk.at("[name=holdings]").press("Space");
        desk.at("[name=standard]").press("Space");
        inspect("export");
        desk.at("#export").press("Enter");
        assertThat(figures("Done")).containsExactly("3 Written", "1 Left out");
        assertThat(desk.at(".notes.rejected").innerText()).contains("500", "MARCXML");
        inspect("export-done");
        List<MarcRecord> exported = records(download("#download"));
        assertThat(exported)
                .extracting(MarcRecord::kind)
                .containsExactly(Kind.BIBLIOGRAPHIC, Kind.BIBLIOGRAPHIC, Kind.HOLDINGS);
        assertThat(exported.get(0).first("260", 'a')).hasValue("Bilbao :");

        edit(edited, "Trabajo posterior");
        desk.page().navigate(edit);
        assertThat(undo()).containsExactly("1 Put back", "1 Spared");
        assertThat(server.stored("bibs", bilbo).first("260", 'a')).hasValue("Bilbo");
    }

    @Test
    void aLibraryAndTheChangesSinceADayAreExported() throws IOException {
        int local = server.create(title("1", "Fondos", "999 \\\\$5B0116$aFondos: 1990-"));
        int gone = server.create(title("2", "Borrado"));
        server.as("cataloguer")
                .header("If-Match", "1")
                .delete("/api/v1/bibs/" + gone)
                .then()
                .statusCode(204);
        Session cataloguer = Session.of(server, "cataloguer2", "demo");
        Function<String[], byte[]> export = fields -> {
            String page = cataloguer.post("/staff/export", fields).header("Location");
            Patience.until("the export", () -> cataloguer.get(page + "/file").statusCode() == 200);
            Session.of(server, "cataloguer", "demo").get(page + "/file").then().statusCode(404);
            return cataloguer.get(page + "/file").asByteArray();
        };

        List<MarcRecord> held =
                records(export.apply(new String[] {"holder", "B0116", "holdings", "on", "format", "json"}));
        byte[] changed = export.apply(new String[] {"since", "2001-01-01", "format", "marcxml"});

        assertThat(held)
                .filteredOn(record -> record.kind() == Kind.HOLDINGS)
                .isNotEmpty()
                .allMatch(copy -> copy.first("852", 'a').equals(Optional.of("B0116")));
        assertThat(held).anyMatch(record -> record.control("001").equals(Optional.of(Titn.format(local))));
        assertThat(records(changed))
                .filteredOn(record -> record.control("001").equals(Optional.of(Titn.format(gone))))
                .extracting(record -> record.leader().at(5))
                .containsExactly('d');
        assertThat(Peer.run(new String(changed, UTF_8), "yaz-marcdump", "-n", "-i", "marcxml", "/dev/stdin"))
                .isEmpty();
    }
}
