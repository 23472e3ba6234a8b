package org.fitxa.marc;

import java.util.Arrays;
import java.util.Optional;

/** The three MARC 21 formats that a catalogue holds. */
public enum Kind {
    BIBLIOGRAPHIC("bibs"),
    AUTHORITY("authorities"),
    HOLDINGS("holdings");

    private final String id;

    Kind(String id) {
        this.id = id;
    }

    /** Its name in routes, commands, profiles and the database. */
    public String id() {
        return id;
    }

    public static Optional<Kind> ofId(String id) {
        return Arrays.stream(values()).filter(kind -> kind.id.equals(id)).findFirst();
    }

    public static Kind of(Leader leader) {
        return switch (leader.type()) {
            case 'z' -> AUTHORITY;
            case 'u', 'v', 'x', 'y' -> HOLDINGS;
            default -> BIBLIOGRAPHIC;
        };
    }
}
