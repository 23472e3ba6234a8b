package org.fitxa.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.mrk;

import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("own-server")
class DatabaseIT {
    private final Server server = Server.demo();

    @Test
    void theEmbeddedDatabaseIsDurableAndPrivate() {
        assertThat(server.sql("select name || '=' || setting from pg_settings"))
                .contains(
                        "fsync=on",
                        "synchronous_commit=on",
                        "full_page_writes=on",
                        "listen_addresses=127.0.0.1",
                        "unix_socket_directories=");
        assertThatThrownBy(() -> new DatabaseAddress(server.database().url(), "postgres", "postgres").connect())
                .hasMessageContaining("password authentication failed");
    }

    @ParameterizedTest(name = "PostgreSQL killed too: {0}")
    @ValueSource(booleans = {false, true})
    void everyAcknowledgedSaveOutlivesAKill(boolean databaseToo) {
        Map<Integer, String> acknowledged = new ConcurrentHashMap<>();
        CompletableFuture<Void> saving = CompletableFuture.runAsync(() -> {
            for (int i = 0; ; i++) {
                acknowledged.put(server.create(mrk(BOOK, "245 00$aSave " + i)), "Save " + i);
            }
        });
        Patience.until("some saves", () -> acknowledged.size() >= 15 || saving.isDone());
        ProcessHandle postgres =
                ProcessHandle.of(Long.parseLong(server.postmaster().get(0))).orElseThrow();

        server.kill();
        if (databaseToo) {
            Stream.concat(Stream.of(postgres), postgres.descendants()).toList().forEach(ProcessHandle::destroyForcibly);
        }
        Patience.until("the saves to fail", saving::isDone);
        server.start();

        assertThat(acknowledged)
                .hasSizeGreaterThanOrEqualTo(15)
                .allSatisfy((id, title) ->
                        assertThat(server.stored("bibs", id).first("245", 'a')).hasValue(title));
        assertThat(acknowledged).doesNotContainKey(server.create(mrk(BOOK, "245 00$aAfterwards")));
    }

    @Test
    void usesAnExternalServerWithItsOwnUsersAndProfile() {
        server.sql("create role network login password 'a ${secret}'");
        server.sql("create database network owner network");
        Map<String, String> external = Map.of(
                "FITXA_DB_URL",
                server.database().url().replaceFirst("postgres$", "network"),
                "FITXA_TRUSTED_PROXIES",
                "",
                "FITXA_DB_USER",
                "network",
                "FITXA_DB_PASSWORD",
                "a ${secret}");

        try (Server own = new Server(external, "--profile", "marc21")) {
            Jar.Result added = Jar.run(
                    external, "pasahitz luzea ñ\n", "add-user", "ane", "--library", "X1", "--library-name", "Herria");

            assertThat(added.status()).as(added.err()).isZero();
            assertThat(own.log()).contains("no users yet");
            own.patron()
                    .header(
                            "Authorization",
                            "Basic " + Base64.getEncoder().encodeToString("ane:pasahitz luzea ñ".getBytes(UTF_8)))
                    .contentType("text/x-mrk")
                    .body(mrk(BOOK, "245 00$aKanpoan").getBytes(UTF_8))
                    .post("/api/v1/bibs")
                    .then()
                    .statusCode(201)
                    .header("Location", "/api/v1/bibs/1");
            own.as("cataloguer")
                    .header("X-Forwarded-For", "192.0.2.1")
                    .get("/api/v1/bibs/1")
                    .then()
                    .statusCode(401);
            assertThat(own.log()).contains("event=login_failed address=127.0.0.1");
            assertThat(own.data().toFile().list()).containsExactly("index");
        }
    }

    @Test
    void saysWhyAnExternalServerIsOfNoUse() {
        Jar.Result result = Jar.run(
                Map.of(
                        "FITXA_DB_URL",
                        server.database().url(),
                        "FITXA_DB_USER",
                        "postgres",
                        "FITXA_DB_PASSWORD",
                        "mistyped"),
                "",
                "export",
                "--to",
                "mrk");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .contains("password authentication failed")
                .doesNotContain("mistyped")
                .hasLineCount(1);
    }

    @Test
    void aDemoIsNeverServedBeyondLoopback() {
        Jar.Result result = Jar.run("serve", "--demo", "--host", "0.0.0.0", "--port", 0, "--data", Jar.folder());

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("loopback only");
    }
}
