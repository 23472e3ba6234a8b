package org.fitxa.operation;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Startup;
import org.fitxa.search.Index;
import org.fitxa.search.IndexState;

/**
 * A server has started once its index has been whole, so that a new one gets no searches that it would answer in part.
 * It is no matter of readiness: a rebuild on every server at once would then stop cataloguing too.
 */
@Startup
@Singleton
class IndexBuilt implements HealthCheck {
    private final Index index;
    private volatile boolean built;

    IndexBuilt(Index index) {
        this.index = index;
    }

    @Override
    public HealthCheckResponse call() {
        IndexState state = index.state();
        if (state.whole()) {
            built = true;
        }
        return HealthCheckResponse.named("Search index")
                .status(built)
                .withData("waiting", state.total() - state.done())
                .build();
    }
}
