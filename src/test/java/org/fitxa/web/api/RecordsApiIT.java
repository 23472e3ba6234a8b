package org.fitxa.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.AUTHORITY;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.HOLDINGS;
import static org.fitxa.testing.Records.mrk;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fitxa.formats.Format;
import org.fitxa.formats.MarcJson;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsApiIT {
    private static final String PROBLEM = "application/problem+json";
    private final Server server = Server.demo();

    private static String book(String title) {
        return mrk(
                BOOK,
                "008 990101s2020    sp            000 0 spa c",
                "040 \\\\$aG0251$bspa$cELS",
                "245 00$a" + title,
                "260 \\\\$aBilbao$bNervión$c2020");
    }

    private static String holding(int title, String library) {
        return mrk(HOLDINGS, "004 " + title, "852 \\\\$a" + library + "$hN 82$xbehind the desk");
    }

    @Test
    void createsARecordAndOwnsItsControlFields() {
        Response reply = server.sending(
                        "cataloguer",
                        book("Mareas").replace("=008", "=001  ocm77\n=003  OCoLC\n=005  19990101000000.0\n=008"))
                .post("/api/v1/bibs");
        int id = reply.path("id");

        reply.then()
                .statusCode(201)
                .header("Location", "/api/v1/bibs/" + id)
                .header("ETag", "\"1\"")
                .body("version", equalTo(1), "state", equalTo("pending"));
        MarcRecord stored = server.stored("bibs", id);
        assertThat(stored.control("001")).hasValue("%08d".formatted(id));
        assertThat(stored.control("003")).hasValue("ES-VgaRLPE");
        assertThat(stored.control("005").orElseThrow()).matches("2\\d{13}\\.\\d");
        assertThat(stored.control("008").orElseThrow()).matches("\\d{6}s2020.*").doesNotStartWith("990101");
        assertThat(stored.first("035", 'a')).hasValue("(OCoLC)ocm77");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void takesBackWhatItGivesInEveryFormat(Format format) {
        String title = "Ñandú {dollar}5 <b>& «x» 東京";
        int id = server.create(book(title));
        byte[] body = server.patron()
                .accept(format.mediaType())
                .get("/api/v1/bibs/" + id)
                .then()
                .statusCode(200)
                .contentType(containsString(format.mediaType()))
                .extract()
                .asByteArray();

        server.as("cataloguer")
                .header("If-Match", "\"1\"")
                .contentType(format.mediaType())
                .body(body)
                .put("/api/v1/bibs/" + id)
                .then()
                .statusCode(200)
                .header("ETag", "\"2\"");

        assertThat(server.stored("bibs", id).first("245", 'a')).hasValue("Ñandú $5 <b>& «x» 東京");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NULL", "\"a\", {b} \\c\\ 'd' e:1A", "…", "nul \0 𝄞"})
    void aNewVersionKeepsTextThatPostgresqlCouldMisread(String title) {
        int id = server.create(book("Lehena"));
        MarcRecord changed = server.stored("bibs", id).with(DataField.of("245", '0', '0', new Subfield('a', title)));

        server.as("cataloguer")
                .header("If-Match", "\"1\"")
                .contentType(Format.JSON.mediaType())
                .body(MarcJson.toJson(changed).getBytes(UTF_8))
                .put("/api/v1/bibs/" + id)
                .then()
                .statusCode(200);

        assertThat(server.stored("bibs", id).first("245", 'a')).hasValue(title);
    }

    @Test
    void aWriteMustNameTheCurrentVersion() {
        String path = "/api/v1/bibs/" + server.create(book("Primera"));

        server.sending("cataloguer", book("Segunda"))
                .put(path)
                .then()
                .statusCode(428)
                .contentType(PROBLEM);
        server.as("cataloguer").delete(path).then().statusCode(428);
        server.sending("cataloguer", book("Segunda"))
                .header("If-Match", "\"1\"")
                .put(path)
                .then()
                .statusCode(200);
        server.sending("cataloguer2", book("Tercera"))
                .header("If-Match", "\"1\"")
                .put(path)
                .then()
                .statusCode(412)
                .contentType(PROBLEM);
        server.as("cataloguer").header("If-Match", "\"1\"").delete(path).then().statusCode(412);
        server.patron().get(path + "/isbd").then().body(containsString("Segunda. -- Bilbao : Nervión, 2020"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bibs", "authorities", "holdings"})
    void ofTwentySavesOfOneVersionExactlyOneWins(String kind) throws InterruptedException, ExecutionException {
        int title = server.create(book("Meta"));
        IntFunction<String> record = i -> switch (kind) {
            case "bibs" -> book("Carrera " + i);
            case "authorities" -> mrk(AUTHORITY, "150 \\\\$aCarreras " + i);
            default -> holding(title, "G0251").replace("N 82", "N " + i);
        };
        String path = server.sending("cataloguer", record.apply(0))
                .post("/api/v1/" + kind)
                .header("Location");
        CyclicBarrier start = new CyclicBarrier(20);
        List<Callable<Integer>> saves = IntStream.rangeClosed(1, 20)
                .<Callable<Integer>>mapToObj(i -> () -> {
                    RequestSpecification request =
                            server.sending("cataloguer", record.apply(i)).header("If-Match", "1");
                    start.await();
                    return request.put(path).statusCode();
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(20);
        List<Integer> statuses = new ArrayList<>();
        for (Future<Integer> status : threads.invokeAll(saves)) {
            statuses.add(status.get());
        }
        threads.shutdown();
        assertThat(statuses).containsOnly(200, 412).containsOnlyOnce(200);
        server.as("cataloguer").get(path + "/versions").then().body("version", contains(1, 2));
    }

    @Test
    void keepsEveryVersionAlsoOfADeletedRecord() {
        String path = "/api/v1/bibs/" + server.create(book("Antes"));
        server.sending("cataloguer2", book("Después"))
                .header("If-Match", "\"1\"")
                .put(path)
                .then()
                .statusCode(200);

        server.as("supervisor").header("If-Match", "\"2\"").delete(path).then().statusCode(204);

        server.as("cataloguer").get(path).then().statusCode(404).contentType(PROBLEM);
        server.as("cataloguer")
                .get(path + "/versions")
                .then()
                .body(
                        "version",
                        contains(1, 2, 3),
                        "user",
                        contains("cataloguer", "cataloguer2", "supervisor"),
                        "deleted",
                        contains(false, false, true));
        server.as("cataloguer")
                .accept("text/x-mrk")
                .get(path + "/versions/1")
                .then()
                .body(containsString("$aAntes"));
        server.as("cataloguer").get(path + "/versions/4").then().statusCode(404);
        server.patron().get(path + "/versions").then().statusCode(401);
    }

    @Test
    void findingsDoNotStopASave() {
        server.sending("cataloguer", mrk(Records.SERIAL, "022 \\\\$a1234-5678", "245 00$aHoja"))
                .post("/api/v1/bibs")
                .then()
                .statusCode(201)
                .body("findings.tag", hasItem("022"));
    }

    @Test
    void storesAuthoritiesAndHoldings() {
        int authority = server.sending("cataloguer", mrk(AUTHORITY, "150 \\\\$aFaros"))
                .post("/api/v1/authorities")
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        int title = server.create(book("Con fondos"));
        int held = server.sending("cataloguer", holding(title, "G0251"))
                .post("/api/v1/holdings")
                .then()
                .statusCode(201)
                .extract()
                .path("id");

        assertThat(server.stored("authorities", authority).first("150", 'a')).hasValue("Faros");
        assertThat(server.stored("holdings", held).first("852", 'x')).hasValue("behind the desk");
        server.patron()
                .get("/api/v1/holdings/" + held)
                .then()
                .body(containsString("N 82"), not(containsString("behind")));
        server.as("cataloguer")
                .header("If-Match", "\"1\"")
                .delete("/api/v1/bibs/" + title)
                .then()
                .statusCode(409);
        server.as("cataloguer2")
                .header("If-Match", "\"1\"")
                .delete("/api/v1/holdings/" + held)
                .then()
                .statusCode(403);
        server.sending("cataloguer", holding(title, "B0116"))
                .post("/api/v1/holdings")
                .then()
                .statusCode(403);
        server.sending("cataloguer", holding(99_999_999, "G0251"))
                .post("/api/v1/holdings")
                .then()
                .statusCode(422);
    }

    static Stream<Arguments> unusableBodies() {
        return Stream.of(
                Arguments.of("text/x-mrk", mrk(BOOK, "260 \\\\$aBilbao"), 422, "245"),
                Arguments.of("text/x-mrk", mrk(AUTHORITY, "150 \\\\$aFaros"), 422, "06"),
                Arguments.of("text/x-mrk", book("Uno") + "\n" + book("Dos"), 400, "one record"),
                Arguments.of("text/x-mrk", "", 400, "one record"),
                Arguments.of("application/json", "{\"leader\": ", 400, "line 1"),
                Arguments.of("text/csv", "a,b", 415, "text/x-mrk"),
                Arguments.of("text/x-mrk", "x".repeat(11 << 20), 413, "10"));
    }

    @ParameterizedTest(name = "{2} {3}")
    @MethodSource("unusableBodies")
    void saysWhyABodyIsRefused(String type, String body, int status, String cause) {
        server.as("cataloguer")
                .contentType(type)
                .body(body.getBytes(UTF_8))
                .post("/api/v1/bibs")
                .then()
                .statusCode(status)
                .contentType(PROBLEM)
                .body("detail", containsString(cause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "abc", "-1", "99999999999999999999", "1' or '1'='1"})
    void anOddNumberIsNotFound(String id) {
        server.patron().get("/api/v1/bibs/{id}", id).then().statusCode(404).contentType(PROBLEM);
    }

    @Test
    void describesItselfAndSaysWhenItIsReady() {
        server.patron().get("/q/health/ready").then().statusCode(200);
        server.patron()
                .accept("application/json")
                .get("/q/openapi")
                .then()
                .statusCode(200)
                .body(containsString("/api/v1/"), not(containsString("/staff")));
    }
}
