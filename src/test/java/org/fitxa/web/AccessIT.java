package org.fitxa.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    private int attempt(String address, String login, String password) {
        return form().header("X-Forwarded-For", address)
                .formParams("login", login, "password", password)
                .post("/login")
                .statusCode();
    }

    @Test
    void guessesSentAtOnceAreCountedAndThePauseEnds() throws Exception {
        String login = Session.newUser(Role.CATALOGUER);
        ExecutorService senders = Executors.newFixedThreadPool(15);
        List<Integer> statuses = new ArrayList<>();
        for (Future<Integer> status : senders.invokeAll(
                Collections.<Callable<Integer>>nCopies(15, () -> attempt("192.0.2.10", login, "guess")))) {
            statuses.add(status.get());
        }
        senders.shutdown();
        assertThat(statuses)
                .containsOnly(401, 429)
                .filteredOn(status -> status == 401)
                .hasSize(10);
        assertThat(attempt("192.0.2.10", login, "demo")).isEqualTo(429);
        server.sql("update login_failure set last_at = last_at - interval '61 seconds'");
        assertThat(attempt("192.0.2.10", login, "demo")).isEqualTo(303);
    }

    @Test
    void oneAddressCannotTryLoginAfterLogin() {
        assertThat(attempt("192.0.2.11", "typed.password", "guess")).isEqualTo(401);
        server.sql("update login_failure set failures = failures + 98 where source = '192.0.2.11'");
        assertThat(attempt("192.0.2.11", "second", "guess")).isEqualTo(401);
        assertThat(attempt("192.0.2.11", "third", "guess")).isEqualTo(429);
        assertThat(server.sql("select kind || subject from security_event where address = '192.0.2.11' order by id"))
                .containsExactly("LOGIN_FAILED", "LOGIN_FAILED", "THROTTLED");
    }

    @ParameterizedTest
    @CsvSource({
        "X-Forwarded-Proto,http,false",
        "X-Forwarded-Proto,HTTPS,true",
        "Forwarded,for=192.0.2.1;proto=https,true"
    })
    void cookiesAreHiddenFromScriptsAndSecureBehindHttps(String header, String value, boolean secure) {
        Stream<Response> replies = Stream.of(
                server.patron().header(header, value).get("/login?lang=es"),
                form().header(header, value)
                        .formParams("login", "cataloguer", "password", "demo")
                        .post("/login"));
        assertThat(replies.flatMap(reply -> reply.detailedCookies().asList().stream()))
                .hasSize(3)
                .allMatch(cookie ->
                        cookie.isHttpOnly() && "Lax".equals(cookie.getSameSite()) && cookie.isSecured() == secure);
    }

    @Test
    void theDatabaseHoldsNoPasswordAndNoCookie() {
        String cookie = cookie();

        assertThat(
                        server.sql(
                                "select password_hash from account where login in ('cataloguer', 'cataloguer2', 'supervisor', 'admin')"))
                .hasSize(4)
                .doesNotHaveDuplicates()
                .allMatch(hash -> hash.startsWith("$2a$10$"));
        assertThat(server.sql("select token_hash from login")).isNotEmpty().doesNotContain(cookie);
    }
}
