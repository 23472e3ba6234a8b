package org.fitxa.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class BacklogMetersTest {
    private static final Backlog BACKLOG = new Backlog(1, 2, 0, 3, 4);

    private final MeterRegistry registry = new SimpleMeterRegistry();

    private List<Double> upAndFailed(BacklogMeters meters) {
        meters.refresh();
        return List.of(
                registry.get("fitxa.database.up").gauge().value(),
                registry.get("fitxa.jobs").tag("state", "failed").gauge().value());
    }

    @Test
    void aDatabaseThatFailsGivesNoFigureRatherThanAnOldOne() {
        Iterator<Backlog> once = List.of(BACKLOG).iterator();
        BacklogMeters meters = new BacklogMeters(once::next);
        meters.bindTo(registry);

        assertThat(upAndFailed(meters)).containsExactly(1.0, 2.0);
        assertThat(upAndFailed(meters)).containsExactly(0.0, Double.NaN);
    }

    @Test
    void aDatabaseThatHangsDoesNotHoldTheScrape() {
        CompletableFuture<Backlog> answer = new CompletableFuture<>();
        BacklogMeters meters = new BacklogMeters(answer::join);
        meters.bindTo(registry);

        assertThat(upAndFailed(meters)).containsExactly(0.0, Double.NaN);
        answer.complete(BACKLOG);
        assertThat(upAndFailed(meters)).containsExactly(1.0, 2.0);
    }
}
