package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.fitxa.accounts.Role;
import org.fitxa.authority.Auto;
import org.fitxa.authority.Browse;
import org.fitxa.authority.HeadingType;
import org.fitxa.authority.Listing;
import org.fitxa.authority.Propagation;
import org.fitxa.authority.Suggestions;
import org.fitxa.authority.Uses;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.jobs.Job;
import org.fitxa.jobs.Jobs;
import org.fitxa.marc.Kind;
import org.fitxa.web.Hit;
import org.fitxa.web.Needs;
import org.fitxa.web.Routes;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** AUTO for cataloguers: the alphabetical browse, the search, and each authority's card. */
@Needs(Role.CATALOGUER)
@Path("/staff/auto")
public class AutoPages {
    private static final int PAGE = 30;

    private final Visitor visitor;
    private final Database database;
    private final Catalogue catalogue;
    private final Auto auto;
    private final Browse browse;
    private final Suggestions suggestions;

    /** {@code previous} and {@code next} are where those pages start, or empty. */
    public record Listed(String q, String type, boolean words, List<AutoLine> lines, String previous, String next) {}

    /** {@code after} is where the next page of titles starts, or 0. */
    public record Card(
            AutoLine line,
            StoredRecord record,
            List<String> sources,
            boolean pairable,
            List<Hit> titles,
            int after,
            @Nullable Job job) {}

    @CheckedTemplate(basePath = "auto")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance browse(Listed listed, List<HeadingType> types);

        static native TemplateInstance card(Card card);
    }

    private final Jobs jobs;

    AutoPages(
            Visitor visitor,
            Database database,
            Catalogue catalogue,
            Auto auto,
            Browse browse,
            Suggestions suggestions,
            Jobs jobs) {
        this.visitor = visitor;
        this.database = database;
        this.catalogue = catalogue;
        this.auto = auto;
        this.browse = browse;
        this.suggestions = suggestions;
        this.jobs = jobs;
    }

    @GET
    public Response browse(
            @RestQuery @DefaultValue("") String q,
            @RestQuery @DefaultValue("") String type,
            @RestQuery @DefaultValue("") String from,
            @RestQuery @DefaultValue("") String by) {
        List<HeadingType> all = List.of(HeadingType.values());
        List<HeadingType> types = type.isEmpty() ? List.of() : List.of(HeadingType.named(type));
        boolean words = by.equals("words");
        if (words && !q.isBlank()) {
            List<Listing> found = suggestions.find(types.isEmpty() ? all : types, q, true, PAGE);
            return visitor.page(Templates.browse(new Listed(q, type, true, AutoLine.of(found, auto), "", ""), all));
        }
        Browse.Page page = browse.page(types, from.isEmpty() ? Browse.Mark.typed(q) : Browse.Mark.of(from), PAGE);
        return visitor.page(Templates.browse(
                new Listed(
                        q, type, words, AutoLine.of(page.entries(), auto), token(page.previous()), token(page.next())),
                all));
    }

    private static String token(Browse.@Nullable Mark mark) {
        return mark == null ? "" : mark.token();
    }

    @GET
    @Path("{id:[0-9]{1,8}}")
    public Response card(@RestPath String id, @RestQuery @DefaultValue("0") int after) {
        StoredRecord record = catalogue.get(Kind.AUTHORITY, id, visitor.user());
        if (record.state() == State.DRAFT) {
            return Visitor.redirect(Routes.editor(record));
        }
        Optional<Job> job = database.transaction(sql -> Propagation.running(sql, record.id()))
                .map(jobs::get);
        Card card = database.transaction(sql -> {
            Listing listing = Listing.of(sql, record.id());
            List<StoredRecord> titles = Uses.titles(sql, record.id(), after, PAGE + 1);
            return new Card(
                    AutoLine.of(listing, auto),
                    record,
                    record.marc().dataFields("6XX").stream()
                            .map(field -> auto.practice().isbd().text(record.marc(), field))
                            .toList(),
                    listing.twin() == null
                            && auto.pairing().pairs()
                            && !auto.pairing().isBoth(listing.authority().language()),
                    titles.stream()
                            .limit(PAGE)
                            .filter(title -> title.isVisibleTo(visitor.user()))
                            .map(title -> Hit.of(title, auto.practice()))
                            .toList(),
                    titles.size() > PAGE ? titles.get(PAGE - 1).id() : 0,
                    job.orElse(null));
        });
        return visitor.page(Templates.card(card));
    }
}
