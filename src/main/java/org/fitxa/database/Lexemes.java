package org.fitxa.database;

import java.util.Collection;

/** The value of a {@code tsvector} column. Its words are distinct, and are only letters and digits. */
public record Lexemes(Collection<String> words) {
    /** As PostgreSQL reads it. */
    @Override
    public String toString() {
        return String.join(" ", words);
    }
}
