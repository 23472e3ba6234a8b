package org.fitxa.web.api;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fitxa.accounts.Role;
import org.fitxa.authority.Authority;
import org.fitxa.authority.HeadingType;
import org.fitxa.authority.Suggestions;
import org.fitxa.web.Needs;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The type-ahead, for programs. */
@Needs(Role.CATALOGUER)
@Path("/api/v1/headings")
@Produces(MediaType.APPLICATION_JSON)
public class HeadingsApi {
    private static final int MOST = 20;

    private final Suggestions suggestions;

    /** {@code variant} is the variant that matched, if it was not the heading. */
    public record Found(
            int id,
            String type,
            String language,
            String heading,
            @Nullable String variant,
            @Nullable Integer twin,
            boolean provisional,
            long uses) {}

    HeadingsApi(Suggestions suggestions) {
        this.suggestions = suggestions;
    }

    @GET
    @Operation(
            summary = "Authorities whose heading or variant starts with q or has its words; type is a tag such as 150")
    public List<Found> find(@RestQuery @DefaultValue("") String q, @RestQuery @DefaultValue("") String type) {
        List<HeadingType> types = type.isEmpty() ? List.of(HeadingType.values()) : List.of(HeadingType.named(type));
        return suggestions.find(types, q, true, MOST).stream()
                .map(listing -> {
                    Authority found = listing.authority();
                    return new Found(
                            found.id(),
                            found.type(),
                            found.language(),
                            found.text(),
                            listing.variant(),
                            found.twin() == 0 ? null : found.twin(),
                            found.provisional(),
                            listing.uses());
                })
                .toList();
    }
}
