package org.fitxa.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Spare;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The index as a disposable copy. CrashIT damages and rebuilds it. */
@Tag("own-server")
class IndexIT {
    private static final String CASERIO = "caserio sombra";

    private final Server server = Spare.get().server();

    private List<Path> files() throws IOException {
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
    void aChangeInBulkIsShownThoughNoSaveFollowsIt() {
        int title = server.create(mrk(Records.BOOK, "245 00$aBakarkakoa"));
        server.awaitIndex();

        server.sql("with changed as (update record set marc = replace(marc::text, 'Bakarkakoa', 'Multzokoa')::json"
                + " where kind = 'bibs' and id = " + title + " returning id)"
                + " insert into change_feed (bib) select id from changed, generate_series(1, 200) returning bib");

        Patience.until("the changed title", () -> server.found("multzokoa").equals(List.of(title)));
        assertThat(server.found("bakarkakoa")).isEmpty();
    }

    @Test
    void aDeletedFolderIsBuiltAgainWhileTheServerRuns() throws IOException {
        for (Path file : files()) {
            Files.deleteIfExists(file);
        }
        Patience.until("a new index", () -> Files.exists(server.data().resolve("index/facets/write.lock")));
        server.awaitEveryTitleIndexed();

        assertThat(server.found(CASERIO)).containsExactly(2);
    }
}
