package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fitxa.accounts.LibraryDetails;
import org.fitxa.accounts.Logins;
import org.fitxa.accounts.Setup;
import org.fitxa.accounts.User;
import org.fitxa.text.Refusal;
import org.fitxa.web.Cookies;
import org.fitxa.web.Open;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/** Where the link that a new installation prints leads. */
@Open
@Path("/setup")
public class SetupPages {
    private final Visitor visitor;
    private final Setup setup;
    private final Logins logins;

    @CheckedTemplate(basePath = "admin")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance setup(String code, String login, String name, LibraryDetails library, Said said);
    }

    SetupPages(Visitor visitor, Setup setup, Logins logins) {
        this.visitor = visitor;
        this.setup = setup;
        this.logins = logins;
    }

    @GET
    public Response form(@RestQuery @DefaultValue("") String code) {
        setup.check(code);
        return visitor.page(Templates.setup(code, "", "", LibraryDetails.typed("", "", ""), Said.NOTHING));
    }

    @POST
    public Response complete(
            @RestQuery @DefaultValue("") String code,
            @RestForm @DefaultValue("") String login,
            @RestForm @DefaultValue("") String name,
            @RestForm @DefaultValue("") String password,
            @RestForm @DefaultValue("") String again,
            @RestForm @DefaultValue("") String library,
            @RestForm @DefaultValue("") String libraryName,
            RoutingContext exchange) {
        setup.check(code);
        LibraryDetails details = LibraryDetails.typed(library, libraryName, "");
        try {
            User user = setup.complete(code, login, name, Said.twice(password, again), details, visitor.address());
            Cookies.LOGIN.write(exchange, logins.start(user));
            return Visitor.redirect("/staff/admin/libraries?done=setup");
        } catch (Refusal refusal) {
            Said said = Said.fault("setup", refusal);
            return visitor.page(said.status(), Templates.setup(code, login, name, details, said));
        }
    }
}
