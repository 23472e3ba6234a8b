package org.fitxa.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpClosedException;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fitxa.catalogue.Moved;
import org.fitxa.database.Outage;
import org.fitxa.database.OutageLog;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Turns whatever a route throws into a page for a person, or a {@link Problem} for a program. */
class Errors {
    private static final Logger LOG = Logger.getLogger(Errors.class);

    private final Visitor visitor;
    private final RoutingContext exchange;

    @CheckedTemplate(basePath = "")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance error(int status, Text heading, Text text);

        static native TemplateInstance outage(Text text, @Nullable UnsentForm form, boolean repeatable);
    }

    Errors(Visitor visitor, RoutingContext exchange) {
        this.visitor = visitor;
        this.exchange = exchange;
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        int status = Statuses.of(refusal);
        if (status == 401 && !Visitor.isApi(exchange) && !isScript()) {
            boolean returnable = exchange.request().method().name().equals("GET");
            return Visitor.redirect("/login"
                    + (returnable
                            ? "?next=" + URLEncoder.encode(exchange.request().uri(), UTF_8)
                            : ""));
        }
        Response.ResponseBuilder reply = Response.fromResponse(reply(status, refusal.text()));
        return switch (refusal.why()) {
            case NO_LOGIN ->
                (Visitor.isApi(exchange)
                                ? reply.header("WWW-Authenticate", "Basic realm=\"Fitxa\", charset=\"UTF-8\"")
                                : reply)
                        .build();
            case TOO_OFTEN -> reply.header("Retry-After", "60").build();
            default -> reply.build();
        };
    }

    /** Only a read follows: a write meant for a merged record must not fall on the one that it was merged into. */
    @ServerExceptionMapper
    Response moved(Moved moved) {
        String address = exchange.request().uri();
        String target =
                address.replaceFirst("(?<=[/=])" + Pattern.quote(moved.number()) + "(?=$|[/?&])", moved.target());
        if (target.equals(address)
                || !target.matches("/\\w.*")
                || !exchange.request().method().name().matches("GET|HEAD")) {
            return reply(404, moved.text());
        }
        // A merge can be undone, so browsers must ask again.
        return Response.status(301)
                .header("Location", target)
                .header("Cache-Control", "no-store")
                .build();
    }

    @ServerExceptionMapper
    Response unrouted(WebApplicationException e) {
        // A value that checks itself may refuse while a JSON body is being read.
        Optional<Refusal> refusal = cause(e, Refusal.class);
        if (refusal.isPresent()) {
            return refused(refusal.get());
        }
        if (Outage.behind(e).isPresent()) {
            return broken(e);
        }
        int status = e.getResponse().getStatus();
        String key = switch (status) {
            case 404 -> "web.noPage";
            case 405 -> "web.noMethod";
            case 413 -> "web.tooMuch";
            default -> "web.malformed";
        };
        return reply(status, Message.of(key));
    }

    @ServerExceptionMapper
    Response mismatched(MismatchedInputException e) {
        return reply(400, Message.of("web.malformed"));
    }

    @ServerExceptionMapper
    Response broken(Exception e) {
        if (isHangUp(e)) {
            return Response.status(RequestTrail.ABANDONED).build();
        }
        Outage outage = Outage.behind(e).orElse(null);
        if (outage != null) {
            OutageLog.note("A request", outage, e);
            return later(outage == Outage.FULL ? 507 : 503, outage.text());
        }
        String reference = RequestTrail.id(exchange);
        LOG.errorf(e, "Fault in %s", visitor.request());
        if (cause(e, SQLException.class).isPresent()) {
            return later(503, Message.of("web.databaseFailed", reference));
        }
        return reply(500, Message.of("web.broken", reference));
    }

    /** A sender who leaves before the end of their request, as by cancelling an upload, is no fault of the server's. */
    private boolean isHangUp(Exception e) {
        return !exchange.request().isEnded()
                && (cause(e, HttpClosedException.class).isPresent()
                        || cause(e, ClosedChannelException.class).isPresent());
    }

    private static <T extends Throwable> Optional<T> cause(Throwable thrown, Class<T> type) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    /** For trouble that passes. A person gets their form back, or a link to the same page. */
    private Response later(int status, Text text) {
        boolean repeatable = exchange.request().method().name().equals("GET");
        Response reply = Visitor.isApi(exchange) || isScript()
                ? reply(status, text)
                : visitor.page(status, Templates.outage(text, UnsentForm.kept(exchange), repeatable));
        return Response.fromResponse(reply).header("Retry-After", "5").build();
    }

    private boolean isScript() {
        return exchange.request().getHeader("HX-Request") != null
                || exchange.request().getHeader("X-CSRF-Token") != null;
    }

    private Response reply(int status, Text text) {
        return Visitor.isApi(exchange) || isScript()
                ? Response.status(status)
                        .type(Problem.TYPE)
                        .entity(Problem.of(status, text.in(visitor.language())).json())
                        .build()
                : visitor.page(status, Templates.error(status, heading(status), text));
    }

    private static Text heading(int status) {
        return Message.of(
                switch (status) {
                    case 404 -> "web.heading.notFound";
                    case 401, 403 -> "web.heading.notAllowed";
                    default -> status < 500 ? "web.heading.notDone" : "web.heading.fault";
                });
    }
}
