package org.fitxa.exchange.protocol;

import org.fitxa.catalogue.Folding;

/** What OAI-PMH answers to a request that it cannot carry out, by one of its codes. */
final class OaiError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;

    OaiError(String code, String message) {
        super(Folding.cut(message, 200), null, false, false);
        this.code = code;
    }

    static OaiError badArgument(String message) {
        return new OaiError("badArgument", message);
    }

    String code() {
        return code;
    }

    /** The reply then repeats none of the arguments. */
    boolean isOfSyntax() {
        return code.equals("badVerb") || code.equals("badArgument");
    }
}
