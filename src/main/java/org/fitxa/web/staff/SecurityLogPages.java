package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fitxa.accounts.Event;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.SecurityLog;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestQuery;

/** The security log, latest first. */
@Needs(Role.ADMINISTRATOR)
@Path("/staff/admin/log")
public class SecurityLogPages {
    private static final int PAGE = 100;

    private final Visitor visitor;
    private final SecurityLog log;

    @CheckedTemplate(basePath = "admin")
    static final class Templates {
        private Templates() {}

        /** {@code earlier} is the link to the next page, or empty on the last. */
        static native TemplateInstance log(
                List<SecurityLog.Entry> entries, String q, String kind, List<Event> kinds, String earlier);
    }

    SecurityLogPages(Visitor visitor, SecurityLog log) {
        this.visitor = visitor;
        this.log = log;
    }

    @GET
    public Response list(
            @RestQuery @DefaultValue("") String q, @RestQuery @DefaultValue("") String kind, @RestQuery long before) {
        List<Event> kinds = List.of(Event.values());
        Event wanted = kinds.stream()
                .filter(each -> each.id().equals(kind))
                .findFirst()
                .orElse(null);
        List<SecurityLog.Entry> found = log.latest(wanted, q, before > 0 ? before : Long.MAX_VALUE, PAGE + 1);
        String earlier = found.size() > PAGE
                ? Query.of("q", q, "kind", kind) + "before="
                        + found.get(PAGE - 1).id()
                : "";
        return visitor.page(Templates.log(found.stream().limit(PAGE).toList(), q, kind, kinds, earlier));
    }
}
