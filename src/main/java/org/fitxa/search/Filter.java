package org.fitxa.search;

import java.util.stream.Stream;
import org.fitxa.authority.Authority;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Titn;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** One value of a facet. */
public record Filter(Facet facet, String value) {
    private static final int LONGEST_TEXT = 300;

    public static Filter of(Facet facet, Authority authority) {
        return new Filter(facet, "a" + authority.concept());
    }

    static Filter ofText(Facet facet, String text) {
        return new Filter(facet, "t" + Folding.cut(text, LONGEST_TEXT));
    }

    /** Reads what {@link #token} wrote. */
    public static Filter of(String token) {
        String[] parts = token.split(":", 2);
        return Stream.of(Facet.values())
                .filter(facet -> parts.length == 2 && facet.id().equals(parts[0]))
                .map(facet -> new Filter(facet, Folding.cut(parts[1], LONGEST_TEXT + 1)))
                .findFirst()
                .orElseThrow(() ->
                        new Refusal(Refusal.Cause.MALFORMED, Message.of("search.badFilter", Folding.cut(token, 60))));
    }

    /** As it stands in an address, and in the index. */
    public String token() {
        return facet.id() + ":" + value;
    }

    boolean isHeading() {
        return facet == Facet.GENRE || facet == Facet.HEADING || Facet.BROWSED.contains(facet);
    }

    /** The concept that it names, or 0. */
    public int concept() {
        return isHeading() && value.startsWith("a")
                ? Titn.parse(value.substring(1)).orElse(0)
                : 0;
    }
}
