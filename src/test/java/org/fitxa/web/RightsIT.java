package org.fitxa.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.fitxa.accounts.Role;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tries every route of the source on a running server. */
class RightsIT {
    private static final Map<Role, String> USERS =
            Stream.of(Role.values()).collect(Collectors.toMap(role -> role, Session::newUser));
    private static final String ADMITTED = "admitted";

    private final Server server = Server.demo();
    private final SoftAssertions softly = new SoftAssertions();

    /** Asks as a script does, so that a refusal says which it is. */
    private static String outcome(RequestSpecification request, Route route) {
        request.header("HX-Request", "true");
        if (route.consumes().startsWith("multipart/")) {
            request.multiPart("nothing", "");
        } else if (route.writes()) {
            request.contentType(route.consumes());
        }
        Response reply = request.request(route.method(), route.address());
        String body = reply.asString();
        return Stream.of("web.noLogin", "web.noRight", "web.noToken", "web.noMethod")
                .filter(key -> reply.statusCode() >= 400
                        && body.contains(Message.of(key).in(Language.EN)))
                .findFirst()
                .orElse(reply.statusCode() >= 500 ? "fault " + reply.statusCode() : ADMITTED);
    }

    private static String listedRight(Route route) {
        return Route.table().stream()
                .filter(line -> line.endsWith(" " + route))
                .map(line -> line.split(" ", 2)[0])
                .findFirst()
                .orElseThrow(() -> new AssertionError("Add to " + Route.TABLE + ":\n" + route.line()));
    }

    @Test
    void withoutALoginOnlyOpenRoutesAnswer() {
        Session stranger = new Session(server);
        for (Route route : Route.ALL) {
            softly.assertThat(outcome(stranger.request().header("X-CSRF-Token", stranger.token()), route))
                    .as("%s", route)
                    .isEqualTo(listedRight(route).equals(Route.ANYONE) ? ADMITTED : "web.noLogin");
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @EnumSource(Role.class)
    void eachRoleReachesWhatTheTableGivesIt(Role role) {
        Session session = Session.of(server, USERS.get(role), "demo");
        for (Route route : Route.ALL) {
            String right = listedRight(route);
            RequestSpecification request = route.isApi()
                    ? server.as(USERS.get(role))
                    : session.request().header("X-CSRF-Token", session.token());
            softly.assertThat(outcome(request, route))
                    .as("%s", route)
                    .isEqualTo(
                            right.equals(Route.ANYONE)
                                            || role.includes(Role.of(right).orElseThrow())
                                    ? ADMITTED
                                    : "web.noRight");
            if (route.path().equals("/logout")) {
                session.logIn(USERS.get(role), "demo");
            }
        }
        softly.assertAll();
    }

    @Test
    void everyWriteByCookieNeedsItsToken() {
        Session admin = Session.of(server, USERS.get(Role.ADMINISTRATOR), "demo");
        List<Route> writes = Route.ALL.stream()
                .filter(route -> route.writes() && !route.isApi())
                .toList();
        assertThat(writes).isNotEmpty();
        for (Route route : writes) {
            Map.of(
                            "no token",
                            admin.request(),
                            "another's token",
                            admin.request().header("X-CSRF-Token", new Session(server).token()),
                            "another site",
                            admin.request()
                                    .header("X-CSRF-Token", admin.token())
                                    .header("Sec-Fetch-Site", "same-site"))
                    .forEach((how, request) -> softly.assertThat(outcome(request, route))
                            .as("%s with %s", route, how)
                            .isEqualTo("web.noToken"));
        }
        softly.assertAll();
    }

    @Test
    void theApiTakesNeitherTheCookieNorAWriteFromAnotherSite() {
        String login = USERS.get(Role.ADMINISTRATOR);
        Session admin = Session.of(server, login, "demo");
        for (Route route : Route.ALL.stream().filter(Route::isApi).toList()) {
            if (!listedRight(route).equals(Route.ANYONE)) {
                softly.assertThat(outcome(admin.request().header("X-CSRF-Token", admin.token()), route))
                        .as("%s", route)
                        .isEqualTo("web.noLogin");
            }
            if (route.writes()) {
                softly.assertThat(outcome(server.as(login).header("Sec-Fetch-Site", "cross-site"), route))
                        .as("%s", route)
                        .isEqualTo("web.noToken");
            }
        }
        softly.assertAll();
    }
}
