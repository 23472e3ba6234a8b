package org.fitxa.web;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The cookies that pages use. Scripts can read none of them. */
public enum Cookies {
    LOGIN("fitxa-login", Long.MIN_VALUE),
    CSRF("fitxa-csrf", Long.MIN_VALUE),
    LANGUAGE("fitxa-language", Duration.ofDays(365).toSeconds());

    private static final Pattern FORWARDED_HTTPS = Pattern.compile("(?i)\\bproto=\"?https");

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

        exchange.response()
                .addCookie(Cookie.cookie(key, value)
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSecure(isHttps(exchange.request()))
                        .setSameSite(CookieSameSite.LAX)
                        .setMaxAge(value.isEmpty() ? 0 : seconds));
    }

    /** Any sender is believed: a forged header only makes the forger's own cookie stricter. */
    static boolean isHttps(HttpServerRequest request) {
        return request.isSSL()
                || request.headers().getAll("X-Forwarded-Proto").stream()
                        .anyMatch(value -> value.toLowerCase(Locale.ROOT).contains("https"))
                || request.headers().getAll("Forwarded").stream().anyMatch(FORWARDED_HTTPS.asPredicate());
    }
}
