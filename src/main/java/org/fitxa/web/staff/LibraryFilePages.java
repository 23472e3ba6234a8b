package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import org.fitxa.accounts.Libraries;
import org.fitxa.accounts.LibraryFile;
import org.fitxa.accounts.Role;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Libraries to and from a spreadsheet. A file is shown as it was understood before anything is changed. */
@Needs(Role.ADMINISTRATOR)
@Path("/staff/admin/libraries")
public class LibraryFilePages {
    private final Visitor visitor;
    private final Libraries libraries;

    /** {@code file} is the upload in Base64, which the page sends back, so that any server can finish the load. */
    public record Preview(List<Libraries.Loaded> changes, long same, String file) {
        public long added() {
            return changes.stream()
                    .filter(loaded -> loaded.fate() == Libraries.Fate.NEW)
                    .count();
        }

        public long changed() {
            return changes.size() - added();
        }
    }

    @CheckedTemplate(basePath = "admin")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance load(@Nullable Preview preview, Said said);
    }

    LibraryFilePages(Visitor visitor, Libraries libraries) {
        this.visitor = visitor;
        this.libraries = libraries;
    }

    @GET
    @Path("csv")
    public Response download() {
        return Response.ok(LibraryFile.write(libraries.all()), "text/csv;charset=UTF-8")
                .header("Content-Disposition", "attachment; filename=\"libraries.csv\"")
                .header("Cache-Control", "no-store")
                .build();
    }

    @GET
    @Path("load")
    public Response form() {
        return visitor.page(Templates.load(null, Said.NOTHING));
    }

    @POST
    @Path("load")
    public Response preview(@RestForm @Nullable FileUpload file) throws IOException {
        try {
            byte[] bytes = file == null ? new byte[0] : Files.readAllBytes(file.uploadedFile());
            List<Libraries.Loaded> all = libraries.preview(LibraryFile.read(bytes));
            List<Libraries.Loaded> changes = all.stream()
                    .filter(loaded -> loaded.fate() != Libraries.Fate.SAME)
                    .toList();
            return visitor.page(Templates.load(
                    new Preview(
                            changes,
                            all.size() - changes.size(),
                            Base64.getUrlEncoder().encodeToString(bytes)),
                    Said.NOTHING));
        } catch (Refusal refusal) {
            Said said = Said.fault("file", refusal);
            return visitor.page(said.status(), Templates.load(null, said));
        }
    }

    @POST
    @Path("load/confirm")
    public Response load(@RestForm @DefaultValue("") String file) {
        libraries.load(LibraryFile.read(decoded(file)), visitor.actor());
        return Visitor.redirect("/staff/admin/libraries?done=loaded");
    }

    private static byte[] decoded(String file) {
        try {
            return Base64.getUrlDecoder().decode(file);
        } catch (IllegalArgumentException e) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("web.malformed"));
        }
    }
}
