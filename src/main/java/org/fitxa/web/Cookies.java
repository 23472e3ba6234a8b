package org.fitxa.web;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Optional;

/** The cookies that pages use. Scripts can read none of them. */
public enum Cookies {
    LOGIN("fitxa-login", Long.MIN_VALUE),
    CSRF("fitxa-csrf", Long.MIN_VALUE),
    LANGUAGE("fitxa-language", Duration.ofDays(365).toSeconds());

    private final String key;
    private final long seconds;

    Cookies(String key, long seconds) {
        this.key = key;
        this.seconds = seconds;
    }

    public Optional<String> read(RoutingContext exchange) {
        return Optional.ofNullable(exchange.request().getCookie(key))
                .map(Cookie::getValue)
                .filter(value -> !value.isEmpty());
    }

    public void write(RoutingContext exchange, String value) {
        // Believing a forged header only makes the forger's own cookie stricter.
        boolean https =
                exchange.request().isSSL() || "https".equals(exchange.request().getHeader("X-Forwarded-Proto"));
        exchange.response()
                .addCookie(Cookie.cookie(key, value)
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSecure(https)
                        .setSameSite(CookieSameSite.LAX)
                        .setMaxAge(value.isEmpty() ? 0 : seconds));
    }
}
