package org.fitxa.web.staff;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Practice;
import org.fitxa.editing.TitleChange;
import org.fitxa.editing.TitleVerdict;
import org.fitxa.marc.MarcRecord;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;

/** Advice on a serial's change of title. */
@Needs(Role.CATALOGUER)
@Path("/staff/editor")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class TitleChangeRoutes {
    private final Visitor visitor;
    private final Practice practice;

    public record Retitled(WireRecord record, TitleChange change) {
        public Retitled {
            Objects.requireNonNull(record);
            Objects.requireNonNull(change);
        }
    }

    /** The verdict, and what each of the two courses would do to the record. */
    public record TitleAdvice(boolean major, String reason, Patch noted, Patch closed) {}

    TitleChangeRoutes(Visitor visitor, Practice practice) {
        this.visitor = visitor;
        this.practice = practice;
    }

    @POST
    @Path("title-change")
    public TitleAdvice titleChange(Retitled retitled) {
        MarcRecord record = retitled.record().marc();
        TitleChange change = retitled.change();
        TitleVerdict verdict = TitleVerdict.of(
                TitleChange.titleOf(record), change.title(), practice.profile().moduleFor(record));
        return new TitleAdvice(
                verdict.major(),
                verdict.reason().in(visitor.language()),
                Patch.between(record, change.noted(record)),
                Patch.between(record, change.closed(record)));
    }
}
