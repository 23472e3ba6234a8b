package org.fitxa.web;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Names a request by its route's pattern, such as {@code /records/{id}}, of which there are only so many. */
class RouteNames {
    static final String HEALTH = "/q/health";

    private static final String KEY = "route";
    private static final Pattern CONSTRAINT = Pattern.compile("\\{(\\w+):(?:[^{}]|\\{[^{}]*})*}");

    private final Map<Method, String> names = new ConcurrentHashMap<>();

    /** First of the filters, so that a request that they refuse has its name. */
    @ServerRequestFilter(priority = 0)
    void name(ResourceInfo route, RoutingContext exchange) {
        exchange.put(
                KEY,
                names.computeIfAbsent(
                        route.getResourceMethod(),
                        method -> plain(path(route.getResourceClass()) + "/" + path(method))));
    }

    static String of(RoutingContext exchange) {
        return exchange.get(KEY, String.valueOf(exchange.request().path()).startsWith(HEALTH) ? HEALTH : "other");
    }

    static String plain(String pattern) {
        return CONSTRAINT
                .matcher("/" + pattern)
                .replaceAll("{$1}")
                .replaceAll("/+", "/")
                .replaceFirst("(?<=.)/$", "");
    }

    private static String path(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : path.value();
    }
}
