package org.fitxa.web.desk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.isbd.Paragraph;
import org.fitxa.marc.Kind;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.review.Comparison;
import org.fitxa.review.MergeSheet;
import org.fitxa.review.TitleMerge;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.fitxa.web.Hit;
import org.fitxa.web.Hits;
import org.fitxa.web.Needs;
import org.fitxa.web.Statuses;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;

/** Merging a duplicate into the title that {@code id} names, field by field. */
@Needs(Role.SUPERVISOR)
@Path("/staff/merge/{id}")
public class MergePages {
    private static final int MOST_SUGGESTED = 20;

    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Finder finder;
    private final Practice practice;
    private final TitleMerge merges;

    @CheckedTemplate(basePath = "review")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance duplicates(Hit winner, String base, Hits hits);

        static native TemplateInstance merge(
                Hit winner, Hit loser, List<Row> rows, List<Paragraph> isbd, List<Text> faults);
    }

    /** {@code keeps} and {@code takes} say whether the winner's field and the loser's are chosen. */
    public record Row(Line line, boolean exclusive, boolean keeps, boolean takes) {}

    MergePages(Visitor visitor, Catalogue catalogue, Finder finder, Practice practice, TitleMerge merges) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.finder = finder;
        this.practice = practice;
        this.merges = merges;
    }

    /** Without a search, it suggests the titles that share a number or the title proper. */
    @GET
    public Response choose(@RestPath String id, @RestQuery @DefaultValue("") String q) {
        StoredRecord winner = title(id);
        Stream<StoredRecord> found = q.isBlank()
                ? finder.duplicates(winner.marc(), winner.id(), visitor.member(), MOST_SUGGESTED).stream()
                        .map(Finder.Duplicate::record)
                : finder.find(Kind.BIBLIOGRAPHIC, q, null, MOST_SUGGESTED).stream();
        List<Hit> hits = found.filter(other -> other.id() != winner.id() && other.state() != State.DRAFT)
                .map(other -> Hit.of(other, practice))
                .toList();
        return visitor.page(Templates.duplicates(
                Hit.of(winner, practice), "/staff/merge/" + winner.titn(), new Hits(q, hits, false)));
    }

    @GET
    @Path("{other}")
    public Response propose(@RestPath String id, @RestPath String other) {
        return proposal(200, id, other, List.of());
    }

    /** Only {@code merge} carries it out; any other post previews the choice. */
    @POST
    @Path("{other}")
    public Response merge(@RestPath String id, @RestPath String other, ServerRequestContext request) {
        StoredRecord winner = title(id);
        StoredRecord loser = title(other);
        Form form = Form.of(request);
        Set<Integer> kept = chosen(form, "keep");
        Set<Integer> taken = chosen(form, "take");
        try {
            winner.requireVersion(form.number("winner"));
            loser.requireVersion(form.number("loser"));
            if (form.text("merge").isEmpty()) {
                return page(200, winner, loser, kept, taken, List.of());
            }
            merges.merge(
                    new TitleMerge.Side(winner.id(), winner.version(), kept),
                    new TitleMerge.Side(loser.id(), loser.version(), taken),
                    visitor.member());
            return Visitor.redirect(HistoryPages.address(winner) + "?from=" + winner.version());
        } catch (Refusal refusal) {
            List<Text> faults = List.of(refusal.text());
            // The choice names fields by their places, which another version does not share.
            return refusal.why() == Refusal.Cause.STALE
                    ? proposal(412, id, other, faults)
                    : page(Statuses.of(refusal), winner, loser, kept, taken, faults);
        }
    }

    /** A chosen field is sent as its side and its index, such as {@code take7}. */
    private static Set<Integer> chosen(Form form, String side) {
        return form.numbered("pick").values().stream()
                .filter(value -> value.matches(side + "-?[0-9]{1,8}"))
                .map(value -> Integer.parseInt(value.substring(side.length())))
                .collect(Collectors.toSet());
    }

    private StoredRecord title(String id) {
        return catalogue.get(Kind.BIBLIOGRAPHIC, id, visitor.user());
    }

    private Response proposal(int status, String id, String other, List<Text> faults) {
        StoredRecord winner = title(id);
        StoredRecord loser = title(other);
        MergeSheet sheet = merges.sheet(winner, loser);
        return page(status, winner, loser, sheet.winners(), sheet.losers(), faults);
    }

    private Response page(
            int status,
            StoredRecord winner,
            StoredRecord loser,
            Set<Integer> kept,
            Set<Integer> taken,
            List<Text> faults) {
        MergeSheet sheet = merges.sheet(winner, loser);
        CataloguingModule module = practice.profile().moduleFor(winner.marc());
        List<Row> rows = sheet.rows().stream()
                .map(row -> new Row(
                        Line.of(row.line(), module),
                        row.exclusive(),
                        isAmong(row.line().before(), kept),
                        isAmong(row.line().after(), taken)))
                .toList();
        List<Paragraph> isbd = practice.isbd().paragraphs(sheet.merged(winner.marc(), kept, loser.marc(), taken));
        return visitor.page(
                status, Templates.merge(Hit.of(winner, practice), Hit.of(loser, practice), rows, isbd, faults));
    }

    private static boolean isAmong(Comparison.@Nullable Placed field, Set<Integer> chosen) {
        return field != null && chosen.contains(field.index());
    }
}
