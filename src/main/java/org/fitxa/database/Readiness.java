package org.fitxa.database;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.fitxa.text.Language;

/** Answers from what the {@link Watch} knows, so that a probe never waits for a silent database or a busy pool. */
@org.eclipse.microprofile.health.Readiness
@Singleton
class Readiness implements HealthCheck {
    @Override
    public HealthCheckResponse call() {
        return Contact.outage()
                .map(outage -> HealthCheckResponse.named("database")
                        .down()
                        .withData("cause", outage.text().in(Language.EN))
                        .build())
                .orElseGet(() -> HealthCheckResponse.up("database"));
    }
}
