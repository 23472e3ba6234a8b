package org.fitxa.testing;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.fitxa.accounts.Role;
import org.fitxa.formats.Mrk;
import org.fitxa.web.staff.SaveRoutes;
import org.fitxa.web.staff.WireRecord;

/** A browser without the drawing: it keeps cookies, and sends forms with their token. */
public final class Session {
    private final Server server;
    private final Map<String, String> cookies;

    public Session(Server server) {
        this(server, new HashMap<>(Map.of("fitxa-csrf", UUID.randomUUID().toString())));
    }

    private Session(Server server, Map<String, String> cookies) {
        this.server = server;
        this.cookies = cookies;
    }

    /** The same browser, when a load balancer sends it to another server. */
    public Session on(Server another) {
        return new Session(another, cookies);
    }

    /** Uses a token that a server made, in place of its own. */
    public void takeToken(String token) {
        cookies.put("fitxa-csrf", token);
    }

    public static Session of(Server server, String login, String password) {
        Session session = new Session(server);
        session.logIn(login, password).then().statusCode(303);
        return session;
    }

    /** Adds a user of the demo for one test to change. Their password is {@code demo}. */
    public static String newUser(Role role) {
        String login = "u" + UUID.randomUUID().toString().substring(0, 8);
        Server.demo().sql("""
                insert into account (login, name, password_hash, role, library)
                select '%s', 'Proba', password_hash, '%s', library from account where login = 'cataloguer'""".formatted(login, role));
        return login;
    }

    public String token() {
        return cookies.get("fitxa-csrf");
    }

    /** As the Cookie header has them. */
    public String cookies() {
        return cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
    }

    /** A request with the cookies, in English, and without the token. */
    public RequestSpecification request() {
        return server.patron().cookies(cookies).header("Accept-Language", "en");
    }

    public Response logIn(String login, String password) {
        return post("/login", "login", login, "password", password);
    }

    public boolean isLoggedIn() {
        return get("/staff/account").statusCode() == 200;
    }

    public Response get(String path) {
        return request().get(path);
    }

    /** Names and values take turns. */
    public Response post(String path, String... fields) {
        RequestSpecification form = request()
                .contentType("application/x-www-form-urlencoded;charset=UTF-8")
                .formParam("csrf", token());
        for (int i = 0; i < fields.length; i += 2) {
            form.formParam(fields[i], fields[i + 1]);
        }
        Response reply = form.post(path);
        cookies.putAll(reply.cookies());
        return reply;
    }

    /** Saves a record as the editor does, without submitting it, and answers its number. */
    public int draft(String kind, String mrk) {
        return request()
                .header("X-CSRF-Token", token())
                .contentType("application/json")
                .body(new SaveRoutes.Save(0, 0, UUID.randomUUID(), false, WireRecord.of(Mrk.parse(mrk))))
                .post("/staff/editor/" + kind)
                .then()
                .statusCode(200)
                .extract()
                .path("opened.id");
    }
}
