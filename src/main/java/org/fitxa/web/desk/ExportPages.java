package org.fitxa.web.desk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.authority.Heading;
import org.fitxa.catalogue.Practice;
import org.fitxa.database.Database;
import org.fitxa.exchange.ExportSettings;
import org.fitxa.exchange.transfer.Transfers;
import org.fitxa.formats.Format;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import org.fitxa.web.FormChoices;
import org.fitxa.web.Needs;
import org.fitxa.web.SearchForm;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** Exports a search, a library, or the changes since a day. The search is that of the address. */
@Needs(Role.CATALOGUER)
@Path("/staff/export")
public class ExportPages {
    private final Visitor visitor;
    private final Database database;
    private final Practice practice;
    private final Searched searched;
    private final Transfers transfers;

    @CheckedTemplate(basePath = "transfer")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance export(SearchForm search, int found, FormChoices choices, List<Format> formats);
    }

    ExportPages(Visitor visitor, Database database, Practice practice, Searched searched, Transfers transfers) {
        this.visitor = visitor;
        this.database = database;
        this.practice = practice;
        this.searched = searched;
        this.transfers = transfers;
    }

    @GET
    public Response form(UriInfo address) {
        SearchForm asked = Searched.in(address);
        int found = searched.titles(asked).length;
        return visitor.page(
                Templates.export(asked, found, FormChoices.of(database, practice), List.of(Format.values())));
    }

    @POST
    public Response start(UriInfo address, ServerRequestContext request) {
        SearchForm asked = Searched.in(address);
        Form form = Form.of(request);
        Kind kind = asked.isEmpty() ? Kind.ofId(form.text("kind")).orElse(Kind.BIBLIOGRAPHIC) : Kind.BIBLIOGRAPHIC;
        ExportSettings settings = new ExportSettings(
                kind,
                Heading.plain(form.text("holder")),
                form.text("since").strip(),
                form.has("holdings"),
                form.has("standard"),
                Format.ofId(form.text("format")).orElse(Format.MARC));
        String subject = Stream.of(
                        Message.of("transfer.kind." + kind.id()).in(visitor.language()),
                        asked.summary(),
                        settings.library(),
                        settings.since().isEmpty() ? "" : "≥ " + settings.since())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        int[] titles = asked.isEmpty() ? null : searched.titles(asked);
        return Visitor.redirect(TransferPages.address(transfers.export(subject, settings, titles, visitor.member())));
    }
}
