package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Titn;
import org.fitxa.links.LinkFaults;
import org.fitxa.links.LinkRepairs;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/** The list of links that need repair. */
@Needs(Role.CATALOGUER)
@Path("/staff/links")
public class LinkPages {
    private final Visitor visitor;
    private final LinkFaults faults;
    private final LinkRepairs repairs;

    @CheckedTemplate(basePath = "staff")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance links(
                LinkFaults.Sort sort, List<Tab> tabs, LinkFaults.Page faults, int after, boolean repaired);
    }

    public record Tab(LinkFaults.Sort sort, String count) {}

    LinkPages(Visitor visitor, LinkFaults faults, LinkRepairs repairs) {
        this.visitor = visitor;
        this.faults = faults;
        this.repairs = repairs;
    }

    @GET
    public Response list(
            @RestQuery @DefaultValue("dead") String sort,
            @RestQuery @DefaultValue("") String after,
            @RestQuery boolean repaired) {
        LinkFaults.Sort shown = Arrays.stream(LinkFaults.Sort.values())
                .filter(each -> each.id().equals(sort))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        int start = number(after);
        LinkFaults.Page page = faults.page(shown, start);
        List<Tab> tabs = Arrays.stream(LinkFaults.Sort.values())
                .map(each -> {
                    int count = page.counts().getOrDefault(each, 0);
                    return new Tab(each, count + (count == LinkFaults.MOST_COUNTED ? "+" : ""));
                })
                .toList();
        return visitor.page(Templates.links(shown, tabs, page, start, repaired));
    }

    @POST
    public Response repair(
            @RestForm @DefaultValue("") String repair,
            @RestForm @DefaultValue("") String source,
            @RestForm @DefaultValue("") String tag,
            @RestForm @DefaultValue("") String target,
            @RestForm @DefaultValue("") String after) {
        LinkRepairs.Repair wanted = Arrays.stream(LinkRepairs.Repair.values())
                .filter(each -> each.name().equals(repair))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        repairs.repair(wanted, number(source), tag, number(target), visitor.member());
        LinkFaults.Sort sort = wanted == LinkRepairs.Repair.UNLINK ? LinkFaults.Sort.DEAD : LinkFaults.Sort.ONE_SIDED;
        return Visitor.redirect("/staff/links?sort=" + sort.id() + "&after=" + number(after) + "&repaired=true");
    }

    private static int number(String text) {
        return Titn.parse(text).orElse(0);
    }
}
