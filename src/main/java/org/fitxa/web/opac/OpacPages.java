package org.fitxa.web.opac;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.PublicView;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.isbd.Paragraph;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Language;
import org.fitxa.text.Text;
import org.fitxa.web.Hit;
import org.fitxa.web.Hits;
import org.fitxa.web.Open;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** What patrons see. It needs neither a login nor scripts. */
@Open
@Path("/")
public class OpacPages {
    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Finder finder;
    private final Practice practice;
    private final HoldingsPanel holdings;
    private final LinksPanel links;

    @CheckedTemplate(basePath = "opac")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance home(Text network, List<Hit> newest);

        static native TemplateInstance search(Hits hits);

        static native TemplateInstance record(
                Hit hit,
                boolean marcView,
                MarcView marc,
                Card card,
                HoldingsPanel.View holdings,
                LinksPanel.View links);
    }

    /** {@code language} is that of the record's constants, as a web language tag. */
    public record Card(List<Paragraph> paragraphs, String language) {}

    OpacPages(
            Visitor visitor,
            Catalogue catalogue,
            Finder finder,
            Practice practice,
            HoldingsPanel holdings,
            LinksPanel links) {
        this.holdings = holdings;
        this.links = links;
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.finder = finder;
        this.practice = practice;
    }

    @GET
    public Response home() {
        List<Hit> newest = finder.newest(8).stream()
                .map(record -> Hit.of(record, practice))
                .toList();
        return visitor.page(Templates.home(practice.profile().label(), newest));
    }

    @GET
    @Path("search")
    public Response search(@RestQuery @DefaultValue("") String q) {
        return q.isBlank()
                ? home()
                : visitor.page(Templates.search(Hits.find(finder, practice, Kind.BIBLIOGRAPHIC, q, null)));
    }

    @GET
    @Path("records/{id}")
    public Response record(@RestPath String id, @RestQuery @DefaultValue("") String view) {
        StoredRecord record = catalogue.get(Kind.BIBLIOGRAPHIC, id, null);
        MarcRecord shown = PublicView.of(record.marc());
        String language = Language.ofMarc(practice.isbd().language(shown))
                .map(Language::code)
                .orElse("und");
        LinksPanel.View linked = links.of(record);
        return visitor.page(Templates.record(
                Hit.of(record, practice),
                view.equals("marc"),
                MarcView.of(shown),
                new Card(practice.isbd().paragraphs(shown, linked.addresses()), language),
                holdings.of(record),
                linked));
    }
}
