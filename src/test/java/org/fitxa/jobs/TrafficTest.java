package org.fitxa.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficTest {
    @ParameterizedTest
    @CsvSource({
        "400, 0, 0",
        "400, 10, 0",
        "400, 20, 400",
        "400, 40, 1200",
        "400, 4000, 1200",
        "60000, 60000, 5000",
        "0, 1, 0"
    })
    void aJobRestsLongerAsTheServerIsBusierButNeverStops(int stepMillis, int requests, int restMillis) {
        assertThat(Traffic.restAfter(Duration.ofMillis(stepMillis), requests)).hasMillis(restMillis);
    }
}
