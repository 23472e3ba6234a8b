package org.fitxa.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fitxa.testing.Records.mrk;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fitxa.authority.AuthorityFile;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.fitxa.testing.SmallDisk;
import org.fitxa.testing.Spare;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Disks that fill, and then have room again. */
@Tag("own-server")
@SuppressWarnings("try")
class FullDiskIT {
    private static final String FULL = "disk is full";

    private final Spare spare = Spare.get();
    private final Server server = spare.server();
    private final Session supervisor = Session.of(server, "supervisor", "demo");
    private final Random random = new Random(3);

    /** Text that does not compress. */
    private String noise() {
        return random.ints(8_000, 'a', 'z' + 1)
                .mapToObj(letter -> letter == 'z' ? " " : Character.toString(letter))
                .collect(Collectors.joining());
    }

    private static void assertFull(Response reply, int status) {
        assertThat(reply.statusCode()).as(reply.asString()).isEqualTo(status);
        assertThat(reply.asString()).contains(FULL);
    }

    @Test
    void theDatabasesDisk() throws IOException {
        spare.database().assumeMounted();
        int logged = server.log().length();
        String word = AuthorityFile.fresh();
        int earlier = server.create(mrk(Records.BOOK, "245 00$a" + word));
        Import file = new Import(server, 600);
        byte[] large = new byte[1 << 20];
        random.nextBytes(large);
        int upload = Import.begin(supervisor, large);
        server.awaitIndex();
        // The tables are left no slack, and the write-ahead log a whole file, so that they run out first.
        server.sql("vacuum full record, job, job_item, transfer_part");
        server.sql("select pg_switch_wal(); checkpoint");
        List<Integer> acknowledged = new ArrayList<>(List.of(earlier));
        String export;
        try (Hold hold = new Hold(server, "begin; lock table job_item")) {
            export = supervisor
                    .post("/staff/export", "kind", "bibs", "format", "mrk")
                    .header("Location");
            hold.awaitWaiting(1);
            file.run();
            try (SmallDisk.Filling filling = spare.database().fill()) {
                hold.run("rollback");
                Patience.until("a save to be refused", () -> {
                    Response reply = server.sending(
                                    "cataloguer", mrk(Records.BOOK, "245 00$a" + word, "500 \\\\$a" + noise()))
                            .post("/api/v1/bibs");
                    if (reply.statusCode() == 201) {
                        acknowledged.add(reply.path("id"));
                        return false;
                    }
                    assertFull(reply, 507);
                    return true;
                });
                assertFull(Import.send(supervisor, upload, large), 507);
                Import.await(supervisor, export, FULL);
                assertThat(Import.await(supervisor, file.page(), FULL)).contains(">Running</span>");
                assertThat(server.found(word)).contains(earlier);
                server.patron().get("/q/health/ready").then().statusCode(200);

                assertThatThrownBy(() -> Patience.until("the log to run out", () -> {
                            hold.run("select pg_switch_wal(); select pg_logical_emit_message(true, 'test', '')");
                            return false;
                        }))
                        .hasCauseInstanceOf(SQLException.class);
                Patience.until(
                        "readiness to fail",
                        () -> server.patron().get("/q/health/ready").statusCode() == 503);
                assertFull(supervisor.get("/staff"), 503);
            }
        }
        Patience.until("PostgreSQL to come back", supervisor::isLoggedIn);

        file.assertEndsWithEachRecordOnce(server);
        Import.await(supervisor, export, ">Done</span>");
        assertThat(supervisor.get(export + "/file").asString().lines().filter(line -> line.startsWith("=001")))
                .contains("=001  %08d".formatted(earlier))
                .doesNotHaveDuplicates();
        Import.send(supervisor, upload, large).then().statusCode(204);
        assertThat(server.sql("select id from record where title = '" + word + "'"))
                .map(Integer::valueOf)
                .hasSameElementsAs(acknowledged);
        server.awaitEveryTitleIndexed();
        assertThat(server.log().substring(logged).lines())
                .anyMatch(line -> line.contains("No space left"))
                .hasSizeLessThan(10);
    }

    @Test
    void theDiskOfTheIndexOfUploadsAndOfAnExport() throws IOException {
        String word = AuthorityFile.fresh();
        int earlier = server.create(mrk(Records.BOOK, "245 00$a" + word));
        server.awaitEveryTitleIndexed();
        Session admin = Session.of(server, "admin", "demo");
        Supplier<Response> upload = () -> admin.request()
                .multiPart("csrf", admin.token())
                .multiPart("file", "libraries.csv", ("code,name\nZ1,Berria" + "\n".repeat(200_000)).getBytes(UTF_8))
                .post("/staff/admin/libraries/load");
        int logged = server.log().length();
        List<Integer> meanwhile = new ArrayList<>();

        try (SmallDisk.Filling filling = spare.index().fill()) {
            // A merge that ends may give a little room back.
            Patience.until("the index to run out of room", () -> {
                meanwhile.add(server.create(mrk(Records.BOOK, "245 00$aBitartean", "500 \\\\$a" + noise())));
                return server.patron().get("/api/v1/index").path("full");
            });
            assertThat(server.found(word)).containsExactly(earlier);
            assertThat(supervisor.get("/search?q=" + word).asString()).contains(FULL);
            assertFull(supervisor.post("/staff/export?q=" + word, "format", "mrk"), 409);
            try (SmallDisk.Filling rest = spare.index().fill()) {
                assertFull(upload.get(), 507);
                Jar.Result export = Jar.runInto(
                        spare.index().folder().resolve("export.mrk"), "export", "--to", "mrk", "--data", server.data());
                assertThat(export.status()).isEqualTo(2);
                assertThat(export.err()).contains("No space left").hasLineCount(1);
                Files.delete(export.out());
            }
        }

        server.awaitEveryTitleIndexed();
        int last = meanwhile.get(meanwhile.size() - 1);
        assertThat(server.found(last + ".TITN.")).containsExactly(last);
        assertThat(supervisor.get("/search?q=" + word).asString()).doesNotContain(FULL);
        upload.get().then().statusCode(200);
        assertThat(server.log().substring(logged)).contains(FULL).doesNotContain("is being built again");
    }
}
