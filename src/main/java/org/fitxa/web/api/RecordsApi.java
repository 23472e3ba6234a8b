package org.fitxa.web.api;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.PublicView;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Version;
import org.fitxa.formats.Entry;
import org.fitxa.marc.MarcRecord;
import org.fitxa.review.FieldComment;
import org.fitxa.review.VersionNote;
import org.fitxa.review.VersionNotes;
import org.fitxa.web.Needs;
import org.fitxa.web.Open;
import org.fitxa.web.Routes;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Needs(Role.CATALOGUER)
@Path("/api/v1/" + Routes.KIND)
public class RecordsApi {
    private final Visitor visitor;
    private final Catalogue catalogue;
    private final SavePath savePath;
    private final Practice practice;

    private final VersionNotes versionNotes;

    RecordsApi(Visitor visitor, Catalogue catalogue, SavePath savePath, Practice practice, VersionNotes versionNotes) {
        this.versionNotes = versionNotes;
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.savePath = savePath;
        this.practice = practice;
    }

    @POST
    @Operation(summary = "Creates a record and submits it for review")
    public Response create(
            @RestPath String kind, @RestHeader("Content-Type") @Nullable String type, byte @Nullable [] body)
            throws IOException {
        Entry.Read read = Representations.read(body, type);
        Outcome.Saved saved =
                savePath.save(Change.create(Routes.kind(kind), read.record()), Reason.SUBMIT, visitor.member());
        return receipt(saved, read)
                .status(201)
                .header("Location", "/api/v1/" + kind + "/" + saved.record().id())
                .build();
    }

    @GET
    @Open
    @Path("{id}")
    @Operation(summary = "The record, with its version as ETag; without a login, what patrons may see of it")
    public Response read(@RestPath String kind, @RestPath String id, HttpHeaders headers) throws IOException {
        StoredRecord record = catalogue.get(Routes.kind(kind), id, visitor.user());
        return Representations.write(visible(record), headers)
                .tag(Versions.tag(record.version()))
                .build();
    }

    @PUT
    @Path("{id}")
    @Operation(summary = "Replaces the version that If-Match names, and submits the record for review")
    public Response replace(
            @RestPath String kind,
            @RestPath String id,
            @RestHeader("If-Match") @Nullable String ifMatch,
            @RestHeader("Content-Type") @Nullable String type,
            byte @Nullable [] body)
            throws IOException {
        StoredRecord record = catalogue.get(Routes.kind(kind), id, visitor.user());
        int version = Versions.matched(ifMatch, record);
        Entry.Read read = Representations.read(body, type);
        Change change = Change.update(record.kind(), record.id(), version, read.record());
        return receipt(savePath.save(change, Reason.SUBMIT, visitor.member()), read)
                .build();
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Deletes the version that If-Match names; its history is kept")
    public Response delete(
            @RestPath String kind, @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch) {
        StoredRecord record = catalogue.get(Routes.kind(kind), id, visitor.user());
        savePath.save(
                Change.delete(record.kind(), record.id(), Versions.matched(ifMatch, record)),
                Reason.DELETE,
                visitor.member());
        return Response.noContent().build();
    }

    @GET
    @Open
    @Path("{id}/isbd")
    @Operation(summary = "The display, one paragraph a line")
    public Response isbd(@RestPath String kind, @RestPath String id) {
        StoredRecord record = catalogue.get(Routes.kind(kind), id, visitor.user());
        return Response.ok(practice.isbd().text(visible(record)), "text/plain;charset=UTF-8")
                .build();
    }

    public record VersionItem(
            int version,
            String state,
            boolean deleted,
            Instant savedAt,
            @Nullable String user,
            String reason,
            @Nullable String comment,
            List<FieldComment> fields,
            List<String> overridden) {
        static VersionItem of(Version version, VersionNote note) {
            return new VersionItem(
                    version.version(),
                    version.state().id(),
                    version.deleted(),
                    version.savedAt(),
                    version.user(),
                    version.reason(),
                    note.comment().isEmpty() ? null : note.comment(),
                    note.fields(),
                    note.overridden());
        }
    }

    @GET
    @Path("{id}/versions")
    @Operation(summary = "The record's history, oldest first")
    public Response history(@RestPath String kind, @RestPath String id) {
        StoredRecord record = catalogue.getEvenIfDeleted(Routes.kind(kind), id, visitor.user());
        Map<Integer, VersionNote> notes = versionNotes.of(record);
        List<VersionItem> items = catalogue.history(record).stream()
                .map(each -> VersionItem.of(each, notes.getOrDefault(each.version(), VersionNote.NONE)))
                .toList();
        return Response.ok(items, MediaType.APPLICATION_JSON_TYPE).build();
    }

    @GET
    @Path("{id}/versions/{number:[0-9]{1,9}}")
    @Operation(summary = "One version of the record")
    public Response version(@RestPath String kind, @RestPath String id, @RestPath int number, HttpHeaders headers)
            throws IOException {
        StoredRecord record = catalogue.getEvenIfDeleted(Routes.kind(kind), id, visitor.user());
        return Representations.write(catalogue.getVersion(record, number), headers)
                .tag(Versions.tag(number))
                .build();
    }

    private MarcRecord visible(StoredRecord record) {
        return visitor.user() == null ? PublicView.of(record.marc()) : record.marc();
    }

    private Response.ResponseBuilder receipt(Outcome.Saved saved, Entry.Read read) {
        return Receipt.reply(saved, read.warnings(), visitor.language());
    }
}
