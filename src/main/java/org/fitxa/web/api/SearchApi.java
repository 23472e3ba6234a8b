package org.fitxa.web.api;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Practice;
import org.fitxa.search.Answer;
import org.fitxa.search.Index;
import org.fitxa.search.IndexState;
import org.fitxa.search.Lists;
import org.fitxa.search.Paging;
import org.fitxa.search.Question;
import org.fitxa.search.Search;
import org.fitxa.search.Traits;
import org.fitxa.text.Language;
import org.fitxa.web.Hit;
import org.fitxa.web.Open;
import org.fitxa.web.Routes;
import org.fitxa.web.SearchForm;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Open
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class SearchApi {
    private static final int USUAL_SIZE = 20;
    private static final int LARGEST_SIZE = 100;
    private static final int VALUES = 20;
    private static final int SUGGESTIONS = 8;

    private final Visitor visitor;
    private final Search search;
    private final Lists lists;
    private final Index index;
    private final Practice practice;

    /** {@code complete} is false while this server's index is being built. */
    public record Reply(
            int total,
            List<Title> hits,
            Map<String, List<Value>> facets,
            List<String> hints,
            @Nullable String didYouMean,
            boolean complete) {}

    public record Title(
            int id, String title, String author, @Nullable Integer year, String material) {}

    /** {@code filter} is what the parameter {@code f} takes. */
    public record Value(String value, String label, int count, String filter) {}

    /** As {@link IndexState}. */
    public record Indexed(boolean whole, int done, int total, boolean full) {}

    public record Suggestion(String text, String kind, String url) {}

    SearchApi(Visitor visitor, Search search, Lists lists, Index index, Practice practice) {
        this.visitor = visitor;
        this.search = search;
        this.lists = lists;
        this.index = index;
        this.practice = practice;
    }

    @GET
    @Path("search")
    @Operation(summary = "Searches titles; with a login, by the staff's fields as well")
    @Parameter(name = "q", in = ParameterIn.QUERY, description = "Words, phrases, numbers, operators and field names")
    @Parameter(name = "f", in = ParameterIn.QUERY, description = "A facet's filter; may be repeated")
    @Parameter(name = "sort", in = ParameterIn.QUERY, description = "relevance, title, author, newest or oldest")
    @Parameter(name = "page", in = ParameterIn.QUERY, description = "From 1")
    @Parameter(name = "size", in = ParameterIn.QUERY, description = "Hits to a page, at most 100")
    public Reply search(UriInfo address) {
        SearchForm form = SearchForm.of("", address.getQueryParameters());
        int size = Math.min(LARGEST_SIZE, SearchForm.number(address.getQueryParameters(), "size", USUAL_SIZE));
        Answer answer = search.answer(
                form.question(visitor.user()), new Paging(form.order(), (form.page() - 1) * size, size, VALUES));
        Language reader = visitor.language();
        Map<String, List<Value>> facets = new LinkedHashMap<>();
        answer.facets()
                .forEach(group -> facets.put(
                        group.facet().id(),
                        group.counts().stream()
                                .map(count -> new Value(
                                        count.filter().value(),
                                        count.label().in(reader),
                                        count.titles(),
                                        count.filter().token()))
                                .toList()));
        return new Reply(
                answer.total(),
                answer.titles().stream()
                        .map(title -> Hit.of(title, practice))
                        .map(hit -> new Title(
                                hit.record().id(),
                                hit.title(),
                                hit.author(),
                                Traits.year(hit.record().marc()).orElse(null),
                                hit.material()))
                        .toList(),
                facets,
                answer.hints().stream().map(hint -> hint.in(reader)).toList(),
                answer.meant(),
                answer.index().whole());
    }

    @GET
    @Path("suggestions")
    @Operation(summary = "The titles and headings that start with a text")
    public List<Suggestion> suggestions(@RestQuery @DefaultValue("") String q) {
        return lists.suggest(Folding.cut(q, Question.LONGEST_TEXT), SUGGESTIONS).stream()
                .map(each -> new Suggestion(
                        each.line().text(), each.list().label().in(visitor.language()), Routes.listed(each.line())))
                .toList();
    }

    @GET
    @Path("index")
    @Operation(summary = "How far this server has got with its index")
    public Indexed index() {
        IndexState state = index.state();
        return new Indexed(state.whole(), state.done(), state.total(), state.full());
    }
}
