package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.authority.Auto;
import org.fitxa.authority.Harvest;
import org.fitxa.authority.Heading;
import org.fitxa.authority.HeadingType;
import org.fitxa.authority.Listing;
import org.fitxa.authority.Uses;
import org.fitxa.authority.WorkLists;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.web.Hit;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** AUTO's work lists. */
@Needs(Role.CATALOGUER)
@Path("/staff/auto/lists")
public class AutoLists {
    private final Visitor visitor;
    private final Database database;
    private final Auto auto;
    private final WorkLists lists;
    private final Harvest harvest;

    /** A list has groups of authorities, which are single ones unless they are duplicates, or else loose headings. */
    public record Shown(
            String name, String type, List<List<AutoLine>> groups, List<WorkLists.Loose> loose, String next) {}

    @CheckedTemplate(basePath = "auto")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance lists(Shown shown, List<String> names, List<HeadingType> types);

        static native TemplateInstance loose(String type, String heading, String text, List<Hit> titles, int after);
    }

    AutoLists(Visitor visitor, Database database, Auto auto, WorkLists lists, Harvest harvest) {
        this.visitor = visitor;
        this.database = database;
        this.auto = auto;
        this.lists = lists;
        this.harvest = harvest;
    }

    @GET
    @Path("{name:unlinked|no-twin|provisional|unused|duplicates}")
    public Response list(
            @RestPath String name, @RestQuery @DefaultValue("") String type, @RestQuery @DefaultValue("") String from) {
        String tag = type.isEmpty() ? "" : HeadingType.named(type).tag();
        Shown shown = switch (name) {
            case "unlinked" -> {
                WorkLists.Page<WorkLists.Loose> page = lists.unlinked(tag, from);
                yield new Shown(name, tag, List.of(), page.items(), page.next());
            }
            case "duplicates" -> {
                WorkLists.Page<List<Listing>> page = lists.duplicates(tag, from);
                yield new Shown(
                        name,
                        tag,
                        page.items().stream()
                                .map(group -> AutoLine.of(group, auto))
                                .toList(),
                        List.of(),
                        page.next());
            }
            case "no-twin" -> singles(name, tag, lists.withoutTwin(tag, from));
            case "provisional" -> singles(name, tag, lists.provisional(tag, from));
            default -> singles(name, tag, lists.unused(tag, from));
        };
        List<String> names = Stream.of("unlinked", "no-twin", "provisional", "unused", "duplicates")
                .filter(each -> auto.pairing().pairs() || !each.equals("no-twin"))
                .toList();
        return visitor.page(Templates.lists(shown, names, List.of(HeadingType.values())));
    }

    private Shown singles(String name, String type, WorkLists.Page<Listing> page) {
        List<AutoLine> lines = AutoLine.of(page.items(), auto);
        return new Shown(name, type, lines.isEmpty() ? List.of() : List.of(lines), List.of(), page.next());
    }

    @GET
    @Path("unlinked/titles")
    public Response titles(
            @RestQuery @DefaultValue("") String type,
            @RestQuery @DefaultValue("") String heading,
            @RestQuery @DefaultValue("0") int after) {
        Heading read = Heading.marked(HeadingType.named(type).tag(), heading);
        List<StoredRecord> found = database.transaction(sql -> Uses.looseTitles(sql, read, after, WorkLists.PAGE + 1));
        List<Hit> titles = found.stream()
                .limit(WorkLists.PAGE)
                .filter(title -> title.isVisibleTo(visitor.user()))
                .map(title -> Hit.of(title, auto.practice()))
                .toList();
        return visitor.page(Templates.loose(
                type,
                heading,
                auto.text(read),
                titles,
                found.size() > WorkLists.PAGE ? found.get(WorkLists.PAGE - 1).id() : 0));
    }

    @POST
    @Needs(Role.SUPERVISOR)
    @Path("unlinked/build")
    public Response build() {
        harvest.start(visitor.member());
        return Visitor.redirect("/staff/jobs");
    }
}
