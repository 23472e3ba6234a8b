package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.fitxa.accounts.Logins;
import org.fitxa.accounts.Setup;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.fitxa.web.Cookies;
import org.fitxa.web.Open;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Open
@Path("/")
public class LoginPages {
    private static final String HOME = "/staff";

    private final Visitor visitor;
    private final Logins logins;
    private final Setup setup;

    @CheckedTemplate(basePath = "staff")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance login(String next, String login, @Nullable Text fault, boolean needsSetup);
    }

    LoginPages(Visitor visitor, Logins logins, Setup setup) {
        this.visitor = visitor;
        this.logins = logins;
        this.setup = setup;
    }

    @GET
    @Path("login")
    public Response form(@RestQuery @DefaultValue(HOME) String next) {
        return page(200, next, "", null);
    }

    @POST
    @Path("login")
    public Response logIn(
            @RestForm @DefaultValue("") String login,
            @RestForm @DefaultValue("") String password,
            @RestForm @DefaultValue(HOME) String next,
            RoutingContext exchange) {
        Optional<Logins.Started> started;
        try {
            started = logins.start(login, password, visitor.address());
        } catch (Refusal throttled) {
            return Response.fromResponse(page(429, next, login, throttled.text()))
                    .header("Retry-After", "60")
                    .build();
        }
        if (started.isEmpty()) {
            return page(401, next, login, Message.of("web.wrongLogin"));
        }
        Cookies.LOGIN.read(exchange).ifPresent(logins::end);
        Cookies.LOGIN.write(exchange, started.get().token());
        started.map(Logins.Started::language).ifPresent(language -> Cookies.LANGUAGE.write(exchange, language.code()));
        // Anything else could lead off this site.
        return Visitor.redirect(next.matches("/staff([/?][\\p{Graph}&&[^\\\\]]*)?") ? next : HOME);
    }

    @POST
    @Path("logout")
    public Response logOut(RoutingContext exchange) {
        Cookies.LOGIN.read(exchange).ifPresent(token -> logins.logOut(token, visitor.address()));
        Cookies.LOGIN.write(exchange, "");
        return Visitor.redirect("/login");
    }

    private Response page(int status, String next, String login, @Nullable Text fault) {
        return visitor.page(status, Templates.login(next, login, fault, setup.isNeeded()));
    }
}
