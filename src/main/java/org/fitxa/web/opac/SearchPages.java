package org.fitxa.web.opac;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Database;
import org.fitxa.search.Facet;
import org.fitxa.search.Index;
import org.fitxa.search.IndexState;
import org.fitxa.search.Lists;
import org.fitxa.search.Search;
import org.fitxa.text.Text;
import org.fitxa.web.FormChoices;
import org.fitxa.web.Hit;
import org.fitxa.web.Open;
import org.fitxa.web.Results;
import org.fitxa.web.Routes;
import org.fitxa.web.SearchForm;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Where patrons search and browse. Nothing here needs a login or scripts. */
@Open
@Path("/")
public class SearchPages {
    static final String SEARCH = "/search";
    private static final int NEWEST = 8;
    private static final int LINES = 30;

    private final Visitor visitor;
    private final Database database;
    private final Practice practice;
    private final Finder finder;
    private final Search search;
    private final Results.Maker results;
    private final Lists lists;
    private final Index index;

    @CheckedTemplate(basePath = "opac")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance home(Text network, List<Hit> newest, List<Facet> lists);

        static native TemplateInstance search(Results results);

        static native TemplateInstance advanced(SearchForm form, FormChoices choices);

        static native TemplateInstance browse(
                Facet list, List<Facet> lists, String typed, Lists.Page page, IndexState index);
    }

    SearchPages(
            Visitor visitor,
            Database database,
            Practice practice,
            Finder finder,
            Search search,
            Results.Maker results,
            Lists lists,
            Index index) {
        this.visitor = visitor;
        this.database = database;
        this.practice = practice;
        this.finder = finder;
        this.search = search;
        this.results = results;
        this.lists = lists;
        this.index = index;
    }

    @GET
    public Response home() {
        List<Hit> newest = finder.newest(NEWEST).stream()
                .map(record -> Hit.of(record, practice))
                .toList();
        return visitor.page(Templates.home(practice.profile().label(), newest, Facet.BROWSED));
    }

    @GET
    @Path("search")
    public Response search(UriInfo address) {
        SearchForm form = SearchForm.of(SEARCH, address.getQueryParameters());
        if (form.isEmpty()) {
            return home();
        }
        String text = form.box(SearchForm.TEXT);
        Optional<StoredRecord> numbered = form.isPlain() ? search.numbered(text, null) : Optional.empty();
        if (numbered.isPresent()) {
            return straightTo(numbered.get(), address);
        }
        Results found = results.of(form, List.of(), null);
        // A short TITN could be a word of other titles, and leads straight on only when it is not.
        if (form.isPlain()
                && found.answer().total() == 1
                && found.hits().size() == 1
                && Titn.parse(text)
                        .equals(Optional.of(found.hits().get(0).record().id()))) {
            return straightTo(found.hits().get(0).record(), address);
        }
        return visitor.page(Templates.search(found));
    }

    private Response straightTo(StoredRecord title, UriInfo address) {
        boolean languageAsked = address.getQueryParameters().containsKey("lang");
        return Visitor.redirect(Routes.title(title)
                + (languageAsked ? "?lang=" + visitor.language().code() : ""));
    }

    @GET
    @Path("search/advanced")
    public Response advanced(UriInfo address) {
        return visitor.page(Templates.advanced(
                SearchForm.of(SEARCH, address.getQueryParameters()), FormChoices.of(database, practice)));
    }

    /** {@code from} is typed, and {@code at} is where another page left off. */
    @GET
    @Path("browse/{list:author|subject|series|title}")
    public Response browse(
            @RestPath String list, @RestQuery @DefaultValue("") String from, @RestQuery @DefaultValue("") String at) {
        Facet facet = Facet.valueOf(list.toUpperCase(Locale.ROOT));
        Lists.Page page = lists.page(facet, at.isEmpty() ? Lists.start(from) : at, LINES);
        return visitor.page(Templates.browse(facet, Facet.BROWSED, from, page, index.state()));
    }
}
