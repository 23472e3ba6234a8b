package org.fitxa.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Set;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/** Every write from a page, the login included, must come from this site and repeat the token in its cookie. */
class CsrfFilter {
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    @WithFormRead
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    void check(ResteasyReactiveContainerRequestContext request, RoutingContext exchange) {
        if (READS.contains(request.getMethod()) || Visitor.isApi(exchange)) {
            return;
        }
        Object sent = request.getHeaderString("X-CSRF-Token");
        if (sent == null) {
            sent = ((ResteasyReactiveRequestContext) request.getServerRequestContext())
                    .getFormParameter("csrf", true, false);
        }
        byte[] token = String.valueOf(sent).getBytes(UTF_8);
        // A sibling subdomain can plant a cookie, but cannot make the browser call it the same origin.
        String site = Objects.requireNonNullElse(request.getHeaderString("Sec-Fetch-Site"), "same-origin");
        boolean sound = sent != null
                && site.equals("same-origin")
                && Cookies.CSRF
                        .read(exchange)
                        .filter(kept -> MessageDigest.isEqual(kept.getBytes(UTF_8), token))
                        .isPresent();
        if (!sound) {
            throw new Refusal(Refusal.Cause.NO_TOKEN, Message.of("web.noToken"));
        }
    }
}
