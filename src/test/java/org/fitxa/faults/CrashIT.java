package org.fitxa.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.authority.AuthorityFile;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.fitxa.testing.Spare;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** kill -9 with saves, an import, a rename and a rebuild of the index all under way. */
@Tag("own-server")
class CrashIT {
    private static Renaming renaming;
    private static int oldest;

    private final Server server = Spare.get().server();
    private final AuthorityFile auto = new AuthorityFile(server);

    @BeforeAll
    static void loadTitles() {
        Server server = Spare.get().server();
        oldest = server.create(mrk(Records.BOOK, "245 00$aZaharrena"));
        renaming = new Renaming(server, "baqspa");
        // With these a rebuild has more than two steps.
        new Import(server, Import.RECORDS).run().assertEndsWithEachRecordOnce(server);
    }

    private ProcessHandle postgres() {
        return ProcessHandle.of(Long.parseLong(server.postmaster().get(0))).orElseThrow();
    }

    private void awaitService() {
        Patience.until(
                "the database to come back",
                () -> server.patron().get("/api/v1/bibs/" + oldest).statusCode() == 200);
    }

    @Test
    void theServer() {
        crashDuring("import", server::kill, server::start);

        assertThat(server.log()).doesNotContain("is being built again");
    }

    @Test
    void theEmbeddedDatabaseUnderARunningServer() {
        ProcessHandle postgres = postgres();
        int logged = server.log().length();

        crashDuring("propagation", postgres::destroyForcibly, () -> {
            Patience.until("a restart", () -> server.log().substring(logged).contains("The database is back"));
            awaitService();
        });

        assertThat(postgres().pid()).isNotEqualTo(postgres.pid());
        assertThat(server.log().substring(logged))
                .contains("PostgreSQL had stopped, and was started again")
                .doesNotContain("\tat ", "is being built again");
    }

    @Test
    void bothAtOnceWithDamageToTheIndex() {
        crashDuring(
                "import",
                () -> {
                    List<ProcessHandle> all = Stream.concat(
                                    Stream.of(postgres()), postgres().descendants())
                            .toList();
                    server.kill();
                    all.forEach(ProcessHandle::destroyForcibly);
                    Patience.until(
                            "PostgreSQL to die",
                            () -> all.stream()
                                    .allMatch(each -> each.info().command().isEmpty()));
                },
                () -> {
                    damageIndex();
                    server.start();
                });

        assertThat(server.log()).contains("is being built again");
    }

    private void damageIndex() {
        for (File file : server.data().resolve("index/titles").toFile().listFiles(each -> each.length() > 2_000)) {
            try (RandomAccessFile open = new RandomAccessFile(file, "rw")) {
                open.seek(file.length() / 2);
                open.writeBytes("damage".repeat(20));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The job of the kind {@code midStep} has a batch written and not committed, and the other waits for its turn. */
    private void crashDuring(String midStep, Runnable kill, Runnable recover) {
        Import file = new Import(server, Import.RECORDS);
        Session admin = Session.of(server, "admin", "demo");
        String note = AuthorityFile.fresh();
        // The feed knows nothing of this word, so only a rebuild that reaches its end finds it.
        String unfed = AuthorityFile.fresh();
        try (Pace pace = new Pace(server)) {
            file.run();
            renaming.rename();
            pace.awaitSetAside(2);
            server.awaitIndex();
            server.sql(
                    "update record set marc = replace(marc::text, 'Zaharrena', 'Zaharrena %s')::json where kind = 'bibs' and id = %d"
                            .formatted(unfed, oldest));
            pace.letOn(midStep);
            pace.awaitMidStep(1);
            pace.letOn(midStep.equals("import") ? "propagation" : "import");
            auto.edit("bibs", renaming.last(), text -> text + "=500  \\\\$a" + note + "\n")
                    .then()
                    .statusCode(200);

            try (Saves saves = new Saves(server)) {
                Hold rebuild = halfRebuilt(admin);
                try (rebuild) {
                    assertThat(server.found("zaharrena")).contains(oldest);
                    assertThat(server.found(unfed)).isEmpty();
                    assertThat(file.stored()).isBetween(1, Import.RECORDS - 1);
                    renaming.assertHalfDone();
                    saves.awaitMore();
                    kill.run();
                }
                pace.release();
                recover.run();
                saves.awaitMore();
                saves.assertKeptOnce();
            }
            file.assertEndsWithEachRecordOnce(server);
            renaming.assertEndsWithEachTitleChangedOnce();
        }
        assertThat(auto.headings(renaming.last())).contains("500 ##$a" + note);
        assertThat(admin.isLoggedIn()).isTrue();
        Patience.until("the rebuild", () -> server.found(unfed).equals(List.of(oldest)));
        server.awaitEveryTitleIndexed();
    }

    /** Each step of the index begins by reading this table, so the lock lets it take one step at a time. */
    private Hold halfRebuilt(Session admin) {
        Hold hold = new Hold(server, "begin; lock table installation");
        hold.awaitWaiting(1);
        admin.post("/staff/search/rebuild").then().statusCode(303);
        Patience.until("a step of the rebuild", () -> {
            hold.run("commit; begin; lock table installation");
            hold.awaitWaiting(1);
            return server.patron().get("/api/v1/index").<Integer>path("done") > 0;
        });
        return hold;
    }

    /** A PostgreSQL that loses one process drops every session and recovers by itself. */
    @Test
    void transactionNumbersThatAreGivenOutAgainHideNoSave() throws IOException {
        server.awaitEveryTitleIndexed();
        int logged = server.log().length();
        long writer = Long.parseLong(server.sql("select pid from pg_stat_activity where backend_type = 'walwriter'")
                .get(0));
        String next = "select pg_snapshot_xmax(pg_current_snapshot())";
        long before;
        try {
            // These transactions then end without a trace on the disk.
            new ProcessBuilder("sh", "-c", "kill -STOP " + writer)
                    .start()
                    .onExit()
                    .join();
            server.sql("begin; select pg_current_xact_id(); rollback;".repeat(100));
            before = Long.parseLong(server.sql(next).get(0));
            String now = server.sql("select clock_timestamp()").get(0);
            Patience.until(
                    "the index to look",
                    () -> !server.sql(
                                    "select pid from pg_stat_activity where query = 'COMMIT' and pid <> pg_backend_pid()"
                                            + " and query_start > timestamptz '" + now + "' + interval '300 ms'")
                            .isEmpty());
        } finally {
            ProcessHandle.of(writer).orElseThrow().destroyForcibly();
        }
        Patience.until("recovery", () -> hasRecoveredFrom(writer));
        awaitService();
        long after = Long.parseLong(server.sql(next).get(0));
        server.awaitIndex();

        assertThat(server.log().substring(logged)).doesNotContain("is being built again");
        Assumptions.assumeTrue(after < before, "Another process wrote the log out first");
    }

    private boolean hasRecoveredFrom(long writer) {
        try (Connection connection = server.database().connect()) {
            return !Server.sql(
                            connection,
                            "select 1 from pg_stat_activity where backend_type = 'walwriter' and pid <> " + writer)
                    .isEmpty();
        } catch (SQLException | AssertionError recovering) {
            return false;
        }
    }
}
