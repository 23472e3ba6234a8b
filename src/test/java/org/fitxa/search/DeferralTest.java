package org.fitxa.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class DeferralTest {
    private static final Instant START = Instant.parse("2026-01-01T09:00:00Z");

    private final Deferral deferral = new Deferral(2);

    @Test
    void aServerWithCoresToSpareNeverWaits() {
        assertThat(new Deferral(3).isAllowed(START)).isTrue();
        assertThat(new Deferral(4).isAllowed(START)).isFalse();
    }

    @Test
    void itsTimeRunsFromTheFirstTitleThatWasPutOff() {
        deferral.putOff(START);
        deferral.putOff(START.plusSeconds(29));

        assertThat(deferral.isAllowed(START.plusSeconds(29))).isTrue();
        assertThat(deferral.isAllowed(START.plusSeconds(30))).isFalse();
        assertThat(deferral.isOwed()).isTrue();
    }

    @Test
    void anotherIsAllowedOnceTheIndexHasCaughtUp() {
        deferral.putOff(START);
        deferral.settle();

        assertThat(deferral.isOwed()).isFalse();
        assertThat(deferral.isAllowed(START.plusSeconds(60))).isTrue();
    }
}
