package org.fitxa.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Scrape;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;

class MetricsIT {
    private final Server server = Server.demo();

    private Scrape scrape() {
        return Scrape.of(server);
    }

    @Test
    void countsRequestsByTheirRouteAndNeverByWhatAVisitorChose() {
        int id = server.create(Records.mrk(Records.BOOK, "245 00$aNeurriak"));
        Scrape before = scrape();

        server.patron().get("/records/" + id).then().statusCode(200);
        server.patron().get("/api/v1/bibs/" + id + "/versions/1").then().statusCode(401);
        server.patron().request("INVENTED", "/invented-path");

        Patience.until("the last count", () -> scrape().text().contains("method=\"other\""));
        Scrape after = scrape();
        assertThat(after.requests("GET", "/records/{id}", 200))
                .isEqualTo(before.requests("GET", "/records/{id}", 200) + 1);
        String version = "/api/v1/{kind}/{id}/versions/{number}";
        assertThat(after.requests("GET", version, 401)).isEqualTo(before.requests("GET", version, 401) + 1);
        assertThat(after.text()).doesNotContainIgnoringCase("invented").doesNotContain("/records/" + id);
    }

    @Test
    void metricsAndPagesAreOnDifferentPorts() {
        server.patron().get("/metrics").then().statusCode(404);
        server.patron().get("/q/metrics").then().statusCode(404);
        RestAssured.get(Scrape.address(server) + "/staff").then().statusCode(404);
    }

    @Test
    void tellsTheQueueAndTheFailedJobs() {
        Scrape before = scrape();
        server.create(Records.mrk(Records.BOOK, "245 00$aIlara"));
        server.sql(
                "insert into job (kind, subject, arguments, total, state, due_at) values"
                        + " ('metrics', '', '', 1, 'failed', now()), ('metrics', '', '', 1, 'running', now() - interval '1 hour')");
        Scrape after = scrape();
        server.sql("delete from job where kind = 'metrics'");

        String pending = "fitxa_review_records{state=\"pending\"}";
        assertThat(after.value(pending))
                .isEqualTo(before.value(pending) + 1)
                .isEqualTo(Double.parseDouble(server.sql("select count(*) from review where state = 'pending'")
                        .get(0)));
        String failed = "fitxa_jobs{state=\"failed\"}";
        assertThat(after.value(failed)).isEqualTo(before.value(failed) + 1);
        assertThat(after.value("fitxa_jobs{state=\"running\"}")).isPositive();
        assertThat(after.value("fitxa_jobs_overdue_seconds")).isGreaterThanOrEqualTo(3600);
        assertThat(after.value("fitxa_database_up")).isOne();
    }

    @Test
    void countsRefusedLoginsByCause() {
        Scrape before = scrape();
        for (int i = 0; i < 11; i++) {
            server.patron()
                    .header("X-Forwarded-For", "192.0.2.90")
                    .auth()
                    .preemptive()
                    .basic("neurria", "wrong")
                    .get("/api/v1/libraries");
        }
        server.patron()
                .header("Authorization", "Bearer wrong")
                .get("/api/v1/libraries")
                .then()
                .statusCode(401);
        Scrape after = scrape();

        Map.of("password", 10, "paused", 1, "token", 1).forEach((cause, count) -> {
            String series = "fitxa_logins_refused_total{cause=\"" + cause + "\"}";
            assertThat(after.value(series) - before.value(series)).as(cause).isEqualTo(count.doubleValue());
        });
    }

    @Test
    void theLagGrowsWhileTheIndexCannotReadAndThenFalls() throws SQLException {
        server.awaitIndex();
        try (Connection connection = server.database().connect();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("lock table change_feed");
            Patience.until("the lag to grow", () -> scrape().value("fitxa_index_lag_seconds") > 0.6);
            Patience.until("the index to hold a connection", () -> scrape().value("fitxa_pool_active") >= 1);
            assertThat(scrape().value("fitxa_pool_active")).isLessThanOrEqualTo(20.0);
        }
        Patience.until("the lag to fall", () -> scrape().value("fitxa_index_lag_seconds") < 0.6);
        assertThat(scrape().value("fitxa_index_whole")).isOne();
        for (String probe : List.of("live", "ready", "started")) {
            server.patron().get("/q/health/" + probe).then().statusCode(200);
        }
    }

    @Test
    void theManualAndTheAlertsNameOnlyMetricsThatExist() throws IOException {
        server.patron().get("/");
        String text = scrape().text();
        for (String file : List.of("docs/operation.md", "deploy/alerts.yaml")) {
            assertThat(Pattern.compile("\\b(fitxa|jvm|disk|process|http_server)_[a-z_]+")
                            .matcher(Files.readString(Path.of(file)))
                            .results()
                            .map(MatchResult::group))
                    .isNotEmpty()
                    .allSatisfy(name ->
                            assertThat(text.contains("\n" + name)).as(name).isTrue());
        }
    }
}
