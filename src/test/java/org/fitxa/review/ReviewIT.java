package org.fitxa.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.review.Reviews.book;
import static org.fitxa.review.Reviews.decide;
import static org.fitxa.review.Reviews.post;
import static org.fitxa.review.Reviews.put;
import static org.fitxa.review.Reviews.state;
import static org.fitxa.testing.Records.AUTHORITY;
import static org.fitxa.testing.Records.mrk;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;

class ReviewIT {
    private static final String BAD_ISBN = "020 \\\\$a978-84-00000-01-2";

    private final Server server = Server.demo();

    private String submitted(String mrk) {
        return "/api/v1/bibs/" + server.create(mrk);
    }

    private String validated(String title) {
        String path = submitted(book(title));
        decide(path, "validate", "").then().statusCode(200).body("state", equalTo("validated"));
        return path;
    }

    private String text(String path) {
        return server.as("supervisor").accept("text/x-mrk").get(path).asString();
    }

    @Test
    void aNewRecordGetsItsLibraryItsLanguageAndTheCode() {
        String path = submitted(book("Sin centro").replaceFirst("=040.*\n", ""));
        assertThat(text(path)).contains("=040  \\\\$aG0251$bspa$cELS\n");
        assertThat(state(path)).isEqualTo("pending");
    }

    @Test
    void importedRecordsGainTheCodeOnlyOnValidationAndSkipTheQueue() throws IOException {
        String old = Reviews.from("$aB0116", "Anterior a la fusión de catálogos");
        String acquired = Reviews.from("$aB0116", "Pedido en adquisiciones").replace("2200000 c", "22000005c");
        Path file = Files.writeString(Jar.folder().resolve("old.mrk"), old + "\n" + acquired);
        Jar.run("import", file.toString(), "--data", server.data().toString());
        List<String> ids = server.sql(
                "select id from record where title in ('Anterior a la fusión de catálogos', 'Pedido en adquisiciones') order by title");
        assertThat(ids).hasSize(2);
        for (int i = 0; i < 2; i++) {
            String path = "/api/v1/bibs/" + ids.get(i);
            assertThat(text(path)).contains("=040  \\\\$aB0116\n");
            assertThat(state(path)).isEqualTo("validated");

            put("cataloguer", path, List.of(old, acquired).get(i)).then().body("state", equalTo("pending"));
            assertThat(text(path)).contains("=040  \\\\$aB0116$bspa$cB0116\n");

            decide(path, "validate", "").then().statusCode(200).body("findings", empty());
            assertThat(text(path)).contains("=040  \\\\$aB0116$bspa$cB0116$dELS\n");
            assertThat(server.stored("bibs", Integer.parseInt(ids.get(i)))
                            .leader()
                            .at(17))
                    .isEqualTo(' ');
        }
    }

    @Test
    void aRecordGoesBackAndForthUntilItIsValidated() {
        String path = submitted(book("Ida y vuelta"));
        decide(path, "return", " ").then().statusCode(422);
        decide(path, "return", "Falta la materia").then().statusCode(200).body("state", equalTo("returned"));
        server.patron().get(path).then().statusCode(200);
        put("cataloguer", path, book("Ida y vuelta", "500 \\\\$aNota")).then().body("state", equalTo("pending"));
        decide(path, "validate", "").then().header("ETag", "\"4\"").body("state", equalTo("validated"));
        put("cataloguer2", path, book("Ida y vuelta", "500 \\\\$aOtra")).then().body("state", equalTo("pending"));

        assertThat(text(path)).contains("=040  \\\\$aG0251$bspa$cELS\n");
        server.as("cataloguer")
                .get(path + "/versions")
                .then()
                .body("reason", contains("submit", "return", "submit", "validate", "submit"))
                .body("[1].comment", equalTo("Falta la materia"), "[1].user", equalTo("supervisor"));
    }

