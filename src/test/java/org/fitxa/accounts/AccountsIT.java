package org.fitxa.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.junit.jupiter.api.Test;

class AccountsIT {
    private static final String NEW_PASSWORD = "hiru hitz luze ñ";

    private final Server server = Server.demo();
    private final Session admin = Session.of(server, "admin", "demo");
    private final String login = Session.newUser(Role.CATALOGUER);
    private final Session user = Session.of(server, login, "demo");
    private final String page = pageOf(login);

    private String pageOf(String someone) {
        return "/staff/admin/users/"
                + server.sql("select id from account where login = '" + someone + "'")
                        .get(0);
    }

    private String makeToken(String name) {
        return Pattern.compile("fitxa_[\\w-]{43}")
                .matcher(user.post("/staff/account/tokens", "name", name).asString())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private int status(String token, String path) {
        return server.patron()
                .header("Authorization", "Bearer " + token)
                .get(path)
                .statusCode();
    }

    private int status(String token) {
        return status(token, "/api/v1/bibs/1/versions");
    }

    private List<String> events() {
        return server.sql("select kind from security_event where '" + login + "' in (subject, actor) order by id");
    }

    private static void assertRefused(Response reply, String words) {
        assertThat(reply.statusCode()).isBetween(400, 499);
        assertThat(reply.asString()).contains(words);
    }

    @Test
    void changingThePasswordEndsTheOtherLogins() {
        Session elsewhere = Session.of(server, login, "demo");
        String token = makeToken("script");
        server.as(login).get("/api/v1/bibs/1").then().statusCode(200);
        String path = "/staff/account/password";
        assertRefused(
                user.post(path, "current", "wrong", "password", NEW_PASSWORD, "again", NEW_PASSWORD),
                "current password is wrong");
        assertRefused(user.post(path, "current", "demo", "password", NEW_PASSWORD, "again", "other"), "differ");
        assertRefused(user.post(path, "current", "demo", "password", "short", "again", "short"), "between 10 and 200");
        assertRefused(user.post(path), "href=\"/staff/account?lang=es\"");
        assertThat(elsewhere.isLoggedIn()).isTrue();

        user.post(path, "current", "demo", "password", NEW_PASSWORD, "again", NEW_PASSWORD)
                .then()
                .statusCode(303);
        assertThat(user.isLoggedIn()).isTrue();
        assertThat(elsewhere.isLoggedIn()).isFalse();
        assertThat(status(token)).isEqualTo(200);
        server.as(login).get("/api/v1/bibs/1").then().statusCode(401);
        elsewhere.logIn(login, NEW_PASSWORD).then().statusCode(303);
        assertThat(events()).containsSubsequence("LOGIN", "TOKEN_MADE", "LOGIN_FAILED", "PASSWORD_CHANGED", "LOGIN");
    }

    @Test
    void aResetEndsLoginsAndTokens() {
        String token = makeToken("script");
        admin.post(page + "/password", "password", NEW_PASSWORD, "again", NEW_PASSWORD)
                .then()
                .statusCode(303);
        assertThat(user.isLoggedIn()).isFalse();
        assertThat(status(token)).isEqualTo(401);
        user.logIn(login, NEW_PASSWORD).then().statusCode(303);
    }

    @Test
    void disablingClosesEveryWayInAndEnablingRevivesNone() {
        String token = makeToken("script");
        server.as(login).get("/api/v1/bibs/1").then().statusCode(200);
        admin.post(page + "/disable").then().statusCode(303);
        assertThat(user.isLoggedIn()).isFalse();
        server.as(login).get("/api/v1/bibs/1").then().statusCode(401);
        new Session(server).logIn(login, "demo").then().statusCode(401);

        admin.post(page + "/enable").then().statusCode(303);
        assertThat(user.isLoggedIn()).isFalse();
        assertThat(status(token)).isEqualTo(401);
        user.logIn(login, "demo").then().statusCode(303);
        assertThat(events()).containsSubsequence("USER_DISABLED", "LOGIN_DISABLED", "USER_ENABLED", "LOGIN");
    }

    @Test
    void aTokenHasItsOwnersPresentRightsUntilItEnds() {
        String token = makeToken("script");
        String expiring = makeToken("expiring");
        assertRefused(user.post("/staff/account/tokens", "name", "script"), "already have");
        assertThat(user.get("/staff/account").asString()).contains("script").doesNotContain(token);
        assertThat(server.sql("select api_token::text from api_token")).noneMatch(row -> row.contains(token));
        assertThat(status(token, "/staff")).isEqualTo(303);
        assertThat(status(token, "/api/v1/libraries")).isEqualTo(403);
        admin.post(page, "name", "Proba", "role", "administrator", "library", "B0116", "trusted", "true")
                .then()
                .statusCode(303);
        assertThat(status(token, "/api/v1/libraries")).isEqualTo(200);
        assertThat(server.sql("select library || trusted from account where login = '" + login + "'"))
                .containsExactly("B0116true");

        server.sql("update api_token set expires_at = now() where token_hash = '" + Tokens.hash(expiring) + "'");
        assertThat(status(expiring)).isEqualTo(401);
        String revoke = "/staff/account/tokens/"
                + server.sql("select id from api_token where used_at is not null and token_hash = '"
                                + Tokens.hash(token) + "'")
                        .get(0)
                + "/revoke";
        admin.post(revoke).then().statusCode(404);
        user.post(revoke).then().statusCode(303);
        assertThat(status(token)).isEqualTo(401);
        assertThat(events()).containsSubsequence("NO_RIGHT", "USER_CHANGED", "TOKEN_REVOKED");
    }

    @Test
    void theLanguageFollowsTheUserToAnotherBrowser() {
        user.post("/staff/account/language", "language", "es");
        assertThat(Session.of(server, login, "demo").get("/staff/account").asString())
                .contains("Mi cuenta");
        user.post("/staff/account/language", "language", "");
        assertThat(Session.of(server, login, "demo").get("/staff/account").asString())
                .contains("My account");
    }

    @Test
    void administratorsCannotShutThemselvesOut() {
        String own = pageOf("admin");
        assertRefused(admin.post(own + "/disable"), "your own role");
        assertRefused(admin.post(own, "name", "Iker", "role", "cataloguer", "library", "A0001"), "your own role");
        assertThat(server.sql("select role || disabled from account where login = 'admin'"))
                .containsExactly("ADMINISTRATORfalse");
    }

    @Test
    void aRefusedFormKeepsWhatWasTypedAsText() {
        Response reply = admin.post(
                "/staff/admin/users/new",
                "login",
                login.toUpperCase(Locale.ROOT),
                "name",
                "<b>Ane</b>",
                "role",
                "supervisor",
                "library",
                "G0251",
                "password",
                NEW_PASSWORD,
                "again",
                NEW_PASSWORD);
        assertRefused(reply, "There is already a user");
        assertThat(reply.asString()).contains("&lt;b&gt;Ane").doesNotContain("<b>", NEW_PASSWORD);
        assertRefused(admin.post(page, "name", "A\0ne", "role", "cataloguer", "library", "G0251"), "cannot be read");
        assertRefused(admin.post(page, "name", "Ane", "role", "cataloguer", "library", "Z\0"), "There is no library");
        for (String list : List.of("/staff/admin", "/staff/admin/libraries", "/staff/admin/log")) {
            assertThat(admin.request()
                            .queryParam("q", "%'\0\\")
                            .queryParam("page", 99)
                            .get(list)
                            .asString())
                    .contains("Nothing matches");
        }
    }
}
