package org.fitxa.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Set;
import org.fitxa.accounts.Event;
import org.fitxa.accounts.SecurityLog;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/** Every write from a page, the login included, must come from this site and repeat the token in its cookie. */
class CsrfFilter {
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    private final Visitor visitor;
    private final SecurityLog log;

    CsrfFilter(Visitor visitor, SecurityLog log) {
        this.visitor = visitor;
        this.log = log;
    }

    @WithFormRead
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    void check(ResteasyReactiveContainerRequestContext request, RoutingContext exchange) {
        if (READS.contains(request.getMethod())) {
            return;
        }
        // A sibling subdomain can plant a cookie, but cannot make the browser call it the same origin.
        String site = Objects.requireNonNullElse(request.getHeaderString("Sec-Fetch-Site"), "same-origin");
        // The API needs no token, but a browser that was once asked for a password sends it again by itself.
        boolean sound = Visitor.isApi(exchange)
                ? site.equals("same-origin") || site.equals("none")
                : site.equals("same-origin") && repeatsToken(request, exchange);
        if (!sound) {
            if (visitor.user() != null) {
                log.noteRefusal(Event.FORGED, visitor.actor(), visitor.request());
            }
            throw new Refusal(Refusal.Cause.NO_TOKEN, Message.of("web.noToken"));
        }
        UnsentForm.checked(exchange, request.getServerRequestContext());
    }

    private static boolean repeatsToken(ResteasyReactiveContainerRequestContext request, RoutingContext exchange) {
        Object header = request.getHeaderString("X-CSRF-Token");
        Object sent = header != null
                ? header
                : ((ResteasyReactiveRequestContext) request.getServerRequestContext())
                        .getFormParameter("csrf", true, false);
        return sent != null
                && Cookies.CSRF
                        .read(exchange)
                        .filter(kept -> MessageDigest.isEqual(
                                kept.getBytes(UTF_8), sent.toString().getBytes(UTF_8)))
                        .isPresent();
    }
}
