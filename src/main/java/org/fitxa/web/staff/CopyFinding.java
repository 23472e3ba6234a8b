package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.holdings.Barcodes;
import org.fitxa.holdings.Copies;
import org.fitxa.holdings.Holding;
import org.fitxa.holdings.Shelves;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.web.Hits;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Finds a copy by its barcode, lists those without a title, and moves copies to a title that is searched for. */
@Needs(Role.CATALOGUER)
@Path("/staff/copies")
public class CopyFinding {
    private static final int MOST_COUNTED = 10_000;

    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Database database;
    private final Copies copies;
    private final Finder finder;
    private final Practice practice;

    @CheckedTemplate(basePath = "copies")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance find(String unknownBarcode, List<CopyLine> lines, String count, String next);

        static native TemplateInstance move(List<CopyLine> lines, Hits hits);
    }

    CopyFinding(
            Visitor visitor, Catalogue catalogue, Database database, Copies copies, Finder finder, Practice practice) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.database = database;
        this.copies = copies;
        this.finder = finder;
        this.practice = practice;
    }

    @GET
    public Response find(@RestQuery @DefaultValue("") String barcode, @RestQuery int after) {
        User user = visitor.member();
        String key = Barcodes.key(barcode);
        Optional<StoredRecord> found = Optional.ofNullable(database.transaction(sql -> Barcodes.find(sql, List.of(key)))
                        .get(key))
                .flatMap(bearer -> catalogue.find(Kind.HOLDINGS, bearer.holding(), user));
        if (found.isPresent()) {
            return beside(found.get());
        }
        return visitor.page(database.transaction(sql -> {
            Shelves.Page page = Shelves.unattached(sql, after, user);
            List<StoredRecord> records = page.records();
            int count = Shelves.countUnattached(sql, MOST_COUNTED + 1);
            return Templates.find(
                    Folding.cut(key, Barcodes.LONGEST),
                    CopyLine.of(records, List.of(), practice.isbd(), user),
                    count > MOST_COUNTED ? MOST_COUNTED + "+" : String.valueOf(count),
                    page.more() && !records.isEmpty()
                            ? "/staff/copies?after="
                                    + records.get(records.size() - 1).id()
                            : "");
        }));
    }

    @GET
    @Path("beside/{id}")
    public Response beside(@RestPath String id) {
        return beside(catalogue.get(Kind.HOLDINGS, id, visitor.user()));
    }

    /** A copy is shown among its title's, and one without a title is offered one. */
    private static Response beside(StoredRecord holding) {
        return Visitor.redirect(Holding.title(holding.marc())
                .map(title -> CopyLine.address(title, Holding.library(holding.marc()), List.of(holding.id())))
                .orElse("/staff/copies/move?id=" + holding.id()));
    }

    @GET
    @Path("move")
    public Response chooseTitle(@RestQuery List<String> id, @RestQuery @DefaultValue("") String q) {
        Hits hits =
                q.isBlank() ? new Hits("", List.of(), false) : Hits.find(finder, practice, Kind.BIBLIOGRAPHIC, q, null);
        return visitor.page(
                Templates.move(CopyLine.of(chosen(id), List.of(), practice.isbd(), visitor.member()), hits));
    }

    @POST
    @Path("move")
    public Response move(@RestForm List<String> id, @RestForm @DefaultValue("") String title) {
        StoredRecord target = catalogue.get(Kind.BIBLIOGRAPHIC, title, null);
        List<StoredRecord> records = chosen(id);
        List<Integer> ids = records.stream().map(StoredRecord::id).toList();
        copies.move(ids, target, visitor.member());
        return Visitor.redirect(
                CopyLine.address(target.id(), Holding.library(records.get(0).marc()), ids));
    }

    private List<StoredRecord> chosen(List<String> numbers) {
        List<Integer> ids = CopyLine.ids(numbers);
        Copies.requireFew(ids.size());
        List<StoredRecord> records = database.transaction(sql -> Shelves.byIds(sql, ids, visitor.member()));
        if (records.size() < ids.size()) {
            throw new Refusal(Refusal.Cause.NOT_FOUND, Message.of("holdings.gone"));
        }
        return records;
    }
}
