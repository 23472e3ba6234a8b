package org.fitxa.exchange;

import java.util.Set;
import org.fitxa.catalogue.Identifier;

/**
 * How an import treats records that the catalogue already has.
 *
 * @param match the standard numbers that identify a title, besides its control number
 */
public record ImportSettings(Set<Identifier.Scheme> match, Existing existing) {
    public static final ImportSettings DEFAULT = new ImportSettings(Set.of(), Existing.REPLACE);

    public enum Existing {
        REPLACE,
        SKIP,
        ADD
    }
}
