package org.fitxa.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Locale;
import org.fitxa.accounts.Libraries;
import org.fitxa.accounts.LibraryDetails;
import org.fitxa.accounts.LibraryFile;
import org.fitxa.accounts.Role;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The network's libraries, for a script that keeps them in step with another list. */
@Needs(Role.ADMINISTRATOR)
@Path("/api/v1/libraries")
@Produces("application/json")
public class LibrariesApi {
    private final Visitor visitor;
    private final Libraries libraries;

    public record LoadedLibrary(String code, String name, List<String> branches, String outcome) {}

    LibrariesApi(Visitor visitor, Libraries libraries) {
        this.visitor = visitor;
        this.libraries = libraries;
    }

    @GET
    public List<LibraryDetails> list() {
        return libraries.all();
    }

    /** With {@code preview}, it answers what it would do and changes nothing. */
    @POST
    @Consumes("text/csv")
    public List<LoadedLibrary> load(@RestQuery boolean preview, byte @Nullable [] csv) {
        List<LibraryDetails> file = LibraryFile.read(csv == null ? new byte[0] : csv);
        return (preview ? libraries.preview(file) : libraries.load(file, visitor.actor()))
                .stream()
                        .map(loaded -> new LoadedLibrary(
                                loaded.library().code(),
                                loaded.library().name(),
                                loaded.library().branches(),
                                loaded.fate().name().toLowerCase(Locale.ROOT)))
                        .toList();
    }
}
