package org.fitxa.web.staff;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.holdings.Copies;
import org.fitxa.holdings.NewCopy;
import org.fitxa.holdings.statements.Subfields;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What the page of a title's copies stores. */
@Needs(Role.CATALOGUER)
@Path("/staff/copies")
public class CopyRoutes {
    private static final int LONGEST_TEXT = 2_000;

    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Copies copies;

    /** The short form. There is a copy for each of {@code barcodes}, where an empty one is a copy without. */
    public record Adding(
            String library,
            String branch,
            String shelfmark,
            String statement,
            String note,
            String staffNote,
            List<String> barcodes) {
        public Adding {
            List.of(library, branch, shelfmark, statement, note, staffNote).forEach(Objects::requireNonNull);
            barcodes = List.copyOf(barcodes);
        }

        NewCopy copy() {
            return new NewCopy(
                    line(library),
                    line(branch),
                    line(shelfmark),
                    Stream.of(line(statement)).filter(text -> !text.isEmpty()).toList(),
                    line(note),
                    line(staffNote));
        }
    }

    /** What became of one barcode: the new record's {@code id}, or 0 and the reason. */
    public record Added(String barcode, int id, String refusal) {}

    CopyRoutes(Visitor visitor, Catalogue catalogue, Copies copies) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.copies = copies;
    }

    @POST
    @Path("{id:[0-9]+}/add")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public List<Added> add(@RestPath String id, @Nullable Adding adding) {
        if (adding == null) {
            throw new BadRequestException();
        }
        List<String> barcodes = adding.barcodes().stream().map(CopyRoutes::line).toList();
        List<Outcome> outcomes = copies.add(
                catalogue.get(Kind.BIBLIOGRAPHIC, id, visitor.user()), adding.copy(), barcodes, visitor.member());
        return IntStream.range(0, outcomes.size())
                .mapToObj(i -> outcomes.get(i) instanceof Outcome.Refused refused
                        ? new Added(barcodes.get(i), 0, refused.refusal().text().in(visitor.language()))
                        : new Added(
                                barcodes.get(i),
                                ((Outcome.Saved) outcomes.get(i)).record().id(),
                                ""))
                .toList();
    }

    private static String line(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new Refusal(
                    Refusal.Cause.TOO_LARGE, Message.of("holdings.longText", Folding.cut(text, 20), LONGEST_TEXT));
        }
        return Subfields.oneLine(text);
    }

    /** Converts one library's local fields, or without {@code library} every library's. */
    @POST
    @Path("{id:[0-9]+}/convert")
    public Response convert(@RestPath String id, @RestForm @DefaultValue("") String library) {
        StoredRecord title = catalogue.get(Kind.BIBLIOGRAPHIC, id, visitor.user());
        copies.convertLocal(title.id(), Optional.of(library).filter(code -> !code.isEmpty()), visitor.member());
        return Visitor.redirect(CopyLine.address(
                title.id(), library.isEmpty() ? visitor.member().library() : library, List.of()));
    }

    @POST
    @Path("delete")
    public Response delete(@RestForm List<String> id) {
        copies.delete(CopyLine.ids(id), visitor.member());
        return Response.noContent().header("HX-Trigger", "copies-changed").build();
    }
}
