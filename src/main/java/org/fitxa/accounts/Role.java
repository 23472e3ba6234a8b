package org.fitxa.accounts;

import java.util.Locale;

/** What a user may do. Each role has the rights of those before it. */
public enum Role {
    CATALOGUER,
    SUPERVISOR,
    ADMINISTRATOR;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
