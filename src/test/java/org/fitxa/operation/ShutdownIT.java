package org.fitxa.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** SIGTERM, while a save and a job's step both wait for the database. */
@Tag("own-server")
class ShutdownIT {
    private static Connection locking(Server server, String table) throws SQLException {
        Connection connection = server.database().connect();
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("lock table " + table);
        }
        return connection;
    }

    private static void awaitWaiter(Server server, String table) {
        Patience.until(
                "a wait for " + table,
                () -> !server.sql("select pid from pg_locks where not granted and relation = '" + table + "'::regclass")
                        .isEmpty());
    }

    private static int status(Server server, String path) {
        return server.patron().get(path).statusCode();
    }

    /** Returns when the server is no longer ready, but still serves. */
    private static CompletableFuture<Void> beginToStop(Server server) {
        CompletableFuture<Void> stopped = CompletableFuture.runAsync(server::close, work -> new Thread(work).start());
        Patience.until("readiness to fail", () -> status(server, "/q/health/ready") == 503);
        assertThat(status(server, "/q/health/live")).isEqualTo(200);
        assertThat(status(server, "/login")).isEqualTo(200);
        return stopped;
    }

    private static boolean listens(Server server) {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url("/")).getPort())) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }

    @Test
    void readinessFailsThenRequestsEndThenTheJobsStepAndThenTheDatabase() throws SQLException {
        Map<String, String> settings = new HashMap<>();
        try (Server server = new Server(settings, "--demo")) {
            server.awaitIndex();
            Patience.until(
                    "the demo's jobs",
                    () -> server.sql("select 1 from job where state = 'running'")
                            .isEmpty());
            CompletableFuture<Void> stopped;
            int saved;
            try (Connection step = locking(server, "job_item");
                    Connection save = locking(server, "review")) {
                server.sql("insert into job (kind, subject, arguments, total) values ('harvest', 'stopped', '', 0)");
                awaitWaiter(server, "job_item");
                CompletableFuture<Integer> saving = CompletableFuture.supplyAsync(
                        () -> server.create(Records.mrk(Records.BOOK, "245 00$aAzkenengoa")));
                awaitWaiter(server, "review");

                stopped = beginToStop(server);
                save.rollback();
                saved = saving.join();
                Patience.until("the port to close", () -> !listens(server));
                step.rollback();
            }
            stopped.join();

            assertThat(server.log()).contains("Fitxa is stopping").doesNotContain("WARN", "ERROR");
            assertThat(server.data().resolve("postgres/cluster/postmaster.pid")).doesNotExist();

            settings.put("FITXA_STOP_DELAY", "3");
            server.start();
            assertThat(server.found("azkenengoa")).containsExactly(saved);
            Patience.until(
                    "the job to go on",
                    () -> server.sql("select state from job where subject = 'stopped'")
                            .contains("done"));
            beginToStop(server).join();
            assertThat(server.log()).doesNotContain("WARN", "ERROR");
        }
    }
}
