package org.fitxa.text;

import org.jspecify.annotations.Nullable;

/** A failure whose cause a person can act on. It is shown as a sentence, never as a stack trace. */
public class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text text;

    public Failure(Text text) {
        this(text, null);
    }

    public Failure(Text text, @Nullable Throwable cause) {
        super(cause);
        this.text = text;
    }

    public Text text() {
        return text;
    }

    @Override
    public String getMessage() {
        return text.in(Language.EN);
    }
}
