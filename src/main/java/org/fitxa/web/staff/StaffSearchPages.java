package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Practice;
import org.fitxa.database.Database;
import org.fitxa.search.Index;
import org.fitxa.search.IndexState;
import org.fitxa.web.FormChoices;
import org.fitxa.web.Needs;
import org.fitxa.web.Results;
import org.fitxa.web.SearchForm;
import org.fitxa.web.Visitor;
import org.jspecify.annotations.Nullable;

/** The public catalogue's engine, with drafts, states and tags, and results that open in the editor. */
@Needs(Role.CATALOGUER)
@Path(StaffSearchPages.PATH)
public class StaffSearchPages {
    static final String PATH = "/staff/search";

    private final Visitor visitor;
    private final Database database;
    private final Practice practice;
    private final Results.Maker results;
    private final Index index;

    @CheckedTemplate(basePath = "staff")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance search(
                SearchForm form, FormChoices choices, @Nullable Results results, IndexState index);
    }

    StaffSearchPages(Visitor visitor, Database database, Practice practice, Results.Maker results, Index index) {
        this.visitor = visitor;
        this.database = database;
        this.practice = practice;
        this.results = results;
        this.index = index;
    }

    @GET
    public Response search(UriInfo address) {
        SearchForm form = SearchForm.of(PATH, address.getQueryParameters());
        return visitor.page(Templates.search(
                form,
                FormChoices.of(database, practice),
                form.isEmpty() ? null : results.of(form, List.of(), visitor.member()),
                index.state()));
    }

    @POST
    @Needs(Role.ADMINISTRATOR)
    @Path("rebuild")
    public Response rebuild() {
        index.rebuild();
        return Visitor.redirect(PATH);
    }
}
