package org.fitxa.search;

import java.util.Locale;

/** The part of a record in which words are looked for. */
public enum Scope {
    ANY,
    TITLE,
    AUTHOR,
    SUBJECT,
    SERIES,
    PUBLISHER;

    /** Its name in addresses, and in the index. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
