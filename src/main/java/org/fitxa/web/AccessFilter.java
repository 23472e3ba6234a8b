package org.fitxa.web;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.AnnotatedElement;
import java.util.Optional;
import org.fitxa.accounts.Event;
import org.fitxa.accounts.Logins;
import org.fitxa.accounts.SecurityLog;
import org.fitxa.accounts.User;
import org.fitxa.database.Contact;
import org.fitxa.database.Outage;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Finds out who is asking, and lets them through only to routes that are {@link Open} or that their role may use. */
class AccessFilter {
    private final Visitor visitor;
    private final Credentials credentials;
    private final Logins logins;
    private final SecurityLog log;

    AccessFilter(Visitor visitor, Credentials credentials, Logins logins, SecurityLog log) {
        this.visitor = visitor;
        this.credentials = credentials;
        this.logins = logins;
        this.log = log;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    void admit(ResourceInfo route, RoutingContext exchange) {
        try {
            // The page that tells of an outage needs its style sheet.
            if (route.getResourceClass() != Assets.class) {
                Contact.require();
            }
            check(route, exchange);
        } catch (RuntimeException e) {
            if (!UnsentForm.isPosted(exchange) || Outage.behind(e).isEmpty()) {
                throw e;
            }
            UnsentForm.postpone(exchange, e);
        }
    }

    private void check(ResourceInfo route, RoutingContext exchange) {
        AnnotatedElement marked =
                isMarked(route.getResourceMethod()) ? route.getResourceMethod() : route.getResourceClass();
        Needs needs = marked.getAnnotation(Needs.class);
        // The API never takes the cookie, so no other site can make a browser write through it.
        if (Visitor.isApi(exchange)) {
            Optional.ofNullable(exchange.request().getHeader("Authorization"))
                    .map(header -> credentials.identify(header, visitor))
                    .ifPresent(visitor::identify);
        } else if (needs != null) {
            Cookies.LOGIN.read(exchange).flatMap(logins::find).ifPresent(visitor::identify);
        }
        if (marked.isAnnotationPresent(Open.class)) {
            return;
        }
        User user = visitor.user();
        if (user == null) {
            throw new Refusal(Refusal.Cause.NO_LOGIN, Message.of("web.noLogin"));
        }
        if (needs == null || !user.is(needs.value())) {
            log.noteRefusal(Event.NO_RIGHT, visitor.actor(), visitor.request());
            throw new Refusal(Refusal.Cause.NO_RIGHT, Message.of("web.noRight"));
        }
    }

    private static boolean isMarked(AnnotatedElement element) {
        return element.isAnnotationPresent(Needs.class) || element.isAnnotationPresent(Open.class);
    }
}
