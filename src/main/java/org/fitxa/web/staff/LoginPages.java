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
import org.fitxa.accounts.Accounts;
import org.fitxa.accounts.Logins;
import org.fitxa.accounts.User;
import org.fitxa.text.Message;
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
    private final Accounts accounts;
    private final Logins logins;

    @CheckedTemplate(basePath = "staff")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance login(String next, String login, @Nullable Text fault);
    }

    LoginPages(Visitor visitor, Accounts accounts, Logins logins) {
        this.visitor = visitor;
        this.accounts = accounts;
        this.logins = logins;
    }

    @GET
    @Path("login")
    public Response form(@RestQuery @DefaultValue(HOME) String next) {
        return visitor.page(Templates.login(next, "", null));
    }

    @POST
    @Path("login")
    public Response logIn(
            @RestForm @DefaultValue("") String login,
            @RestForm @DefaultValue("") String password,
            @RestForm @DefaultValue(HOME) String next,
            RoutingContext exchange) {
        Optional<User> user = accounts.authenticate(login, password, visitor.address());
        if (user.isEmpty()) {
            return visitor.page(401, Templates.login(next, login, Message.of("web.wrongLogin")));
        }
        Cookies.LOGIN.read(exchange).ifPresent(logins::end);
        Cookies.LOGIN.write(exchange, logins.start(user.get()));
        // Anything else could lead off this site.
        return Visitor.redirect(next.matches("/staff([/?][\\p{Graph}&&[^\\\\]]*)?") ? next : HOME);
    }

    @POST
    @Path("logout")
    public Response logOut(RoutingContext exchange) {
        Cookies.LOGIN.read(exchange).ifPresent(logins::end);
        Cookies.LOGIN.write(exchange, "");
        return Visitor.redirect("/login");
    }
}
