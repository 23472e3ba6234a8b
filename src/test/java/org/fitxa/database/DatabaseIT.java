package org.fitxa.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.mrk;

import java.util.Base64;
import java.util.Map;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Pair;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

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

    @Test
    void serversAndCommandsUseAnExternalServer() {
        Pair pair = Pair.get();
        Jar.Result added = Jar.run(
                pair.database(),
                "pasahitz luzea ñ\n",
                "add-user",
                "miren",
                "--library",
                "X3",
                "--library-name",
                "Auzoa");

        assertThat(added.status()).as(added.err()).isZero();
        pair.one()
                .patron()
                .header(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString("miren:pasahitz luzea ñ".getBytes(UTF_8)))
                .contentType("text/x-mrk")
                .body(mrk(BOOK, "245 00$aKanpoan").getBytes(UTF_8))
                .post("/api/v1/bibs")
                .then()
                .statusCode(201);
        assertThat(pair.one().data().toFile().list()).containsExactly("index");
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
