package org.fitxa.web.staff;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.editing.EditorSaves;
import org.fitxa.editing.RecordTemplates;
import org.fitxa.web.Needs;
import org.fitxa.web.Routes;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** What the editor stores. */
@Needs(Role.CATALOGUER)
@Path("/staff/editor")
public class SaveRoutes {
    private final Visitor visitor;
    private final Catalogue catalogue;
    private final EditorSaves saves;
    private final SavePath savePath;
    private final RecordTemplates templates;

    /** {@code token} names the editing of a new record, whose {@code id} and {@code version} are 0. */
    public record Save(int id, int version, UUID token, boolean submit, WireRecord record) {
        public Save {
            Objects.requireNonNull(token);
            Objects.requireNonNull(record);
            if (id < 0 || version < 0 || (id == 0) != (version == 0)) {
                throw new IllegalArgumentException("id and version");
            }
        }
    }

    /** When it is not {@code saved}, {@code opened} is the version that someone else saved first. {@code notes} tell what the system changed. */
    public record Reply(boolean saved, Opened opened, List<String> notes) {}

    public record NewTemplate(String name, boolean shared, WireRecord record) {
        public NewTemplate {
            Objects.requireNonNull(name);
            Objects.requireNonNull(record);
        }
    }

    SaveRoutes(Visitor visitor, Catalogue catalogue, EditorSaves saves, SavePath savePath, RecordTemplates templates) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.saves = saves;
        this.savePath = savePath;
        this.templates = templates;
    }

    @POST
    @Path(Routes.KIND)
    @Consumes(MediaType.APPLICATION_JSON)
    public Reply save(@RestPath String kind, Save save) {
        Change change = Change.update(
                Routes.kind(kind), save.id(), save.version(), save.record().marc());
        EditorSaves.Result result =
                saves.save(change, save.token(), save.submit() ? Reason.SUBMIT : Reason.SAVE, visitor.member());
        return result instanceof EditorSaves.Done done
                ? new Reply(
                        true,
                        Opened.of(done.saved().record(), catalogue),
                        done.saved().notes().stream()
                                .map(note -> note.in(visitor.language()))
                                .toList())
                : new Reply(false, Opened.of(((EditorSaves.Overtaken) result).current(), catalogue), List.of());
    }

    @DELETE
    @Path(Routes.KIND + "/{id}")
    public void delete(@RestPath String kind, @RestPath String id, @RestQuery int version) {
        StoredRecord record = catalogue.get(Routes.kind(kind), id, visitor.user());
        savePath.save(Change.delete(record.kind(), record.id(), version), Reason.DELETE, visitor.member());
    }

    @POST
    @Path("templates")
    @Consumes(MediaType.APPLICATION_JSON)
    public void saveTemplate(NewTemplate template) {
        templates.save(
                visitor.member(),
                template.name(),
                template.shared(),
                template.record().marc());
    }

    /** Answers with nothing, which htmx puts in place of the template's line. */
    @DELETE
    @Path("templates/{id}")
    public Response deleteTemplate(@RestPath long id) {
        templates.delete(visitor.member(), id);
        return Response.ok("", MediaType.TEXT_HTML_TYPE).build();
    }
}
