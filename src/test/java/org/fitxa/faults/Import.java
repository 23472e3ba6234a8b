package org.fitxa.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import io.restassured.response.Response;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fitxa.authority.AuthorityFile;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;

/** An import from the browser, of titles that nothing matches, so that a batch that was stored twice would show. */
final class Import {
    /** Three batches. */
    static final int RECORDS = 1_100;

    private final Server server;
    private final Session supervisor;
    private final String source = AuthorityFile.fresh();
    private final int records;
    private final int id;

    /** Uploads the file, and waits for its preview. */
    Import(Server server, int records, String... fields) {
        this.server = server;
        this.records = records;
        supervisor = Session.of(server, "supervisor", "demo");
        byte[] file = IntStream.range(0, records)
                .mapToObj(i -> mrk(
                        Records.BOOK,
                        Stream.concat(
                                        Stream.of("001 " + i, "003 " + source, "245 00$a" + source + " " + i),
                                        Stream.of(fields))
                                .toArray(String[]::new)))
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8);
        id = begin(supervisor, file);
        send(supervisor, id, file).then().statusCode(204);
        supervisor
                .post("/staff/import/" + id + "/preview", "existing", "add")
                .then()
                .statusCode(303);
        Patience.until(
                "the preview",
                () -> server.sql("select state from job where id = (select job from transfer where id = " + id + ")")
                        .contains("done"));
    }

    static int begin(Session session, byte[] file) {
        return session.post("/staff/import", "name", "file", "size", "" + file.length)
                .path("id");
    }

    static Response send(Session session, int id, byte[] file) {
        return session.request()
                .header("X-CSRF-Token", session.token())
                .contentType("application/octet-stream")
                .body(file)
                .put("/staff/import/" + id + "/0");
    }

    /** Waits until the page of a transfer has this text, and answers the page. */
    static String await(Session session, String page, String text) {
        Patience.until(text + " in " + page, () -> session.get(page).asString().contains(text));
        return session.get(page).asString();
    }

    Response runOn(Server any) {
        return supervisor.on(any).post("/staff/import/" + id + "/run");
    }

    Import run() {
        runOn(server).then().statusCode(303);
        return this;
    }

    String page() {
        return "/staff/transfers/" + id;
    }

    /** A word of each of its titles, and of no other. */
    String word() {
        return source;
    }

    /** Its titles, as the end of a query. */
    String titles() {
        return " from record where kind = 'bibs' and not deleted and source_number like '(" + source + ")%'";
    }

    int stored() {
        return Integer.parseInt(server.sql("select count(*)" + titles()).get(0));
    }

    void assertEndsWithEachRecordOnce(Server reader) {
        assertThat(await(supervisor.on(reader), page(), ">Done</span>"))
                .contains(String.format(Locale.ROOT, "<b>%,d</b> Added", records));
        assertThat(server.sql("select source_number" + titles()))
                .hasSize(records)
                .doesNotHaveDuplicates();
    }
}
