package org.fitxa.web.opac;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fitxa.authority.Authority;
import org.fitxa.authority.Auto;
import org.fitxa.authority.Heading;
import org.fitxa.authority.HeadingType;
import org.fitxa.authority.SeeAlso;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Kinds;
import org.fitxa.catalogue.PublicView;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.search.Facet;
import org.fitxa.search.Filter;
import org.fitxa.text.Text;
import org.fitxa.web.Open;
import org.fitxa.web.Results;
import org.fitxa.web.Routes;
import org.fitxa.web.SearchForm;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A person, body, subject or series: its other forms, and the titles that have it. */
@Open
@Path("/authorities/{id}")
public class AuthorityPages {
    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Database database;
    private final Auto auto;
    private final Results.Maker results;

    @CheckedTemplate(basePath = "opac")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance authority(View heading, Results results);
    }

    public record View(
            Authority authority,
            Text type,
            @Nullable Authority twin,
            Text twinLanguage,
            List<String> variants,
            List<Authority> related,
            List<String> notes) {}

    AuthorityPages(Visitor visitor, Catalogue catalogue, Database database, Auto auto, Results.Maker results) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.database = database;
        this.auto = auto;
        this.results = results;
    }

    @GET
    public Response authority(@RestPath String id, UriInfo address) {
        StoredRecord record = catalogue.get(Kind.AUTHORITY, id, null);
        View view = database.transaction(sql -> view(sql, record));
        SearchForm form = SearchForm.of(Routes.authority(view.authority()), address.getQueryParameters());
        return visitor.page(Templates.authority(
                view, results.of(form, List.of(Filter.of(Facet.HEADING, view.authority())), null)));
    }

    private View view(Sql sql, StoredRecord record) {
        Map<Integer, Authority> pair = Authority.withTwins(sql, List.of(record.id()));
        Authority authority = Optional.ofNullable(pair.get(record.id()))
                .orElseThrow(() -> Kinds.notFound(Kind.AUTHORITY, record.titn()));
        Authority twin = pair.get(authority.twin());
        MarcRecord shown = PublicView.of(record.marc());
        return new View(
                authority,
                HeadingType.label(authority.type()),
                twin,
                auto.languageName(twin == null ? "" : twin.language()),
                shown.dataFields("4XX").stream()
                        .map(Heading::in)
                        .filter(form -> !form.subfields().isEmpty())
                        .map(auto::text)
                        .toList(),
                SeeAlso.of(sql, List.of(record.id())).getOrDefault(record.id(), List.of()),
                // The two notes that MARC 21 means for the public: a life or history, and a heading's scope.
                Stream.of("678", "680")
                        .flatMap(tag -> shown.dataFields(tag).stream())
                        .map(field -> String.join(" ", field.values("abi")))
                        .toList());
    }
}
