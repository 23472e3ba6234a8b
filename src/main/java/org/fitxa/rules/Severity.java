package org.fitxa.rules;

import java.util.Locale;

/** How much a finding matters. Neither stops a save; an error stops validation. */
public enum Severity {
    ERROR,
    WARNING;

    /** Its name in profiles, reports and the API. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
