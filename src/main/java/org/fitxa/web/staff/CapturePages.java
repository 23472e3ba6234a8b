package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.json.Json;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titles;
import org.fitxa.exchange.capture.Candidate;
import org.fitxa.exchange.capture.Candidates;
import org.fitxa.exchange.capture.Inquiry;
import org.fitxa.exchange.capture.Sources;
import org.fitxa.marc.Kind;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.web.Captures;
import org.fitxa.web.Needs;
import org.fitxa.web.Routes;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Searching other catalogues. The browser asks for each source apart, and so shows each as soon as it answers. */
@Needs(Role.CATALOGUER)
@Path("/staff/capture")
public class CapturePages {
    private static final int MOST_HELD = 5;

    private final Visitor visitor;
    private final Sources sources;
    private final Candidates candidates;
    private final Captures captures;
    private final Finder finder;
    private final Practice practice;

    @CheckedTemplate(basePath = "capture")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance search(String words, boolean hasSources);
    }

    /** {@code own} is the title that is open in the editor, which is no duplicate of itself. */
    public record Asked(
            @RestQuery @DefaultValue("") String q,
            @RestQuery @DefaultValue("") String author,
            @RestQuery @DefaultValue("0") int own) {}

    public record Named(int id, String name) {}

    /** A title of this catalogue, and why it is shown or what tells it from others. */
    public record Held(String titn, String href, String title, String details) {}

    public record Plan(List<Named> sources, List<Held> held) {}

    public record Line(long id, String title, String details, List<Held> held) {}

    /** {@code failed} when the source gave no answer, and {@code notes} then says why. */
    public record Page(boolean failed, int total, int next, List<Line> lines, List<String> notes) {}

    CapturePages(
            Visitor visitor,
            Sources sources,
            Candidates candidates,
            Captures captures,
            Finder finder,
            Practice practice) {
        this.visitor = visitor;
        this.sources = sources;
        this.candidates = candidates;
        this.captures = captures;
        this.finder = finder;
        this.practice = practice;
    }

    @GET
    public Response page() {
        String words = Json.encode(Map.of("words", Message.area("capture", visitor.language())));
        return visitor.page(Templates.search(words, !sources.enabled().isEmpty()));
    }

    /** The sources to ask, and what this catalogue already has. */
    @GET
    @Path("sources")
    @Produces(MediaType.APPLICATION_JSON)
    public Plan plan(@BeanParam Asked asked) {
        String text = Inquiry.of(asked.q(), asked.author()).isNumber() ? asked.q() : asked.q() + " " + asked.author();
        return new Plan(
                sources.enabled().stream()
                        .map(source -> new Named(source.id(), source.name()))
                        .toList(),
                finder.find(Kind.BIBLIOGRAPHIC, text, visitor.member(), MOST_HELD).stream()
                        .filter(record -> record.id() != asked.own())
                        .map(record ->
                                held(record, Offer.of(record.marc(), practice).details()))
                        .toList());
    }

    @GET
    @Path("sources/{id}")
    @Produces(MediaType.APPLICATION_JSON)
    public Page search(@RestPath int id, @BeanParam Asked asked, @RestQuery @DefaultValue("1") int from) {
        try {
            Candidates.Found found =
                    candidates.search(id, Inquiry.of(asked.q(), asked.author()), from, visitor.member());
            return new Page(
                    false,
                    found.total(),
                    found.next(),
                    found.candidates().stream()
                            .map(each -> line(each, asked.own()))
                            .toList(),
                    found.notes().stream()
                            .map(note -> note.in(visitor.language()))
                            .toList());
        } catch (Refusal refusal) {
            throw refusal;
        } catch (Failure failure) {
            return new Page(true, 0, from, List.of(), List.of(failure.text().in(visitor.language())));
        }
    }

    private Line line(Candidate candidate, int own) {
        Offer offer = Offer.of(candidate.marc(), practice);
        return new Line(
                candidate.id(),
                offer.title(),
                offer.details(),
                captures.held(candidate, own).stream()
                        .map(each -> held(
                                each.record(),
                                Message.of("editor.duplicate." + each.tag()).in(visitor.language())))
                        .toList());
    }

    private Held held(StoredRecord record, String details) {
        return new Held(record.titn(), Routes.editor(record), Titles.of(record.marc(), practice.isbd()), details);
    }
}
