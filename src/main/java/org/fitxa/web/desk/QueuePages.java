package org.fitxa.web.desk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Moved;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.marc.Kind;
import org.fitxa.review.Cursor;
import org.fitxa.review.Decision;
import org.fitxa.review.Decisions;
import org.fitxa.review.Facet;
import org.fitxa.review.Filter;
import org.fitxa.review.ReviewQueue;
import org.fitxa.review.Standing;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.fitxa.web.Words;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** The queue of the review desk. */
@Needs(Role.SUPERVISOR)
@Path(QueuePages.PATH)
public class QueuePages {
    static final String PATH = "/staff/review";

    private static final int PAGE = 50;
    private static final int EXPORT_PAGE = 5_000;

    private final Visitor visitor;
    private final Catalogue catalogue;
    private final ReviewQueue queue;
    private final Decisions decisions;
    private final Names names;

    @CheckedTemplate(basePath = "review")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance queue(
                Listing listing, List<Names.Menu> menus, List<Text> done, List<Text> faults);
    }

    /** {@code next} is the cursor of the following page, or empty. */
    public record Listing(Filter filter, List<Row> rows, Text count, boolean first, String next) {
        public boolean hasClean() {
            return rows.stream().anyMatch(Row::selectable);
        }
    }

    public record Row(ReviewQueue.Item item, Standing at, Text module) {
        public boolean selectable() {
            return at.state() == State.PENDING && at.errors() == 0;
        }

        public Text waited() {
            Duration time = Duration.between(at.since(), Instant.now());
            return time.toDays() > 1
                    ? Message.of("review.days", time.toDays())
                    : time.toHours() > 0
                            ? Message.of("review.hours", time.toHours())
                            : Message.of("review.minutes", Math.max(0, time.toMinutes()));
        }
    }

    QueuePages(Visitor visitor, Catalogue catalogue, ReviewQueue queue, Decisions decisions, Names names) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.queue = queue;
        this.decisions = decisions;
        this.names = names;
    }

    static Filter filter(UriInfo address) {
        return Filter.QUEUE.asked(address.getQueryParameters()::getFirst, Facet.values());
    }

    @GET
    public Response list(
            UriInfo address, @RestQuery @DefaultValue("") String after, @RestQuery @DefaultValue("") String done) {
        return page(filter(address), after, Done.told(done), List.of());
    }

    /** Each record is its own decision, so one that has changed or has errors holds up no other. */
    @POST
    public Response validate(UriInfo address, @RestQuery @DefaultValue("") String after, ServerRequestContext request) {
        Filter filter = filter(address);
        Form form = Form.of(request);
        List<Kind> kinds = List.of(Kind.BIBLIOGRAPHIC, Kind.AUTHORITY);
        int chosen = kinds.stream()
                .mapToInt(kind -> form.numbered(kind.id() + "-").size())
                .sum();
        if (chosen == 0 || chosen > PAGE) {
            return page(filter, after, List.of(), List.of(Message.of("review.chooseSome", PAGE)));
        }
        List<Text> faults = new ArrayList<>();
        for (Kind kind : kinds) {
            for (int id : form.numbered(kind.id() + "-").keySet()) {
                try {
                    StoredRecord record = catalogue.get(kind, String.valueOf(id), visitor.user());
                    decisions.decide(record, form.number(kind.id() + "-" + id), Decision.VALIDATE, visitor.member());
                } catch (Refusal | Moved refused) {
                    faults.add(refused.text());
                }
            }
        }
        String done = Done.several(chosen - faults.size());
        return faults.isEmpty()
                ? Visitor.redirect(PATH + "?" + filter.query() + "&after="
                        + Cursor.parse(after).text() + "&done=" + done)
                : page(filter, after, Done.told(done), faults);
    }

    @GET
    @Path("records.csv")
    public Response export(UriInfo address) {
        Filter filter = filter(address);
        Language language = visitor.language();
        List<String> heading = Stream.of(
                        "review.facet.kind",
                        "staff.number",
                        "review.record",
                        "review.facet.state",
                        "review.since",
                        "review.facet.library",
                        "review.facet.cataloguer",
                        "review.facet.module",
                        "review.facet.language",
                        "review.errors",
                        "review.warnings",
                        "review.rules")
                .map(key -> Message.of(key).in(language))
                .toList();
        Iterator<List<List<String>>> pages = Stream.iterate(
                        queue.after(filter, Cursor.START, EXPORT_PAGE),
                        page -> !page.isEmpty(),
                        page -> queue.after(
                                filter, page.get(page.size() - 1).standing().cursor(), EXPORT_PAGE))
                .map(page -> page.stream().map(item -> cells(item, language)).toList())
                .iterator();
        return Spreadsheet.download("review", heading, pages);
    }

    private List<String> cells(ReviewQueue.Item item, Language language) {
        Standing at = item.standing();
        return List.of(
                at.kind().id(),
                at.titn(),
                item.title(),
                at.state().label().in(language),
                Words.minute(at.since()),
                at.library(),
                item.cataloguer(),
                names.module(at.module()).in(language),
                at.language(),
                "" + at.errors(),
                "" + at.warnings(),
                String.join(" ", at.rules()));
    }

    private Response page(Filter filter, String after, List<Text> done, List<Text> faults) {
        Cursor cursor = Cursor.parse(after);
        List<ReviewQueue.Item> items = queue.after(filter, cursor, PAGE + 1);
        int count = queue.count(filter);
        Listing listing = new Listing(
                filter,
                items.stream()
                        .limit(PAGE)
                        .map(item -> new Row(
                                item,
                                item.standing(),
                                names.module(item.standing().module())))
                        .toList(),
                count > ReviewQueue.MOST_COUNTED
                        ? Message.of("review.countOver", Words.figure(ReviewQueue.MOST_COUNTED))
                        : Message.of("review.count", Words.figure(count)),
                cursor.equals(Cursor.START),
                items.size() > PAGE ? items.get(PAGE - 1).standing().cursor().text() : "");
        return visitor.page(Templates.queue(listing, names.menus(filter, Facet.values()), done, faults));
    }
}
