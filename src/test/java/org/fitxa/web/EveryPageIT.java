package org.fitxa.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import io.restassured.response.Response;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.junit.jupiter.api.Test;

/** What must hold on every page that the source declares, given records that try to break it. */
class EveryPageIT {
    private static final String MARK = "zqmarkup";
    private static final String SCRIPT = MARK + "\"'><img src=x onerror=alert(1)></textarea></title>";
    private static final String ADDRESS = "javascript:alert(1)";

    private final Server server = Server.demo();

    /** Every subfield code, each with the script. */
    private static String field(String start, String codes) {
        return start
                + codes.chars().mapToObj(code -> "$" + (char) code + SCRIPT).collect(Collectors.joining());
    }

    private int create(String kind, String leader, String... fields) {
        return server.sending("cataloguer", mrk(leader, fields))
                .post("/api/v1/" + kind)
                .then()
                .statusCode(201)
                .extract()
                .path("id");
    }

    private static List<String> addresses(Predicate<Route> wanted, List<Integer> ids, String query) {
        return Route.ALL.stream()
                .filter(route -> route.method().equals("GET") && wanted.test(route))
                .flatMap(route -> route.addresses(ids).stream())
                .flatMap(path -> Stream.of(
                        path,
                        path + "?view=marc&q=" + query,
                        path + "?view=labelled&state=all&from=" + query,
                        path + "?title=" + query))
                .distinct()
                .toList();
    }

    @Test
    void scriptInAnySubfieldStaysText() {
        int authority = create(
                "authorities",
                Records.AUTHORITY,
                "040 \\\\$bbaq$a" + SCRIPT,
                field("100 1\\", "abcd"),
                field("400 1\\", "aq"),
                field("500 1\\", "a"),
                field("670 \\\\", "ab"),
                field("678 \\\\", "a"));
        int other = create("bibs", Records.SERIAL, field("245 00", "a"));
        int title = create(
                "bibs",
                Records.SERIAL,
                "008 " + SCRIPT,
                field("017 \\\\", "a"),
                field("020 \\\\", "aq"),
                field("040 \\\\", "abc"),
                field("041 0\\", "a"),
                field("080 \\\\", "a"),
                field("100 1\\", "abcd"),
                field("245 10", "abcnp"),
                field("250 \\\\", "a"),
                field("260 \\\\", "abc"),
                field("300 \\\\", "abc"),
                field("490 0\\", "av"),
                field("500 \\\\", "a"),
                field("520 \\\\", "a"),
                field("650 \\4", "axz"),
                field("655 \\4", "a"),
                field("700 1\\", "ae"),
                field("777 0\\", "nt9"),
                field("780 00", "it") + "$w(ES-VgaRLPE)" + other,
                field("787 0\\", "t") + "$w(ES-VgaRLPE)77777777",
                field("856 40", "yz3") + "$u" + ADDRESS,
                field("999 \\\\", "5a"));
        int copy = create(
                "holdings",
                Records.HOLDINGS,
                "004 " + title,
                field("561 1\\", "a"),
                field("563 \\\\", "a"),
                field("852 \\\\$aG0251", "bhjxz") + "$p" + MARK + "<img>",
                field("856 40", "y") + "$u" + ADDRESS,
                field("866 \\0", "az"));
        server.as("supervisor")
                .header("If-Match", "1")
                .contentType("application/json")
                .body(Map.of("decision", "return", "comment", SCRIPT))
                .post("/api/v1/bibs/" + title + "/review")
                .then()
                .statusCode(200);
        server.awaitIndex();

        Session admin = Session.of(server, "admin", "demo");
        Set<String> showing = new TreeSet<>();
        for (String address : addresses(
                route -> !route.isApi(), List.of(title, other, authority, copy), URLEncoder.encode(SCRIPT, UTF_8))) {
            Response reply = admin.request().urlEncodingEnabled(false).get(address);
            assertThat(reply.statusCode()).as(address).isLessThan(500);
            if (reply.contentType().startsWith("text/html")) {
                String page = reply.asString();
                assertThat(page).as(address).doesNotContain("<img", MARK + "\"", "\"" + ADDRESS);
                assertThat(reply.header("Content-Security-Policy")).as(address).contains("script-src 'self'");
                if (page.contains(MARK)) {
                    showing.add(address.replaceAll("\\?.*|[0-9]", ""));
                }
            }
        }
        assertThat(showing)
                .contains(
                        "/records/",
                        "/authorities/",
                        "/search",
                        "/browse/author",
                        "/staff/auto/",
                        "/staff/copies/",
                        "/staff/review/bibs/",
                        "/staff/history/holdings/",
                        "/staff/merge//",
                        "/staff/links",
                        "/staff/search");
    }

    @Test
    void noPublicRouteShowsADraftOrAStaffNote() {
        Session cataloguer = Session.of(server, "cataloguer", "demo");
        String secret = "zqsecret";
        int title = create(
                "bibs",
                Records.BOOK,
                "245 00$azqsecre public",
                "541 0\\$a" + secret,
                "856 40$uhttps://example.org$x" + secret);
        int copy = create(
                "holdings", Records.HOLDINGS, "004 " + title, "561 0\\$a" + secret, "852 \\\\$aG0251$x" + secret);
        int authority = create("authorities", Records.AUTHORITY, "100 1\\$azqsecre, Publiko", "667 \\\\$a" + secret);
        List<Integer> ids = List.of(
                title,
                copy,
                authority,
                cataloguer.draft(
                        "bibs",
                        mrk(
                                Records.BOOK,
                                "020 \\\\$a9788400099992",
                                "100 1\\$a" + secret,
                                "245 00$a" + secret,
                                "650 \\4$a" + secret,
                                "787 0\\$w(ES-VgaRLPE)" + title)),
                cataloguer.draft("authorities", mrk(Records.AUTHORITY, "100 1\\$a" + secret)),
                cataloguer.draft(
                        "holdings", mrk(Records.HOLDINGS, "004 " + title, "852 \\\\$aG0251$j" + secret + "$p99ZQ77")));
        server.awaitIndex();
        assertThat(server.as("cataloguer").get("/api/v1/search?q=" + secret).<List<Integer>>path("hits.id"))
                .containsExactly(ids.get(3));
        assertThat(server.as("cataloguer2").get("/api/v1/search?q=" + secret).<Integer>path("total"))
                .isZero();

        for (String query : List.of("zqsecre", "zqsecrez", "zqsec*", "9788400099992", "99ZQ77")) {
            for (String address : addresses(
                    route -> route.right().equals(Route.ANYONE), query.equals("zqsecre") ? ids : List.of(), query)) {
                Response reply = server.patron().get(address);
                assertThat(reply.statusCode()).as(address).isLessThan(500);
                assertThat(reply.headers().getValues("Location"))
                        .as(address)
                        .noneMatch(target -> target.startsWith("/records"));
                assertThat(reply.asString()).as(address).doesNotContainIgnoringCase(secret);
            }
        }
    }
}
