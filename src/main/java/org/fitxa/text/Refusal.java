package org.fitxa.text;

/** A request that was understood and not carried out. Nothing was changed. */
public final class Refusal extends Failure {
    private static final long serialVersionUID = 1L;

    public enum Cause {
        MALFORMED,
        NO_LOGIN,
        NO_RIGHT,
        NO_TOKEN,
        NOT_FOUND,
        NOT_ACCEPTABLE,
        IN_USE,
        STALE,
        TOO_LARGE,
        WRONG_TYPE,
        UNSTORABLE,
        NO_VERSION,
        TOO_OFTEN
    }

    private final Cause cause;

    public Refusal(Cause cause, Text text) {
        super(text);
        this.cause = cause;
    }

    public Cause why() {
        return cause;
    }
}
