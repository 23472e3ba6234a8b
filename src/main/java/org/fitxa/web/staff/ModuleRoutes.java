package org.fitxa.web.staff;

import io.vertx.core.json.Json;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Practice;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Table;
import org.fitxa.text.Language;
import org.fitxa.web.Cached;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;

/** The profile, as the editor reads it. */
@Needs(Role.CATALOGUER)
@Path("/staff/modules/{id}")
public class ModuleRoutes {
    private static final String JSON = "application/json;charset=UTF-8";

    private final Visitor visitor;
    private final Practice practice;
    private final Map<List<Object>, Cached> replies = new ConcurrentHashMap<>();

    public record TableView(String label, List<Map<String, String>> entries) {}

    ModuleRoutes(Visitor visitor, Practice practice) {
        this.visitor = visitor;
        this.practice = practice;
    }

    @GET
    public Response definition(@RestPath String id, Request request) {
        CataloguingModule module = module(id);
        Language language = visitor.language();
        return cached(List.of(id, language), () -> ModuleView.of(module, practice, language))
                .reply(request);
    }

    @GET
    @Path("tables/{name}")
    public Response table(@RestPath String id, @RestPath String name, Request request) {
        Table table = module(id).table(name).orElseThrow(NotFoundException::new);
        Language language = visitor.language();
        return cached(
                        List.of(id, name, language),
                        () -> new TableView(
                                table.label().in(language),
                                table.entries().stream()
                                        .filter(entry -> !entry.get("offered").equals(Optional.of("no"))
                                                && !entry.get("status").equals(Optional.of("obsolete")))
                                        .map(Table.Entry::columns)
                                        .toList()))
                .reply(request);
    }

    private CataloguingModule module(String id) {
        return practice.profile().module(id).orElseThrow(NotFoundException::new);
    }

    private Cached cached(List<Object> key, Supplier<Object> view) {
        return replies.computeIfAbsent(key, absent -> Cached.of(JSON, Json.encode(view.get())));
    }
}
