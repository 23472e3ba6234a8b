package org.fitxa.marc;

import java.util.Locale;
import java.util.Optional;

/** The kind of material that decides what positions 18-34 of a bibliographic 008 mean. */
public enum Material {
    BOOKS,
    COMPUTER,
    MAPS,
    MUSIC,
    CONTINUING,
    VISUAL,
    MIXED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Material> of(Leader leader) {
        boolean continuing = leader.type() == 'a' && "bis".indexOf(leader.level()) >= 0;
        return continuing ? Optional.of(CONTINUING) : ofForm(leader.type());
    }

    /** The material named by 006/00, whose codes are those of leader/06 plus {@code s}. */
    public static Optional<Material> ofForm(char code) {
        return Optional.ofNullable(
                switch (code) {
                    case 'a', 't' -> BOOKS;
                    case 'm' -> COMPUTER;
                    case 'e', 'f' -> MAPS;
                    case 'c', 'd', 'i', 'j' -> MUSIC;
                    case 's' -> CONTINUING;
                    case 'g', 'k', 'o', 'r' -> VISUAL;
                    case 'p' -> MIXED;
                    default -> null;
                });
    }
}
