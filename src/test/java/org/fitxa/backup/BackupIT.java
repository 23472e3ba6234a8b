package org.fitxa.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.backup.Scratch.FIRST_RELEASE;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.mrk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The first release's backup is restored and served, backed up while it is written to, and replaced by that backup. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BackupIT {
    /** In that backup: saved, changed, and returned by the supervisor. */
    private static final int RETURNED = 171;

    private static final String AWKWARD = """
            insert into library values ('ZZ', E'\\\\.\\n\\\\.\\n\\t\\\\N\\r''); drop table record; -- ñ 𝄞'), ('\\N', '');
            insert into transfer_part select min(id), 99, (select decode(string_agg(lpad(to_hex(b), 2, '0'), ''), 'hex')
                from generate_series(0, 255) b) from transfer;
            insert into source_answer (source, account, question, reusable, total, next, asked_at)
                select min(id), 1, '', false, 1, 0, '2999-01-01 00:00:00.000001+02' from source;
            insert into source_record (answer, marc) select min(id), E'{"a":\\n"\\\\u0000"}' from source_answer;
            insert into job (kind, subject, arguments, total, position, due_at)
                values ('propagation', 'Waits', ' 1 ', 1, '4000000000', 'infinity')""";

    private Scratch first;
    private Scratch second;
    private List<String> atTheSnapshot;
    private List<String> restored;
    private final List<Integer> savedMeanwhile = new ArrayList<>();
    private List<Object> seenAtFirst;
    private Session supervisor;
    private Server server;

    @BeforeAll
    void goRound() {
        first = Scratch.of(FIRST_RELEASE);
        server = new Server(first.data, first.environment());
        Patience.until("the index", () -> server.found("ñabardurak").contains(RETURNED));
        supervisor = Session.of(server, "supervisor", "demo");
        seenAtFirst = seen();
        server.create(mrk(BOOK, "245 00$aAurretik gordea"));
        first.sql(AWKWARD);
        first.afterTable = table -> {
            if (table.equals("account") || table.equals("record")) {
                savedMeanwhile.add(server.create(mrk(BOOK, "245 00$aBitartean gordea")));
            }
        };
        atTheSnapshot = first.contents();
        Path archive = first.backUp();
        Patience.until("the index", () -> server.found("bitartean").size() == 2);

        second = Scratch.of(archive);
        restored = second.contents();
        // The server keeps its index, which is of the same cluster and ahead of the backup.
        first.replaceWith(second);
        Patience.until("the index to be refused", () -> server.log().contains("is being built again"));
        Patience.until(
                "the new index",
                () -> Boolean.TRUE.equals(server.patron().get("/api/v1/index").path("whole")));
    }

    @AfterAll
    void stop() {
        server.close();
    }

    private List<Object> seen() {
        return List.of(
                server.stored("bibs", RETURNED),
                server.as("supervisor")
                        .get("/api/v1/bibs/{id}/versions", RETURNED)
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString(),
                server.as("supervisor")
                        .accept("text/x-mrk")
                        .get("/api/v1/bibs/{id}/versions/1", RETURNED)
                        .asString(),
                supervisorsPage("/staff/history/bibs/" + RETURNED).contains("Argitalpen-datuak falta dira"),
                server.as("cataloguer2").get("/api/v1/holdings/1").statusCode());
    }

    private String supervisorsPage(String path) {
        return server.patron()
                .header("Cookie", supervisor.cookies())
                .get(path)
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    @Test
    void theFirstReleasesBackupOpensWithItsLoginsAndHistory() {
        assertThat(((MarcRecord) seenAtFirst.get(0)).first("245", 'a')).hasValue("Gordailuko ñabardurak");
        assertThat((String) seenAtFirst.get(2)).contains("Gordailuko zirriborroa");
        assertThat(seenAtFirst).endsWith(true, 200);
        assertThat(first.warnings).isEmpty();
        assertThat(atTheSnapshot)
                .anyMatch(row -> row.matches("source .*Auzokoa.*"))
                .anyMatch(row -> row.matches("transfer .*erosketak.mrk.*"))
                .anyMatch(row -> row.matches("api_token .*Proba.*"));
    }

    @Test
    void everyTableAndSequenceIsAsAtTheSnapshotButForWhatBelongsToItsCluster() {
        Set<String> lost = new TreeSet<>(atTheSnapshot);
        restored.forEach(lost::remove);

        assertThat(savedMeanwhile).hasSize(2);
        assertThat(lost)
                .map(row -> row.replaceFirst("(?s)[\\d,].*", ""))
                .containsExactly("change_feed (", "installation (identity", "job (");
        assertThat(restored).hasSize(atTheSnapshot.size() - 1).hasSizeGreaterThan(1000);
        assertThat(second.warnings).isEmpty();
    }

    @Test
    void loginsSessionsAndHistoryAreAsBefore() {
        assertThat(seen()).isEqualTo(seenAtFirst);
        assertThat(Session.of(server, "admin", "demo").isLoggedIn()).isTrue();
    }

    @Test
    void theStaleIndexGivesWayToAWholeOneThatFollowsNewSaves() {

        Patience.until(
                "the titles saved after the snapshot to go",
                () -> server.found("bitartean").isEmpty()
                        && server.found("aurretik gordea").size() == 1);
        List<String> titles =
                first.sql("select id from record where kind = 'bibs' and not deleted and state <> 'draft'");
        assertThat(server.patron().get("/api/v1/search").<Integer>path("total")).isEqualTo(titles.size());

        int next = server.create(mrk(BOOK, "245 00$aGeroago gordea"));
        assertThat(next).isEqualTo(savedMeanwhile.get(0));
        Patience.until("the new title", () -> server.found("geroago gordea").contains(next));
    }

    @Test
    void aJobThatWaitedForATransactionOfTheOldClusterFinishes() {
        assertThat(first.sql("update job set due_at = now() where subject = 'Waits' returning position"))
                .containsExactly("");
        Patience.until(
                "the job",
                () -> first.sql("select state from job where subject = 'Waits'").contains("done"));
    }

    @Test
    void noOtherTableHoldsTransactionNumbers() {
        assertThat(first.sql("select distinct table_name from information_schema.columns where table_schema = 'public'"
                        + " and udt_name ~ '^_?(xid8?|tid|oid|pg_snapshot|txid_snapshot|pg_lsn)$'"))
                .containsExactlyInAnyOrderElementsOf(ClusterState.TABLES);
    }
}
