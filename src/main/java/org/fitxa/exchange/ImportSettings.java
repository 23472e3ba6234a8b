package org.fitxa.exchange;

import java.util.Set;
import org.fitxa.catalogue.Identifier;

/**
 * How an import reads records, and treats those that the catalogue already has.
 *
 * @param match the standard numbers that identify a title, besides its control number
 * @param keepNumbers whether every 001 is a TITN of this network, whatever the 003 says
 */
public record ImportSettings(Set<Identifier.Scheme> match, Existing existing, boolean keepNumbers, boolean ibermarc) {
    public static final ImportSettings DEFAULT = new ImportSettings(Set.of(), Existing.REPLACE);

    public enum Existing {
        REPLACE,
        SKIP,
        ADD
    }

    public ImportSettings(Set<Identifier.Scheme> match, Existing existing) {
        this(match, existing, false, false);
    }
}
