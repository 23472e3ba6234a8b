package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fitxa.accounts.Directory;
import org.fitxa.accounts.Libraries;
import org.fitxa.accounts.LibraryDetails;
import org.fitxa.accounts.Role;
import org.fitxa.text.Refusal;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/** Where administrators keep the libraries and their branches. A code may hold a slash, so it travels in the query. */
@Needs(Role.ADMINISTRATOR)
@Path("/staff/admin/libraries")
public class LibraryPages {
    private final Visitor visitor;
    private final Directory directory;
    private final Libraries libraries;

    @CheckedTemplate(basePath = "admin")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance libraries(
                Directory.Page<Directory.Listed> found, String q, String query, Said said);

        static native TemplateInstance library(LibraryDetails typed, boolean exists, Said said);
    }

    LibraryPages(Visitor visitor, Directory directory, Libraries libraries) {
        this.visitor = visitor;
        this.directory = directory;
        this.libraries = libraries;
    }

    @GET
    public Response list(
            @RestQuery @DefaultValue("") String q,
            @RestQuery @DefaultValue("1") int page,
            @RestQuery @DefaultValue("") String done) {
        return visitor.page(Templates.libraries(directory.libraries(q, page), q, Query.of("q", q), Said.done(done)));
    }

    @GET
    @Path("new")
    public Response blank() {
        return page(LibraryDetails.typed("", "", ""), false, Said.NOTHING);
    }

    @POST
    @Path("new")
    public Response add(
            @RestForm @DefaultValue("") String code,
            @RestForm @DefaultValue("") String name,
            @RestForm @DefaultValue("") String branches) {
        LibraryDetails typed = LibraryDetails.typed(code, name, branches);
        try {
            return done(libraries.add(typed, visitor.actor()), "libraryAdded");
        } catch (Refusal refusal) {
            return page(typed, false, Said.fault("details", refusal));
        }
    }

    @GET
    @Path("edit")
    public Response show(@RestQuery @DefaultValue("") String code, @RestQuery @DefaultValue("") String done) {
        return page(libraries.get(code), true, Said.done(done));
    }

    @POST
    @Path("edit")
    public Response change(
            @RestQuery @DefaultValue("") String code,
            @RestForm @DefaultValue("") String name,
            @RestForm @DefaultValue("") String branches) {
        LibraryDetails typed = LibraryDetails.typed(code, name, branches);
        try {
            libraries.change(typed, visitor.actor());
            return done(code, "saved");
        } catch (Refusal refusal) {
            return page(typed, true, Said.fault("details", refusal));
        }
    }

    @POST
    @Path("delete")
    public Response delete(@RestQuery @DefaultValue("") String code) {
        try {
            libraries.delete(code, visitor.actor());
            return Visitor.redirect("/staff/admin/libraries?done=deleted");
        } catch (Refusal refusal) {
            visitor.pageIsAt("/staff/admin/libraries/edit");
            return page(libraries.get(code), true, Said.fault("delete", refusal));
        }
    }

    private Response page(LibraryDetails typed, boolean exists, Said said) {
        return visitor.page(said.status(), Templates.library(typed, exists, said));
    }

    private static Response done(String code, String what) {
        return Visitor.redirect("/staff/admin/libraries/edit" + Query.of("code", code) + "done=" + what);
    }
}
