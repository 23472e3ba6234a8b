package org.fitxa.web.staff;

import java.util.List;
import org.fitxa.authority.Authority;
import org.fitxa.authority.Auto;
import org.fitxa.authority.HeadingType;
import org.fitxa.authority.Listing;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** An authority as a line of a list in AUTO's pages. {@code language} is nothing where the profile does not pair. */
public record AutoLine(Listing listing, Text type, @Nullable Text language) {
    static AutoLine of(Listing listing, Auto auto) {
        Authority authority = listing.authority();
        return new AutoLine(
                listing,
                HeadingType.label(authority.type()),
                auto.pairing().pairs() ? auto.languageName(authority.language()) : null);
    }

    static List<AutoLine> of(List<Listing> listings, Auto auto) {
        return listings.stream().map(listing -> of(listing, auto)).toList();
    }

    public Authority authority() {
        return listing.authority();
    }
}
