package org.fitxa.web.staff;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Practice;
import org.fitxa.exchange.capture.Taking;
import org.fitxa.marc.MarcRecord;
import org.fitxa.review.Comparison;
import org.fitxa.review.FieldWords;
import org.fitxa.web.Captures;
import org.fitxa.web.Needs;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Taking fields from a source's record into the one that is open in the editor. None of it stores anything. */
@Needs(Role.CATALOGUER)
@Path("/staff/editor/taking/{candidate}")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class TakingRoutes {
    private final Captures captures;
    private final Practice practice;

    /** A field, with the words that its counterpart lacks marked. */
    public record Side(int index, String indicators, List<FieldWords.Run> runs) {
        static @Nullable Side of(Comparison.@Nullable Placed own, Comparison.@Nullable Placed other) {
            return own == null
                    ? null
                    : new Side(
                            own.index(),
                            FieldWords.indicators(own.field()),
                            FieldWords.against(own.field(), (other == null ? own : other).field()));
        }
    }

    public record Row(
            String tag, @Nullable Side own, @Nullable Side offered, boolean same, boolean replaces, boolean proposed) {}

    public record Choice(WireRecord record, List<Integer> dropped, List<Integer> taken) {
        public Choice {
            Objects.requireNonNull(record);
            dropped = List.copyOf(dropped);
            taken = List.copyOf(taken);
        }
    }

    TakingRoutes(Captures captures, Practice practice) {
        this.captures = captures;
        this.practice = practice;
    }

    @POST
    public List<Row> compare(@RestPath String candidate, WireRecord record) {
        Taking taking = taking(candidate, record);
        return taking.sheet().rows().stream()
                .filter(row -> row.line().latest().index() != Comparison.LEADER)
                .map(row -> new Row(
                        row.line().latest().field().tag(),
                        Side.of(row.line().before(), row.line().after()),
                        Side.of(row.line().after(), row.line().before()),
                        row.line().isSame(),
                        taking.replaces(row),
                        taking.proposes(row)))
                .toList();
    }

    @POST
    @Path("patch")
    public Patch take(@RestPath String candidate, Choice choice) {
        Taking taking = taking(candidate, choice.record());
        return Patch.between(taking.own(), taking.result(Set.copyOf(choice.dropped()), Set.copyOf(choice.taken())));
    }

    private Taking taking(String candidate, WireRecord record) {
        MarcRecord own = record.marc();
        return Taking.of(
                own,
                captures.adapted(captures.get(candidate), practice.isbd().language(own)),
                practice.profile().moduleFor(own));
    }
}
