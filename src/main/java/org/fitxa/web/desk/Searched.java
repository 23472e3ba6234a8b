package org.fitxa.web.desk;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriInfo;
import org.fitxa.search.Search;
import org.fitxa.web.SearchForm;
import org.fitxa.web.Visitor;

/** The search in a page's address, whose titles an export or a batch edit takes. */
@Singleton
record Searched(Visitor visitor, Search search) {
    static SearchForm in(UriInfo address) {
        return SearchForm.of("/staff/search", address.getQueryParameters());
    }

    /** None for an empty search. */
    int[] titles(SearchForm asked) {
        return asked.isEmpty() ? new int[0] : search.everyTitle(asked.question(visitor.member()));
    }
}
