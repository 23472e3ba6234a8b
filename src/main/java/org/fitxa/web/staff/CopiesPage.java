package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.holdings.Holder;
import org.fitxa.holdings.Holders;
import org.fitxa.holdings.Libraries;
import org.fitxa.holdings.LocalHolding;
import org.fitxa.holdings.NewCopy;
import org.fitxa.holdings.Rights;
import org.fitxa.holdings.Shelves;
import org.fitxa.holdings.statements.Subfields;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.text.Text;
import org.fitxa.web.Hit;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** A title's copies in one library, the short form that adds more, and who else holds it. */
@Needs(Role.CATALOGUER)
@Path("/staff/copies")
public class CopiesPage {
    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Database database;
    private final Holders holders;
    private final Practice practice;

    @CheckedTemplate(basePath = "copies")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance title(Hit title, Shelf shelf, Form form, List<Other> holders);
    }

    /** {@code previous} and {@code next} are links, or empty. */
    public record Shelf(
            String library,
            Text name,
            int records,
            List<CopyLine> lines,
            List<LocalHolding> local,
            boolean changeable,
            String address,
            String previous,
            String next) {}

    /** {@code libraries} are those that the user may add to besides their own. */
    public record Form(
            boolean serial,
            String branch,
            String shelfmark,
            List<String> branches,
            List<Libraries.Named> libraries,
            boolean convertsAll) {}

    public record Other(Holder holder, String address) {}

    CopiesPage(Visitor visitor, Catalogue catalogue, Database database, Holders holders, Practice practice) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.database = database;
        this.holders = holders;
        this.practice = practice;
    }

    @GET
    @Path("{id:[0-9]+}")
    public Response title(
            @RestPath String id, @RestQuery List<String> mark, @RestQuery @DefaultValue("1") int page, UriInfo uri) {
        User user = visitor.member();
        StoredRecord title = catalogue.get(Kind.BIBLIOGRAPHIC, id, user);
        // An empty code is that of the records that name no library.
        String library = Subfields.oneLine(
                Objects.requireNonNullElse(uri.getQueryParameters().getFirst("library"), user.library()));
        return visitor.page(database.transaction(sql -> {
            List<Holder> all = holders.of(sql, title);
            Shelf shelf = shelf(sql, title, library, all, CopyLine.ids(mark), Math.max(1, page));
            return Templates.title(
                    Hit.of(title, practice),
                    shelf,
                    form(sql, title, shelf, all),
                    all.stream()
                            .map(holder -> new Other(holder, CopyLine.address(title.id(), holder.code(), List.of())))
                            .toList());
        }));
    }

    private Shelf shelf(Sql sql, StoredRecord title, String library, List<Holder> all, List<Integer> marked, int page) {
        User user = visitor.member();
        Shelves.Page found = Shelves.of(sql, title.id(), library, marked, page, user);
        Optional<Holder> holder =
                all.stream().filter(each -> each.code().equals(library)).findFirst();
        String pages = CopyLine.address(title.id(), library, marked) + "&page=";
        return new Shelf(
                library,
                Holder.label(Libraries.names(sql, List.of(library)).getOrDefault(library, library)),
                holder.map(Holder::records).orElse(0),
                CopyLine.of(found.records(), marked, practice.isbd(), user),
                holder.map(Holder::local).orElse(List.of()),
                Rights.mayChange(user, library),
                CopyLine.address(title.id(), library, List.of()),
                page > 1 ? pages + (page - 1) : "",
                found.more() ? pages + (page + 1) : "");
    }

    /** One more copy usually stands beside the last. */
    private Form form(Sql sql, StoredRecord title, Shelf shelf, List<Holder> all) {
        Optional<DataField> last = shelf.lines().stream()
                .flatMap(line -> line.record().marc().dataFields("852").stream())
                .findFirst();
        return new Form(
                NewCopy.isSerial(title.marc()),
                last.flatMap(field -> field.first('b')).orElse(""),
                last.map(field -> String.join(" ", Subfields.texts(field, "hijklm")))
                        .orElse(""),
                Libraries.branches(sql, shelf.library()),
                visitor.supervises() ? Libraries.all(sql) : List.of(),
                visitor.supervises()
                        && all.stream().anyMatch(holder -> !holder.local().isEmpty()));
    }
}
