package org.fitxa.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;

/** A light HTTP client, since it shares the machine's cores with the server. Any reply of 400 or more is a failure. */
final class Client {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static final ObjectMapper JSON = new ObjectMapper();

    private final String site;
    private final Map<String, String> headers = new HashMap<>();

    Client(String site) {
        this.site = site;
    }

    static Client inBrowser(Server server, String login) {
        Session session = Session.of(server, login, "demo");
        Client client = new Client(server.url(""));
        client.headers.putAll(Map.of("Cookie", session.cookies(), "X-CSRF-Token", session.token()));
        return client;
    }

    /** Logged in as a browser is, and to the API as well. */
    static Client of(Server server, String login) {
        Client client = inBrowser(server, login);
        client.headers.put(
                "Authorization", "Basic " + Base64.getEncoder().encodeToString((login + ":demo").getBytes(UTF_8)));
        return client;
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    String get(String path) {
        return send(request(path)).body();
    }

    String post(String path, Object json) {
        return send(request(path)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                JSON.valueToTree(json).toString())))
                .body();
    }

    HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(site + path));
        headers.forEach(request::header);
        return request;
    }

    HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> reply = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            if (reply.statusCode() >= 400) {
                throw new AssertionError(reply + " " + reply.body());
            }
            return reply;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Reads a record, changes its text and saves it. */
    void change(String path, UnaryOperator<String> change, Timings saving) {
        HttpResponse<String> stored = send(request(path).header("Accept", "text/x-mrk"));
        saving.time(() -> send(request(path)
                .header("If-Match", stored.headers().firstValue("ETag").orElseThrow())
                .header("Content-Type", "text/x-mrk")
                .PUT(HttpRequest.BodyPublishers.ofString(change.apply(stored.body())))));
    }
}
