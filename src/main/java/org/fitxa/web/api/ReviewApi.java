package org.fitxa.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.marc.Kind;
import org.fitxa.review.Decision;
import org.fitxa.review.Decisions;
import org.fitxa.review.MergeSheet;
import org.fitxa.review.Restorer;
import org.fitxa.review.TitleMerge;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.web.Needs;
import org.fitxa.web.Routes;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What is decided about a record, and what is done with its past. */
@Needs(Role.SUPERVISOR)
@Path("/api/v1/" + Routes.KIND)
public class ReviewApi {
    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Decisions decisions;
    private final Restorer restorer;
    private final TitleMerge merges;

    /** {@code fields} has comments by the index of their field, from 0; the leader is -1. */
    public record Review(
            @Nullable String decision,
            @Nullable String comment,
            @Nullable Map<Integer, @Nullable String> fields) {}

    /** The duplicate. {@code keep} and {@code take} are indexes of the winner's fields and of its own. */
    public record Duplicate(
            int id,
            int version,
            @Nullable Set<Integer> keep,
            @Nullable Set<Integer> take) {
        public Duplicate {
            keep = keep == null ? null : Set.copyOf(keep);
            take = take == null ? null : Set.copyOf(take);
        }
    }

    ReviewApi(Visitor visitor, Catalogue catalogue, Decisions decisions, Restorer restorer, TitleMerge merges) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.decisions = decisions;
        this.restorer = restorer;
        this.merges = merges;
    }

    @POST
    @Path("{id}/review")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Validates or returns the version of a title or an authority that If-Match names")
    public Response review(
            @RestPath String kind,
            @RestPath String id,
            @RestHeader("If-Match") @Nullable String ifMatch,
            @Nullable Review review) {
        StoredRecord record = catalogue.get(Routes.kind(kind), id, visitor.user());
        int version = Versions.matched(ifMatch, record);
        Review sent = Objects.requireNonNullElse(review, new Review(null, null, null));
        Decision decision = Decision.of(sent.decision(), sent.comment(), sent.fields());
        return receipt(decisions.decide(record, version, decision, visitor.member()));
    }

    @POST
    @Needs(Role.CATALOGUER)
    @Path("{id}/versions/{number}/restore")
    @Operation(summary = "Writes an earlier version again as a new one, also of a deleted record")
    public Response restore(
            @RestPath String kind,
            @RestPath String id,
            @RestPath int number,
            @RestHeader("If-Match") @Nullable String ifMatch) {
        StoredRecord record = catalogue.getEvenIfDeleted(Routes.kind(kind), id, visitor.user());
        return receipt(restorer.restore(record, Versions.matched(ifMatch, record), number, visitor.member()));
    }

    @POST
    @Path("{id}/merge")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Merges a duplicate into this title, whose number it then leads to")
    public Response merge(
            @RestPath String kind,
            @RestPath String id,
            @RestHeader("If-Match") @Nullable String ifMatch,
            @Nullable Duplicate duplicate) {
        if (Routes.kind(kind) != Kind.BIBLIOGRAPHIC) {
            throw new NotFoundException();
        }
        StoredRecord winner = catalogue.get(Kind.BIBLIOGRAPHIC, id, visitor.user());
        int version = Versions.matched(ifMatch, winner);
        if (duplicate == null || duplicate.id() == 0 || duplicate.version() == 0) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("history.badMerge"));
        }
        MergeSheet sheet =
                merges.sheet(winner, catalogue.get(Kind.BIBLIOGRAPHIC, String.valueOf(duplicate.id()), visitor.user()));
        return receipt(merges.merge(
                new TitleMerge.Side(
                        winner.id(), version, Objects.requireNonNullElse(duplicate.keep(), sheet.winners())),
                new TitleMerge.Side(
                        duplicate.id(),
                        duplicate.version(),
                        Objects.requireNonNullElse(duplicate.take(), sheet.losers())),
                visitor.member()));
    }

    private Response receipt(Outcome.Saved saved) {
        return Receipt.reply(saved, List.of(), visitor.language()).build();
    }
}
