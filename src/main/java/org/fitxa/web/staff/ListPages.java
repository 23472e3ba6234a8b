package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Practice;
import org.fitxa.editing.RecordTemplates;
import org.fitxa.marc.Kind;
import org.fitxa.search.Search;
import org.fitxa.web.Hit;
import org.fitxa.web.Hits;
import org.fitxa.web.Needs;
import org.fitxa.web.Routes;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Where a cataloguer finds a record or starts one. */
@Needs(Role.CATALOGUER)
@Path("/staff")
public class ListPages {
    private static final int RECENT = 20;

    private final Visitor visitor;
    private final Finder finder;
    private final Search search;
    private final Practice practice;
    private final RecordTemplates templates;

    @CheckedTemplate(basePath = "staff")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance list(Kind kind, Hits hits, NewRecord choices);
    }

    ListPages(Visitor visitor, Finder finder, Search search, Practice practice, RecordTemplates templates) {
        this.search = search;
        this.visitor = visitor;
        this.finder = finder;
        this.practice = practice;
        this.templates = templates;
    }

    @GET
    public Response home(@RestQuery @DefaultValue("") String q) {
        return list(Kind.BIBLIOGRAPHIC.id(), q);
    }

    @GET
    @Path(Routes.KIND)
    public Response list(@RestPath("kind") String kindId, @RestQuery @DefaultValue("") String q) {
        Kind kind = Routes.kind(kindId);
        User user = visitor.member();
        Hits hits = q.isBlank()
                ? new Hits(
                        "",
                        finder.recent(kind, user, RECENT).stream()
                                .map(record -> Hit.of(record, practice))
                                .toList(),
                        false)
                : kind == Kind.BIBLIOGRAPHIC
                        ? Hits.titles(finder, search, practice, q, user)
                        : Hits.find(finder, practice, kind, q, user);
        return visitor.page(Templates.list(
                kind, hits, NewRecord.of(kind, practice.profile(), templates.of(user), visitor.language())));
    }
}
