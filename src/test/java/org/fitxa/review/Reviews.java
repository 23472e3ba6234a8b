package org.fitxa.review;

import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.mrk;

import io.restassured.response.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fitxa.testing.Server;

/** Short ways to put records through review in tests. */
public final class Reviews {
    private Reviews() {}

    /** A book with no findings but those of the further fields. */
    public static String book(String title, String... more) {
        return from("$aG0251$bspa$cELS", title, more);
    }

    public static String from(String source, String title, String... more) {
        Stream<String> fields = Stream.of(
                "008 990101s2020    sp            000 0 spa c",
                "040 \\\\" + source,
                "245 00$a" + title,
                "260 \\\\$aBilbao$bNervión$c2020",
                "300 \\\\$a120 p.$c21 cm");
        return mrk(
                BOOK,
                Stream.concat(fields, Stream.of(more))
                        .sorted(Comparator.comparing(field -> field.substring(0, 3)))
                        .toArray(String[]::new));
    }

    public static String version(String path) {
        List<Integer> versions =
                Server.demo().as("supervisor").get(path + "/versions").path("version");
        return String.valueOf(versions.size());
    }

    public static String state(String path) {
        return Server.demo().as("supervisor").get(path + "/versions").path("[-1].state");
    }

    public static Response decide(String path, String decision, String comment) {
        return post("supervisor", path, "/review", Map.of("decision", decision, "comment", comment));
    }

    /** A write that names the current version. */
    public static Response post(String user, String path, String action, Map<String, ?> body) {
        return Server.demo()
                .as(user)
                .header("If-Match", version(path))
                .contentType("application/json")
                .body(body)
                .post(path + action);
    }

    public static Response put(String user, String path, String mrk) {
        return Server.demo()
                .sending(user, mrk)
                .header("If-Match", version(path))
                .put(path);
    }

    /** A cataloguer of library G0251 with the demo's password, whose work no other test sees. */
    public static String cataloguer(String login, boolean trusted) {
        Server.demo()
                .sql(
                        "insert into account (login, name, password_hash, role, library, trusted) select '%s', '%s', password_hash, role, library, %s from account where login = 'cataloguer' on conflict do nothing"
                                .formatted(login, login, trusted));
        return login;
    }
}
