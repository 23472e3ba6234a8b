package org.fitxa.web.api;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fitxa.accounts.Role;
import org.fitxa.review.Cursor;
import org.fitxa.review.Facet;
import org.fitxa.review.Filter;
import org.fitxa.review.ReviewQueue;
import org.fitxa.review.Standing;
import org.fitxa.web.Needs;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The review queue, with the filters of the desk. */
@Needs(Role.SUPERVISOR)
@Path("/api/v1/review")
public class QueueApi {
    private static final int PAGE = 100;

    private final ReviewQueue queue;

    /** {@code next} is the {@code after} of the following page, if there is one. */
    public record QueuePage(List<Waiting> records, @Nullable String next) {}

    public record Waiting(
            String kind,
            int id,
            int version,
            String state,
            Instant since,
            String title,
            String library,
            String module,
            String language,
            int errors,
            int warnings,
            List<String> rules) {
        static Waiting of(ReviewQueue.Item item) {
            Standing at = item.standing();
            return new Waiting(
                    at.kind().id(),
                    at.id(),
                    item.version(),
                    at.state().id(),
                    at.since(),
                    item.title(),
                    at.library(),
                    at.module(),
                    at.language(),
                    at.errors(),
                    at.warnings(),
                    at.rules());
        }
    }

    QueueApi(ReviewQueue queue) {
        this.queue = queue;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "The records that wait for review, oldest first",
            description = "Narrowed by state, kind, library, module, language, cataloguer, rule, age and findings.")
    public QueuePage list(@RestQuery @DefaultValue("") String after, UriInfo address) {
        Filter filter = Filter.QUEUE.asked(address.getQueryParameters()::getFirst, Facet.values());
        List<ReviewQueue.Item> items = queue.after(filter, Cursor.parse(after), PAGE + 1);
        return new QueuePage(
                items.stream().limit(PAGE).map(Waiting::of).toList(),
                items.size() > PAGE ? items.get(PAGE - 1).standing().cursor().text() : null);
    }
}
