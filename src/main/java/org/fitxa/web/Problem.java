package org.fitxa.web;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.json.Json;

/** An error as RFC 9457 describes it. */
public record Problem(String title, int status, String detail) {
    public static final String TYPE = "application/problem+json";

    static Problem of(int status, String detail) {
        return new Problem(HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail);
    }

    String json() {
        return Json.encode(this);
    }
}
