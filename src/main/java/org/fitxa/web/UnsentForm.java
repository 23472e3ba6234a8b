package org.fitxa.web;

import io.vertx.ext.web.RoutingContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * A form that could not be dealt with, to be sent again from the page that says so.
 *
 * @param secrets the names of its passwords, which no page repeats
 */
record UnsentForm(List<Value> values, List<String> secrets) {
    private static final String KEY = UnsentForm.class.getName();
    private static final String POSTPONED = KEY + ".postponed";
    private static final Set<String> SECRET = Set.of("password", "again", "current");
    private static final int LONGEST_SHOWN = 10_000;

    public record Value(String name, String text) {}

    /** Whether the request is a browser's plain form. One with a file cannot be put back into a page. */
    static boolean isPosted(RoutingContext exchange) {
        return exchange.request().method().name().equals("POST")
                && !Visitor.isApi(exchange)
                && String.valueOf(exchange.request().getHeader("Content-Type"))
                        .startsWith("application/x-www-form-urlencoded");
    }

    /** An outage that is met before the form has been read stops it in {@link #checked}, so that it can be given back. */
    static void postpone(RoutingContext exchange, RuntimeException outage) {
        exchange.put(POSTPONED, outage);
    }

    /** {@link CsrfFilter} calls this for each write that it lets through: another site's form must get no button here. */
    static void checked(RoutingContext exchange, ServerRequestContext request) {
        if (isPosted(exchange)) {
            exchange.put(KEY, request);
        }
        RuntimeException outage = exchange.get(POSTPONED);
        if (outage != null) {
            throw outage;
        }
    }

    static @Nullable UnsentForm kept(RoutingContext exchange) {
        ServerRequestContext request = exchange.get(KEY);
        if (request == null) {
            return null;
        }
        List<Value> values = new ArrayList<>();
        List<String> secrets = new ArrayList<>();
        PostedForm.of(request).forEach((name, texts) -> {
            for (String text : texts) {
                if (SECRET.contains(name) && !text.isEmpty()) {
                    secrets.add(name);
                } else if (!name.equals("csrf")) {
                    values.add(new Value(name, text));
                }
            }
        });
        return new UnsentForm(values, secrets);
    }

    /** What a person may want to copy. Short codes and ticks say nothing without their labels. */
    public List<String> typed() {
        return values.stream()
                .map(Value::text)
                .filter(text -> !text.isBlank() && text.length() <= LONGEST_SHOWN)
                .filter(text -> !text.matches("[a-z]{1,3}|[0-9]{1,3}|true|false|/.*"))
                .toList();
    }

    public Text label(String secret) {
        return switch (secret) {
            case "current" -> Message.of("admin.currentPassword");
            case "again" -> Message.of("admin.again");
            default -> secrets.contains("again") ? Message.of("admin.newPassword") : Message.of("staff.password");
        };
    }
}
