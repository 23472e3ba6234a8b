package org.fitxa.web.desk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.review.Facet;
import org.fitxa.review.Filter;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The figures by which supervisors follow the catalogue's quality. */
@Needs(Role.SUPERVISOR)
@Path(QueuePages.PATH + "/quality")
public class QualityPages {
    private static final Facet[] FACETS = {Facet.STATE, Facet.LIBRARY, Facet.MODULE};

    private final Visitor visitor;
    private final Figures figures;
    private final Names names;

    @CheckedTemplate(basePath = "review")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance quality(Filter filter, List<Names.Menu> menus, Chart states, List<Chart> charts);
    }

    QualityPages(Visitor visitor, Figures figures, Names names) {
        this.visitor = visitor;
        this.figures = figures;
        this.names = names;
    }

    private static Filter filter(UriInfo address) {
        return Filter.CATALOGUE.asked(address.getQueryParameters()::getFirst, FACETS);
    }

    @GET
    public Response show(UriInfo address) {
        Filter filter = filter(address);
        List<Chart> charts =
                Figures.CHARTS.stream().map(id -> figures.chart(id, filter)).toList();
        return visitor.page(Templates.quality(
                filter, names.menus(filter, FACETS), charts.get(0), charts.subList(1, charts.size())));
    }

    @GET
    @Path("{chart:[a-z]+}.csv")
    public Response export(@RestPath("chart") String id, UriInfo address) {
        Chart chart = figures.chart(id, filter(address));
        Language language = visitor.language();
        boolean coded = chart.bars().stream().anyMatch(bar -> !bar.key().isEmpty());
        Text whole = chart.whole();
        List<List<String>> rows = chart.bars().stream()
                .map(bar -> cells(
                        coded ? bar.key() : null,
                        bar.label().in(language),
                        "" + bar.value(),
                        whole == null ? null : "" + bar.total()))
                .toList();
        List<String> heading = cells(
                coded ? Message.of("review.code").in(language) : null,
                chart.title().in(language),
                chart.measure().in(language),
                whole == null ? null : whole.in(language));
        return Spreadsheet.download(id, heading, List.of(rows).iterator());
    }

    private static List<String> cells(@Nullable String... cells) {
        return Arrays.stream(cells).flatMap(Stream::ofNullable).toList();
    }
}
