package org.fitxa.exchange.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Imports that are cut short, on a server of their own. */
@Tag("own-server")
class InterruptedImportIT {
    private static final int RECORDS = 5_000;

    @AutoClose
    private static final Server server = new Server(Map.of(), "--demo");

    private final Session supervisor = Session.of(server, "supervisor", "demo");

    /** Starts the import of records from this source, and answers its page once some are stored. */
    private String begin(String source) {
        byte[] file = IntStream.range(0, RECORDS)
                .mapToObj(i -> mrk(Records.BOOK, "001 " + i, "003 " + source, "245 00$aLiburua " + i))
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8);
        int id = supervisor
                .post("/staff/import", "name", source, "size", "" + file.length)
                .path("id");
        supervisor
                .request()
                .header("X-CSRF-Token", supervisor.token())
                .contentType("application/octet-stream")
                .body(file)
                .put("/staff/import/" + id + "/0")
                .then()
                .statusCode(204);
        // With no matching, a batch that was stored twice would show.
        String page = supervisor
                .post("/staff/import/" + id + "/preview", "existing", "add")
                .header("Location");
        Patience.until(
                "the preview",
                () -> supervisor.post("/staff/import/" + id + "/run").statusCode() == 303);
        supervisor.post("/staff/import/" + id + "/run").then().statusCode(409);
        Patience.until("the first batch", () -> stored(source) > 0);
        return page;
    }

    private static int stored(String source) {
        return Integer.parseInt(
                server.sql("select count(*) from record where not deleted and source_number like '(" + source + ")%'")
                        .get(0));
    }

    private String await(String page, String standing) {
        Patience.until(standing, () -> supervisor.get(page).asString().contains(">" + standing + "</span>"));
        return supervisor.get(page).asString();
    }

    @Test
    void afterKill9ItGoesOnAndStoresEachRecordOnce() {
        String page = begin("Hila");
        server.kill();
        assertThat(stored("Hila")).isLessThan(RECORDS);
        server.start();

        assertThat(await(page, "Done")).contains("<b>5,000</b> Added");
        assertThat(stored("Hila")).isEqualTo(RECORDS);
    }

    @Test
    void oneThatIsStoppedKeepsWhatItDidUntilItIsUndone() {
        String page = begin("Etena");
        supervisor.post(page + "/stop").then().statusCode(303);

        assertThat(await(page, "Stopped")).contains(String.format(Locale.ROOT, "<b>%,d</b> Added", stored("Etena")));
        assertThat(stored("Etena")).isLessThan(RECORDS);
        supervisor.post(page + "/undo").then().statusCode(303);
        await(page, "Undone");
        assertThat(stored("Etena")).isZero();
    }
}
