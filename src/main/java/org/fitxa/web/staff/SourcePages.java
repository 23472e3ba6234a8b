package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Practice;
import org.fitxa.exchange.capture.Gateway;
import org.fitxa.exchange.capture.Index;
import org.fitxa.exchange.capture.Inquiry;
import org.fitxa.exchange.capture.Protocol;
import org.fitxa.exchange.capture.Reply;
import org.fitxa.exchange.capture.Source;
import org.fitxa.exchange.capture.Sources;
import org.fitxa.formats.Encoding;
import org.fitxa.text.Failure;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** Where administrators list the sources for copy cataloguing, and try them. */
@Needs(Role.ADMINISTRATOR)
@Path("/staff/admin/sources")
public class SourcePages {
    private static final String LIST = "/staff/admin/sources";
    private static final List<Encoding> ENCODINGS =
            Stream.of(Encoding.values()).filter(each -> each != Encoding.UTF_16).toList();

    private final Visitor visitor;
    private final Sources sources;
    private final Gateway gateway;
    private final Practice practice;

    @CheckedTemplate(basePath = "sources")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance list(List<Source> sources, Said said);

        static native TemplateInstance source(
                Source typed, List<Protocol> protocols, List<Encoding> encodings, List<Index> indexes, Said said);

        static native TemplateInstance tried(int total, List<Offer> offers, List<Text> faults, boolean answered);
    }

    SourcePages(Visitor visitor, Sources sources, Gateway gateway, Practice practice) {
        this.visitor = visitor;
        this.sources = sources;
        this.gateway = gateway;
        this.practice = practice;
    }

    @GET
    public Response list(@RestQuery @DefaultValue("") String done) {
        return visitor.page(Templates.list(sources.all(), Said.done(done)));
    }

    /** {@code id} is {@code new} for a source that is being added. */
    @GET
    @Path("{id}")
    public Response show(@RestPath String id, @RestQuery @DefaultValue("") String done) {
        return page(id.equals("new") ? Source.BLANK : sources.get(number(id)), Said.done(done));
    }

    @POST
    @Path("{id}")
    public Response save(@RestPath String id, ServerRequestContext request) {
        Source typed = new SourceForm(request).source(number(id));
        try {
            return Visitor.redirect(LIST + "/" + sources.save(typed, visitor.actor()) + "?done=saved");
        } catch (Refusal refusal) {
            return page(typed, Said.fault("details", refusal));
        }
    }

    /** Searches with the settings as they are typed, and stores nothing. */
    @POST
    @Path("{id}/try")
    public Response attempt(@RestPath String id, ServerRequestContext request) {
        SourceForm form = new SourceForm(request);
        try {
            Reply reply = gateway.ask(
                    sources.checked(form.source(number(id))),
                    Inquiry.of(form.text("q"), ""),
                    1,
                    visitor.member().id());
            List<Offer> offers = reply.records().stream()
                    .map(record -> Offer.of(record, practice))
                    .toList();
            return visitor.page(Templates.tried(reply.total(), offers, reply.notes(), true));
        } catch (Failure failure) {
            return visitor.page(Templates.tried(0, List.of(), List.of(failure.text()), false));
        }
    }

    @POST
    @Path("{id}/delete")
    public Response delete(@RestPath String id) {
        sources.delete(number(id), visitor.actor());
        return Visitor.redirect(LIST + "?done=sourceDeleted");
    }

    private static int number(String id) {
        if (!id.matches("new|[1-9][0-9]{0,8}")) {
            throw new NotFoundException();
        }
        return id.equals("new") ? 0 : Integer.parseInt(id);
    }

    private Response page(Source typed, Said said) {
        return visitor.page(
                said.status(),
                Templates.source(typed, List.of(Protocol.values()), ENCODINGS, List.of(Index.values()), said));
    }
}
