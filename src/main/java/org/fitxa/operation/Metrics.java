package org.fitxa.operation;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.quarkus.arc.Unremovable;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerOptions;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import org.fitxa.database.Database;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** Serves Prometheus's metrics on a port of their own, so that no proxy rule stands between them and the patrons. */
@Singleton
@Unremovable
public class Metrics {
    private static final int IDLE_SECONDS = 300;

    private final Vertx vertx;
    private final Database database;
    private final RequestTimes requests;
    private final ServerMeters server;

    Metrics(Vertx vertx, Database database, RequestTimes requests, ServerMeters server) {
        this.vertx = vertx;
        this.database = database;
        this.requests = requests;
        this.server = server;
    }

    /** Answers the port. Nothing is measured until this is called. */
    public int serve(String host, int port, Path data) {
        PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        BacklogMeters backlog = new BacklogMeters(() -> database.transaction(Backlog::read));
        backlog.bindTo(registry);
        server.bindTo(registry, data);
        requests.keepIn(registry);
        return listen(host, port, () -> {
            backlog.refresh();
            return registry.scrape();
        });
    }

    private int listen(String host, int port, Callable<String> scrape) {
        // Its own thread answers while every worker is stuck, which is when the figures are wanted.
        WorkerExecutor thread = vertx.createSharedWorkerExecutor("metrics", 1);
        try {
            return vertx.createHttpServer(new HttpServerOptions()
                            .setCompressionSupported(true)
                            .setIdleTimeout(IDLE_SECONDS))
                    .requestHandler(request -> {
                        if (!request.method().equals(HttpMethod.GET) || !"/metrics".equals(request.path())) {
                            request.response().setStatusCode(404).end();
                            return;
                        }
                        thread.executeBlocking(scrape)
                                .onSuccess(text -> request.response()
                                        .putHeader("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
                                        .end(text))
                                .onFailure(fault ->
                                        request.response().setStatusCode(500).end(fault.toString()));
                    })
                    .listen(port, host)
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join()
                    .actualPort();
        } catch (CompletionException e) {
            throw new Failure(
                    Message.of("operation.noMetrics", host, String.valueOf(port), String.valueOf(e.getMessage())), e);
        }
    }
}
