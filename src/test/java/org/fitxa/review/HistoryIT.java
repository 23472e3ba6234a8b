package org.fitxa.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.review.Reviews.book;
import static org.fitxa.review.Reviews.decide;
import static org.fitxa.review.Reviews.post;
import static org.fitxa.review.Reviews.put;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;

class HistoryIT {
    private static final String BIBS = "/api/v1/bibs/";

    private final Server server = Server.demo();

    private Response merge(int winner, int loser) {
        return post(
                "supervisor", BIBS + winner, "/merge", Map.of("id", loser, "version", Reviews.version(BIBS + loser)));
    }

    @Test
    void restoringWritesANewVersionThatWaitsForReview() {
        int id = server.create(book("Original"));
        put("cataloguer2", BIBS + id, book("Estropeado"));
        decide(BIBS + id, "validate", "");
        server.as("cataloguer")
                .header("If-Match", "2")
                .post(BIBS + id + "/versions/1/restore")
                .then()
                .statusCode(412);
        post("cataloguer", BIBS + id, "/versions/9/restore", Map.of()).then().statusCode(404);

        post("cataloguer", BIBS + id, "/versions/1/restore", Map.of())
                .then()
                .body("version", equalTo(4), "state", equalTo("pending"));
        assertThat(server.stored("bibs", id).first("245", 'a')).hasValue("Original");
        server.as("cataloguer")
                .get(BIBS + id + "/versions")
                .then()
                .body("reason", contains("submit", "submit", "validate", "restore"));
    }

    @Test
    void aDeletedRecordComesBackUnderItsNumber() {
        int id = server.create(book("Borrado"));
        server.as("cataloguer").header("If-Match", "1").delete(BIBS + id).then().statusCode(204);
        post("cataloguer", BIBS + id, "/versions/2/restore", Map.of()).then().statusCode(422);
        post("cataloguer", BIBS + id, "/versions/1/restore", Map.of()).then().statusCode(200);
        server.patron().get("/records/" + id).then().statusCode(200);
        assertThat(server.stored("bibs", id).leader().at(5)).isNotEqualTo('d');
    }

    @Test
    void aMergedTitleGivesUpItsFieldsAndItsNumber() {
        int winner = server.create(book("Gemelo"));
        int loser = server.create(book("Gemelo repetido", "504 \\\\$aBibliografía"));
        merge(winner, winner).then().statusCode(422);
        post("supervisor", BIBS + winner, "/merge", Map.of("id", loser, "version", 77))
                .then()
                .statusCode(412);
        post("cataloguer", BIBS + winner, "/merge", Map.of("id", loser, "version", 1))
                .then()
                .statusCode(403);
        merge(winner, loser).then().statusCode(200).body("state", equalTo("pending"));

        MarcRecord merged = server.stored("bibs", winner);
        assertThat(merged.dataFields("245"))
                .singleElement()
                .satisfies(title -> assertThat(title.first('a')).hasValue("Gemelo"));
        assertThat(merged.first("504", 'a')).hasValue("Bibliografía");
        for (String route : List.of("/records/%d", "/records/%08d?view=marc", BIBS + "%d", BIBS + "%d/isbd")) {
            server.patron()
                    .get(route.formatted(loser))
                    .then()
                    .statusCode(301)
                    .header("Location", route.formatted(winner));
        }
        put("cataloguer", BIBS + loser, book("Tarde"))
                .then()
                .statusCode(404)
                .body("detail", containsString("%08d".formatted(winner)));
    }

    @Test
    void numbersFollowASecondMergeAndASupervisorCanUndoOne() {
        int first = server.create(book("Trillizo"));
        int second = server.create(book("Trillizo"));
        int third = server.create(book("Trillizo"));
        merge(second, first).then().statusCode(200);
        merge(third, second).then().statusCode(200);
        server.patron().get("/records/" + first).then().header("Location", "/records/" + third);

        post("cataloguer", BIBS + first, "/versions/1/restore", Map.of()).then().statusCode(403);
        post("supervisor", BIBS + first, "/versions/1/restore", Map.of()).then().statusCode(200);
        server.patron().get("/records/" + first).then().statusCode(200);
    }
}
