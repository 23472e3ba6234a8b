package org.fitxa.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.fitxa.jobs.Traffic;
import org.fitxa.operation.LogLines;
import org.fitxa.operation.RequestTimes;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Gives each request the id that its log lines and its reply carry, and notes how it ended. */
@Singleton
class RequestTrail {
    /** Before the {@link Gate}, whose refusals are requests too. */
    private static final int FIRST = 2_000;

    private static final Logger ACCESS = Logger.getLogger(LogLines.ACCESS);
    private static final String HEADER = "X-Request-Id";
    private static final Pattern WELL_FORMED = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{7,63}");

    /** As nginx calls a request whose sender did not wait for the whole reply. */
    static final int ABANDONED = 499;

    private final Proxies proxies;
    private final RequestTimes times;
    private final Traffic traffic;

    RequestTrail(Proxies proxies, RequestTimes times, Traffic traffic) {
        this.proxies = proxies;
        this.times = times;
        this.traffic = traffic;
    }

    static String id(RoutingContext exchange) {
        return exchange.get(HEADER);
    }

    void register(@Observes Filters filters) {
        filters.register(this::begin, FIRST);
    }

    private void begin(RoutingContext exchange) {
        long began = System.nanoTime();
        traffic.noteRequest();
        String id = idFor(exchange.request().getHeader(HEADER), Proxies.peer(exchange), proxies);
        exchange.put(HEADER, id);
        exchange.response().putHeader(HEADER, id);
        MDC.put(LogLines.REQUEST, id);
        exchange.addEndHandler(sent -> end(
                exchange,
                sent.succeeded() ? exchange.response().getStatusCode() : ABANDONED,
                Duration.ofNanos(System.nanoTime() - began)));
        exchange.next();
    }

    static String idFor(@Nullable String offered, String peer, Proxies proxies) {
        return offered != null && WELL_FORMED.matcher(offered).matches() && proxies.trusts(peer)
                ? offered
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 12);
    }

    private void end(RoutingContext exchange, int status, Duration time) {
        String method = exchange.request().method().name();
        String route = RouteNames.of(exchange);
        times.record(method, route, status, time);
        if (ACCESS.isInfoEnabled() && !(route.equals(RouteNames.HEALTH) && status == 200)) {
            // The end of a closed connection is told outside the request's own context.
            Object before = MDC.put(LogLines.REQUEST, id(exchange));
            // Without the query, which holds what a patron looked for, or a setup code.
            ACCESS.infof(
                    "access address=%s by=%s status=%d ms=%d bytes=%d method=%s path=%s",
                    proxies.visitor(exchange),
                    exchange.get(Visitor.LOGIN, ""),
                    status,
                    time.toMillis(),
                    exchange.response().bytesWritten(),
                    method,
                    exchange.request().path());
            if (before == null) {
                MDC.remove(LogLines.REQUEST);
            }
        }
    }
}
