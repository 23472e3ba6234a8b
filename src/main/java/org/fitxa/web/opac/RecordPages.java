package org.fitxa.web.opac;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fitxa.authority.Auto;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.PublicView;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.exchange.Citations;
import org.fitxa.exchange.Description;
import org.fitxa.formats.Format;
import org.fitxa.isbd.Isbd;
import org.fitxa.isbd.Paragraph;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.search.FilterLabels;
import org.fitxa.text.Language;
import org.fitxa.web.Bodies;
import org.fitxa.web.Hit;
import org.fitxa.web.Open;
import org.fitxa.web.Routes;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** A title as patrons see it, and as they take it away. */
@Open
@Path("/records/{id}")
public class RecordPages {
    private static final List<String> VIEWS = List.of("isbd", "labelled", "marc");

    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Database database;
    private final Auto auto;
    private final FilterLabels labels;
    private final HoldingsPanel holdings;
    private final LinksPanel links;

    @CheckedTemplate(basePath = "opac")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance record(
                Hit hit,
                String view,
                Card card,
                Labelled labelled,
                MarcView marc,
                Description about,
                HoldingsPanel.View holdings,
                LinksPanel.View links);

        static native TemplateInstance printable(Hit hit, Card card);
    }

    /** {@code language} is that of the record's constants, as a web language tag. */
    public record Card(List<Paragraph> paragraphs, String language) {}

    RecordPages(
            Visitor visitor,
            Catalogue catalogue,
            Database database,
            Auto auto,
            FilterLabels labels,
            HoldingsPanel holdings,
            LinksPanel links) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.database = database;
        this.auto = auto;
        this.labels = labels;
        this.holdings = holdings;
        this.links = links;
    }

    @GET
    public Response record(@RestPath String id, @RestQuery @DefaultValue("") String view) {
        StoredRecord record = catalogue.get(Kind.BIBLIOGRAPHIC, id, null);
        MarcRecord shown = PublicView.of(record.marc());
        LinksPanel.View linked = links.of(record);
        HeadingLinks headings = database.transaction(sql -> new HeadingLinks(sql, shown, auto));
        Map<DataField, String> addresses = new HashMap<>(headings.addresses());
        addresses.putAll(linked.addresses());
        Card card = card(shown, addresses);
        Isbd isbd = auto.practice().isbd();
        return visitor.page(Templates.record(
                Hit.of(record, auto.practice()),
                VIEWS.contains(view) ? view : VIEWS.get(0),
                card,
                view.equals("labelled")
                        ? Labelled.of(shown, isbd, card.paragraphs(), headings, labels, visitor.language())
                        : new Labelled(List.of()),
                MarcView.of(shown),
                Description.of(shown, isbd),
                holdings.of(record),
                linked));
    }

    @GET
    @Path("card")
    public Response printable(@RestPath String id) {
        StoredRecord record = catalogue.get(Kind.BIBLIOGRAPHIC, id, null);
        return visitor.page(
                Templates.printable(Hit.of(record, auto.practice()), card(PublicView.of(record.marc()), Map.of())));
    }

    private Card card(MarcRecord shown, Map<DataField, String> addresses) {
        Isbd isbd = auto.practice().isbd();
        return new Card(
                isbd.paragraphs(shown, addresses),
                Language.ofMarc(isbd.language(shown)).map(Language::code).orElse("und"));
    }

    @GET
    @Path("{form:ris|bibtex}")
    public Response citation(@RestPath String id, @RestPath String form) {
        StoredRecord record = catalogue.get(Kind.BIBLIOGRAPHIC, id, null);
        Description about =
                Description.of(PublicView.of(record.marc()), auto.practice().isbd());
        String address = visitor.site() + Routes.title(record);
        return form.equals("ris")
                ? file(
                        Citations.ris(about, address).getBytes(UTF_8),
                        "application/x-research-info-systems;charset=UTF-8",
                        record,
                        "ris")
                : file(
                        Citations.bibtex(about, "titn" + record.id(), address).getBytes(UTF_8),
                        "application/x-bibtex;charset=UTF-8",
                        record,
                        "bib");
    }

    @GET
    @Path("{form:marc|marcxml|json|mrk}")
    public Response download(@RestPath String id, @RestPath String form) throws IOException {
        StoredRecord record = catalogue.get(Kind.BIBLIOGRAPHIC, id, null);
        Format format = Format.ofId(form).orElseThrow();
        return file(Bodies.of(PublicView.of(record.marc()), format), Bodies.type(format), record, format.extension());
    }

    private static Response file(byte[] body, String type, StoredRecord record, String extension) {
        return Response.ok(body, type)
                .header("Content-Disposition", "attachment; filename=\"" + record.titn() + "." + extension + "\"")
                .build();
    }
}
