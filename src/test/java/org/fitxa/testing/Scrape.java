package org.fitxa.testing;

import io.restassured.RestAssured;
import java.util.regex.Pattern;

/** A server's metrics at one moment. */
public record Scrape(String text) {
    public static Scrape of(Server server) {
        return new Scrape(RestAssured.get(address(server) + "/metrics")
                .then()
                .statusCode(200)
                .extract()
                .asString());
    }

    public static String address(Server server) {
        return Pattern.compile("Metrics are at (\\S+)/metrics")
                .matcher(server.log())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** A series that has not begun counts as 0. */
    public double value(String series) {
        return text.lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length() + 1)))
                .sum();
    }

    public double requests(String method, String route, int status) {
        return value("http_server_requests_seconds_count{method=\"%s\",status=\"%d\",uri=\"%s\"}"
                .formatted(method, status, route));
    }
}
