package org.fitxa.web;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fitxa.text.Message;

/** Runs before anything else: sets the security headers of every reply, and refuses an oversized body unread. */
@Singleton
class Gate {
    private static final int FIRST = 1_000;
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "same-origin",
            "Cross-Origin-Opener-Policy",
            "same-origin");

    private final long limit;

    Gate(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize limit) {
        this.limit = limit.asLongValue();
    }

    void register(@Observes Filters filters) {
        filters.register(this::pass, FIRST);
    }

    private void pass(RoutingContext exchange) {
        exchange.response().headers().addAll(HEADERS);
        String length = exchange.request().getHeader("Content-Length");
        if (length != null && length.matches("[0-9]{1,18}") && Long.parseLong(length) > limit) {
            Problem problem =
                    Problem.of(413, Message.of("web.tooLarge", limit >> 20).in(Languages.of(exchange)));
            exchange.request().resume();
            exchange.response()
                    .setStatusCode(problem.status())
                    .putHeader("Content-Type", Problem.TYPE)
                    .end(problem.json());
        } else {
            exchange.next();
        }
    }
}
