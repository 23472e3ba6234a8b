package org.fitxa.web;

import org.fitxa.text.Refusal;

/** The HTTP status that answers each cause of a refusal. */
public final class Statuses {
    private Statuses() {}

    public static int of(Refusal refusal) {
        return switch (refusal.why()) {
            case MALFORMED -> 400;
            case NO_LOGIN -> 401;
            case NO_RIGHT, NO_TOKEN -> 403;
            case NOT_FOUND -> 404;
            case NOT_ACCEPTABLE -> 406;
            case IN_USE -> 409;
            case STALE -> 412;
            case TOO_LARGE -> 413;
            case WRONG_TYPE -> 415;
            case UNSTORABLE -> 422;
            case NO_VERSION -> 428;
            case TOO_OFTEN -> 429;
        };
    }
}
