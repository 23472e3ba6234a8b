package org.fitxa.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessIT {
    private final Server server = Server.demo();
    private final String token = server.patron().get("/login").cookie("fitxa-csrf");

    private RequestSpecification form() {
        return server.patron().cookie("fitxa-csrf", token).formParam("csrf", token);
    }

    private Response logIn(String login, String password, String next) {
        return form().formParams("login", login, "password", password, "next", next)
                .post("/login");
    }

    private String cookie() {
        return logIn("cataloguer", "demo", "/staff").cookie("fitxa-login");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/", "/login", "/records/1", "/staff", "/nothing", "/api/v1/bibs/1", "/assets/css/base.css"})
    void everyReplyHasAStrictPolicy(String path) {
        server.patron()
                .get(path)
                .then()
                .header("Content-Security-Policy", startsWith("default-src 'none'"))
                .header("Content-Security-Policy", not(containsString("unsafe")))
                .header("X-Content-Type-Options", "nosniff");
    }

    @Test
    void staffPagesLeadToTheLoginAndBack() {
        server.patron()
                .get("/staff/bibs/1")
                .then()
                .statusCode(303)
                .header("Location", "/login?next=%2Fstaff%2Fbibs%2F1");

        Response reply = logIn(" Cataloguer", "demo", "/staff/bibs/1");

        reply.then().statusCode(303).header("Location", "/staff/bibs/1");
        assertThat(reply.detailedCookie("fitxa-login").isHttpOnly()).isTrue();
        server.patron().cookies(reply.cookies()).get("/staff/bibs/1").then().statusCode(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "//elsewhere.example",
                "https://elsewhere.example/staff",
                "/staff\r\nX: y",
                "/staff/\\elsewhere.example"
            })
    void theLoginLeadsNowhereElse(String next) {
        logIn("cataloguer", "demo", next).then().header("Location", "/staff");
    }

    @Test
    void aWriteNeedsTheTokenAndThisSite() {
        String login = cookie();

        server.patron()
                .cookies("fitxa-login", login, "fitxa-csrf", token)
                .post("/logout")
                .then()
                .statusCode(403);
        server.patron()
                .cookies("fitxa-login", login, "fitxa-csrf", token)
                .formParam("csrf", "other")
                .post("/logout")
                .then()
                .statusCode(403);
        form().cookie("fitxa-login", login)
                .header("Sec-Fetch-Site", "same-site")
                .post("/logout")
                .then()
                .statusCode(403);
        server.patron().cookie("fitxa-login", login).get("/staff").then().statusCode(200);
        form().cookie("fitxa-login", login).post("/logout").then().statusCode(303);
        server.patron().cookie("fitxa-login", login).get("/staff").then().statusCode(303);
    }

    @Test
    void theApiNeverTakesTheCookie() {
        server.patron()
                .cookie("fitxa-login", cookie())
                .get("/api/v1/bibs/1/versions")
                .then()
                .statusCode(401)
                .header("WWW-Authenticate", startsWith("Basic"));
        server.patron()
                .auth()
                .preemptive()
                .basic("cataloguer", "wrong")
                .get("/api/v1/bibs/1")
                .then()
                .statusCode(401);
    }

    @Test
    void guessingIsSlowed() {
        for (int i = 0; i < 10; i++) {
            logIn("guesser", "guess" + i, "/staff").then().statusCode(401);
        }
        logIn("guesser", "again", "/staff").then().statusCode(429).header("Retry-After", "60");
    }

    @Test
    void theDatabaseHoldsNoPasswordAndNoCookie() {
        String cookie = cookie();

        assertThat(server.sql("select password_hash from account"))
                .doesNotHaveDuplicates()
                .allMatch(hash -> hash.startsWith("$2a$10$"));
        assertThat(server.sql("select token_hash from login")).isNotEmpty().doesNotContain(cookie);
    }
}
