package org.fitxa.search;

import org.fitxa.authority.Keys;

/**
 * A line of an alphabetical list, as one term of the index.
 *
 * @param authority the one whose heading or variant this is, or 0
 */
record BrowseTerm(String filing, String text, int authority, boolean variant) {
    private static final String GAP = "\t";

    static BrowseTerm of(String filingText, String text, int authority, boolean variant) {
        return new BrowseTerm(Keys.identity(filingText), text, authority, variant);
    }

    static BrowseTerm read(String term) {
        String[] parts = term.split(GAP, 4);
        return new BrowseTerm(parts[0], parts[3], Integer.parseInt(parts[2]), parts[1].equals("v"));
    }

    String term() {
        return filing + GAP + (variant ? "v" : "h") + GAP + authority + GAP + text;
    }
}
