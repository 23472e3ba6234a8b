package org.fitxa.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fitxa.accounts.Role;
import org.fitxa.authority.Merges;
import org.fitxa.authority.Upkeep;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Inspection;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.web.Needs;
import org.fitxa.web.Routes;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What can be done to an authority besides replacing its record. */
@Needs(Role.CATALOGUER)
@Path("/api/v1/" + Routes.KIND)
@Produces(MediaType.APPLICATION_JSON)
public class AuthoritiesApi {
    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Inspection inspection;
    private final Upkeep upkeep;
    private final Merges merges;

    /** The other authority. */
    public record Other(int id) {}

    AuthoritiesApi(Visitor visitor, Catalogue catalogue, Inspection inspection, Upkeep upkeep, Merges merges) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.inspection = inspection;
        this.upkeep = upkeep;
        this.merges = merges;
    }

    @POST
    @Path("{id}/twin")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Pairs the authority with one in the other language")
    public Response pair(@RestPath String kind, @RestPath String id, @Nullable Other other) {
        int own = number(kind, id);
        upkeep.pair(own, number(other), visitor.member());
        return receipt(own);
    }

    @DELETE
    @Path("{id}/twin")
    @Operation(summary = "Parts the authority from its twin")
    public Response unpair(@RestPath String kind, @RestPath String id) {
        int own = number(kind, id);
        upkeep.unpair(own, visitor.member());
        return receipt(own);
    }

    @POST
    @Needs(Role.SUPERVISOR)
    @Path("{id}/merge-into")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Merges the authority into another, and answers for that one")
    public Response merge(@RestPath String kind, @RestPath String id, @Nullable Other other) {
        return receipt(merges.merge(number(kind, id), number(other), null, visitor.member())
                .winner()
                .id());
    }

    private int number(String kind, String id) {
        if (Routes.kind(kind) != Kind.AUTHORITY) {
            throw new NotFoundException();
        }
        return catalogue.get(Kind.AUTHORITY, id, visitor.user()).id();
    }

    private static int number(@Nullable Other other) {
        if (other == null || other.id() <= 0) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("auto.noOther"));
        }
        return other.id();
    }

    private Response receipt(int id) {
        StoredRecord record = catalogue.get(Kind.AUTHORITY, String.valueOf(id), visitor.user());
        return Response.ok(Receipt.of(
                        new Outcome.Saved(record, inspection.findings(record), List.of()),
                        List.of(),
                        visitor.language()))
                .tag(Versions.tag(record.version()))
                .build();
    }
}
