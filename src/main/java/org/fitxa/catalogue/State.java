package org.fitxa.catalogue;

import java.util.Locale;

/** Where a record stands in review. Every state but a draft is public. */
public enum State {
    DRAFT,
    PENDING,
    VALIDATED,
    RETURNED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    static State ofId(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }
}
