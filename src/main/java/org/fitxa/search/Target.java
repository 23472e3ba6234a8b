package org.fitxa.search;

import org.fitxa.marc.Leader;

/** Where a part of a query looks. */
public sealed interface Target {
    record InWords(Scope scope) implements Target {
        static final Target ANYWHERE = new InWords(Scope.ANY);
    }

    /** {@code code} is a blank for any subfield. */
    record InField(String tag, char code) implements Target {}

    /** Characters of the leader or a control field, from a position on. */
    record InFixed(String tag, int position) implements Target {}

    enum Value implements Target {
        TITN,
        NUMBER,
        UDC,
        YEAR,
        LIBRARY,
        LANGUAGE,
        MATERIAL,
        STATE,
        MODULE,
        CATALOGUER
    }

    /** Patrons have the leader, since links from absysNET search it. */
    default boolean isForStaff() {
        return this instanceof InField
                || (this instanceof InFixed fixed && !fixed.tag().equals(Leader.TAG))
                || this == Value.STATE
                || this == Value.MODULE
                || this == Value.CATALOGUER;
    }
}
