package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.fitxa.accounts.ApiTokens;
import org.fitxa.accounts.OwnAccount;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.text.Language;
import org.fitxa.text.Refusal;
import org.fitxa.web.Cookies;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** A user's own language, password and API tokens. */
@Needs(Role.CATALOGUER)
@Path("/staff/account")
public class AccountPages {
    private final Visitor visitor;
    private final OwnAccount own;
    private final ApiTokens tokens;

    @CheckedTemplate(basePath = "admin")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance account(
                User user, String chosen, List<ApiTokens.Listed> tokens, String tokenName, String secret, Said said);
    }

    AccountPages(Visitor visitor, OwnAccount own, ApiTokens tokens) {
        this.visitor = visitor;
        this.own = own;
        this.tokens = tokens;
    }

    @GET
    public Response show(@RestQuery @DefaultValue("") String done) {
        return page("", "", Said.done(done));
    }

    @POST
    @Path("language")
    public Response language(@RestForm @DefaultValue("") String language, RoutingContext exchange) {
        Optional<Language> chosen = Language.of(language);
        own.chooseLanguage(visitor.member(), chosen.orElse(null));
        Cookies.LANGUAGE.write(exchange, chosen.map(Language::code).orElse(""));
        return Visitor.redirect("/staff/account?done=language");
    }

    @POST
    @Path("password")
    public Response password(
            @RestForm @DefaultValue("") String current,
            @RestForm @DefaultValue("") String password,
            @RestForm @DefaultValue("") String again,
            RoutingContext exchange) {
        try {
            Cookies.LOGIN.write(exchange, own.changePassword(visitor.actor(), current, Said.twice(password, again)));
            return Visitor.redirect("/staff/account?done=password");
        } catch (Refusal refusal) {
            return page("", "", Said.fault("password", refusal));
        }
    }

    /** Answers with the page itself, as a redirect would have to carry the token. */
    @POST
    @Path("tokens")
    public Response makeToken(@RestForm @DefaultValue("") String name, @RestForm @DefaultValue("90") int days) {
        try {
            return page("", tokens.make(visitor.member(), name, days, visitor.actor()), Said.NOTHING);
        } catch (Refusal refusal) {
            return page(name, "", Said.fault("token", refusal));
        }
    }

    @POST
    @Path("tokens/{id:[0-9]{1,18}}/revoke")
    public Response revokeToken(@RestPath long id) {
        tokens.revoke(visitor.member(), id, visitor.actor());
        return Visitor.redirect("/staff/account?done=revoked");
    }

    private Response page(String tokenName, String secret, Said said) {
        visitor.pageIsAt("/staff/account");
        User user = visitor.member();
        String chosen = own.language(user).map(Language::code).orElse("");
        return visitor.page(said.status(), Templates.account(user, chosen, tokens.of(user), tokenName, secret, said));
    }
}
