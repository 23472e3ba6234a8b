package org.fitxa.web;

import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.fitxa.accounts.Tokens;

/** A reply that does not change while the server runs. */
public record Cached(String type, String body, EntityTag tag) {
    public static Cached of(String type, String body) {
        return new Cached(type, body, new EntityTag(Tokens.hash(body)));
    }

    public Response reply(Request request) {
        return Objects.requireNonNullElseGet(request.evaluatePreconditions(tag), () -> Response.ok(body, type))
                .tag(tag)
                .header("Cache-Control", "no-cache")
                .build();
    }
}
