package org.fitxa.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The index as a disposable copy. */
@Tag("own-server")
class IndexIT {
    private static final String CASERIO = "caserio sombra";

    @AutoClose
    private static final Server server = new Server(Map.of(), "--demo");

    private static int everything() {
        return server.patron().get("/api/v1/search").path("total");
    }

    private static void awaitWhole() {
        int titles = Integer.parseInt(
                server.sql("select count(*) from record where kind = 'bibs' and not deleted and state <> 'draft'")
                        .get(0));
        Patience.until(
                "the index to be whole",
                () -> everything() == titles
                        && server.patron().get("/api/v1/index").<Boolean>path("whole"));
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(server.data().resolve("index"))) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void aTransactionThatCommitsLateIsNotSkipped() throws SQLException {
        int late = server.create(mrk(Records.BOOK, "245 00$aGoiztiarra"));
        server.awaitIndex();
        try (Connection connection = server.database().connect();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute(
                    "update record set marc = replace(marc::text, 'Goiztiarra', 'Berantiarra')::json where kind = 'bibs' and id = "
                            + late);
            statement.execute("insert into change_feed (bib) values (" + late + ")");
            // Later transactions commit, and the index passes them.
            server.awaitIndex();
            server.awaitIndex();
            assertThat(server.found("berantiarra")).isEmpty();
            connection.commit();
        }
        server.awaitIndex();

        assertThat(server.found("berantiarra")).containsExactly(late);
        assertThat(server.found("goiztiarra")).isEmpty();
    }

    @Test
    void aDeletedFolderIsBuiltAgainWhileTheServerRuns() throws IOException {
        for (Path file : files()) {
            Files.deleteIfExists(file);
        }
        Patience.until("a new index", () -> Files.exists(server.data().resolve("index/facets/write.lock")));
        awaitWhole();

        assertThat(server.found(CASERIO)).containsExactly(2);
    }

    @Test
    void damagedFilesAreBuiltAgainAtTheNextStart() throws IOException {
        awaitWhole();
        server.close();
        Path largest = files().stream()
                .max(Comparator.comparingLong(file -> file.toFile().length()))
                .orElseThrow();
        byte[] bytes = Files.readAllBytes(largest);
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 100, (byte) 7);
        Files.write(largest, bytes);
        server.start();
        awaitWhole();

        assertThat(server.log()).contains("is being built again");
        assertThat(server.found(CASERIO)).containsExactly(2);
    }

    @Test
    void anOrdinaryRebuildKeepsServingAndShowsItsProgress() {
        server.sql(
                "insert into record select kind, n, version, state, deleted, replace(marc::text, 'sombra', 'copia')::json, saved_at, saved_by, reason,"
                        + " created_by, null, module, title, title_key, title_words from record, generate_series(900001, 904000) n where kind = 'bibs' and id = 2");
        Session.of(server, "admin", "demo").post("/staff/search/rebuild").then().statusCode(303);

        Set<Integer> progress = new HashSet<>();
        Patience.until("the rebuild", () -> {
            assertThat(server.found(CASERIO)).containsExactly(2);
            progress.add(server.patron().get("/api/v1/index").path("done"));
            return server.patron().get("/api/v1/search?q=copia caserio").<Integer>path("total") == 4000;
        });
        assertThat(progress).anyMatch(done -> done > 0);
    }
}