    @Test
    void onlyAnErrorFreeEditOfAValidatedRecordIsTakenOnTrust() {
        String trusted = Reviews.cataloguer("trusted", true);
        String path = validated("De confianza");
        put(trusted, path, book("De confianza", "500 \\\\$aNota")).then().body("state", equalTo("validated"));
        put(trusted, path, book("De confianza", BAD_ISBN)).then().body("state", equalTo("pending"));
        put(trusted, path, book("De confianza")).then().body("state", equalTo("pending"));
        server.sending(trusted, book("Nuevo")).post("/api/v1/bibs").then().body("state", equalTo("pending"));
    }

    @Test
    void validatingOverErrorsNeedsAReasonWhichIsKept() {
        String path = submitted(book("Con errata", BAD_ISBN));
        decide(path, "validate", "").then().statusCode(422).body("detail", containsString("MON-020-1"));
        assertThat(Reviews.version(path)).isEqualTo("1");
        decide(path, "validate", "Así figura en el libro").then().statusCode(200);
        server.as("cataloguer")
                .get(path + "/versions")
                .then()
                .body("[1].comment", equalTo("Así figura en el libro"), "[1].overridden", contains("MON-020-1"));
    }

    @Test
    void aDecisionIsASupervisorsAndNamesTheVersionThatWasSeen() {
        String path = submitted(book("Visto"));
        put("cataloguer", path, book("Cambiado"));
        Map<String, String> validate = Map.of("decision", "validate");
        server.as("supervisor")
                .contentType("application/json")
                .body(validate)
                .post(path + "/review")
                .then()
                .statusCode(428);
        server.as("supervisor")
                .header("If-Match", "\"1\"")
                .contentType("application/json")
                .body(validate)
                .post(path + "/review")
                .then()
                .statusCode(412);
        post("cataloguer", path, "/review", validate).then().statusCode(403);
        post("supervisor", path, "/review", Map.of("decision", "approve"))
                .then()
                .statusCode(400);
        post("supervisor", path, "/review", Map.of("decision", "return", "fields", Map.of("99", "x")))
                .then()
                .statusCode(422);
        decide(path, "return", "x".repeat(4_001)).then().statusCode(413);
        assertThat(state(path)).isEqualTo("pending");
    }

    @Test
    void theQueueIsFilteredAndItsCountsFollowEverySave() {
        String user = Reviews.cataloguer("queued", false);
        int clean = server.sending(user, book("En cola")).post("/api/v1/bibs").path("id");
        int faulty = server.sending(user, book("En cola con errata", BAD_ISBN))
                .post("/api/v1/bibs")
                .path("id");
        int heading = server.sending(user, mrk(AUTHORITY, "040 \\\\$bbaq", "150 \\\\$aIlarak"))
                .post("/api/v1/authorities")
                .path("id");
        server.sql("update review set since = since - interval '8 days' where kind = 'bibs' and id = " + faulty);
        Function<String, List<Integer>> queue = filter -> server.as("supervisor")
                .get("/api/v1/review?cataloguer=queued&" + filter)
                .path("records.id");

        assertThat(queue.apply("library=G0251")).containsExactly(faulty, clean, heading);
        assertThat(queue.apply("library=B0116")).isEmpty();
        assertThat(queue.apply("module=monographs&findings=clean")).containsExactly(clean);
        assertThat(queue.apply("language=baq")).containsExactly(heading);
        assertThat(queue.apply("rule=MON-020-1")).containsExactly(faulty);
        assertThat(queue.apply("age=over-week")).containsExactly(faulty);
        server.as("supervisor")
                .get("/api/v1/review?age=old")
                .then()
                .statusCode(400)
                .body("detail", containsString("over-week"));

        decide("/api/v1/authorities/" + heading, "validate", "Provisional")
                .then()
                .statusCode(200);
        server.as("cataloguer")
                .header("If-Match", "1")
                .delete("/api/v1/bibs/" + faulty)
                .then()
                .statusCode(204);
        assertThat(queue.apply("state=pending")).containsExactly(clean);
        assertThat(
                        server.sql(
                                "select (rule, state, library, module, sum(records))::text from review_tally group by rule, state, library, module having sum(records) <> 0"))
                .containsExactlyInAnyOrderElementsOf(
                        server.sql(
                                "select (rule, state, library, module, count(*))::text from review, unnest(rules || array['']) rule group by rule, state, library, module"));
    }
}
