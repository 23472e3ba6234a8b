package org.fitxa.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.List;
import java.util.regex.Pattern;
import org.fitxa.testing.Pair;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.fitxa.testing.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A new installation of two servers on one database. */
@Tag("own-server")
class FirstStartIT {
    private static final String PASSWORD = "lehen pasahitza";

    private static String link(Server server) {
        return Pattern.compile("/setup\\?code=[\\w-]+")
                .matcher(server.log())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private static Response complete(Session session, String link, String login) {
        return session.post(
                link,
                "login",
                login,
                "name",
                "Ane",
                "password",
                PASSWORD,
                "again",
                PASSWORD,
                "library",
                "X1",
                "libraryName",
                "Herria");
    }

    private static int attempt(Server server, String address, String password) {
        return server.patron()
                .header("X-Forwarded-For", address)
                .auth()
                .preemptive()
                .basic("ane", password)
                .get("/api/v1/libraries")
                .statusCode();
    }

    @Test
    void oneLinkMakesOneAdministratorAndBothServersCountGuesses() {
        Server one = Pair.get().one();
        Server other = Pair.get().other();
        try (Window window = new Window(one, "eu")) {
            assertThat(one.log() + other.log()).contains("no users yet");
            Session stranger = new Session(other);
            assertThat(stranger.get("/login").asString()).contains("no administrator yet");
            complete(stranger, "/setup?code=guess", "eve").then().statusCode(403);
            complete(stranger, link(other), "not a login").then().statusCode(422);

            window.go(link(one));
            window.await("input[name=login]:focus");
            assertThat(window.barriers()).isEmpty();
            window.photograph("admin-setup");
            window.type("ane{Tab}Ane{Tab}" + PASSWORD + "{Tab}" + PASSWORD + "{Tab}X2{Tab}Herria{Enter}");
            window.await(".done");
            assertThat(window.at("#results tbody tr").allInnerTexts()).anyMatch(row -> row.contains("X2"));
            complete(stranger, link(one), "eve").then().statusCode(404);
            complete(stranger, link(other), "eve").then().statusCode(404);

            for (int i = 0; i < 10; i++) {
                assertThat(attempt(i % 2 == 0 ? one : other, "127.0.0.1", "guess " + i))
                        .isEqualTo(401);
            }
            assertThat(List.of(one, other)).allMatch(server -> attempt(server, "127.0.0.1", PASSWORD) == 429);
            assertThat(attempt(one, "192.0.2.2", PASSWORD)).isEqualTo(200);
            assertThat(attempt(other, "192.0.2.2", PASSWORD))
                    .as("where no proxy is trusted")
                    .isEqualTo(429);
            assertThat(other.log())
                    .contains("security event=throttled address=127.0.0.1 by= subject=ane")
                    .doesNotContain("guess");
        }
    }
}
