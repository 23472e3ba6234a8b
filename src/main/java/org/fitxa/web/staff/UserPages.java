package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fitxa.accounts.Directory;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.UserDetails;
import org.fitxa.accounts.Users;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Where administrators add users and set their rights. */
@Needs(Role.ADMINISTRATOR)
@Path("/staff/admin")
public class UserPages {
    private static final String USER = "users/{id:[0-9]{1,18}}";
    private static final List<Role> ROLES = List.of(Role.values());

    private final Visitor visitor;
    private final Directory directory;
    private final Users users;

    @CheckedTemplate(basePath = "admin")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance users(
                Directory.Page<Directory.Member> found, String q, String role, List<Role> roles, String query);

        static native TemplateInstance newUser(
                UserDetails typed, List<Role> roles, List<Directory.Choice> libraries, Said said);

        static native TemplateInstance user(
                Directory.Member member,
                UserDetails typed,
                List<Role> roles,
                List<Directory.Choice> libraries,
                Said said);
    }

    UserPages(Visitor visitor, Directory directory, Users users) {
        this.visitor = visitor;
        this.directory = directory;
        this.users = users;
    }

    @GET
    public Response list(
            @RestQuery @DefaultValue("") String q,
            @RestQuery @DefaultValue("") String role,
            @RestQuery @DefaultValue("1") int page) {
        return visitor.page(Templates.users(
                directory.members(q, Role.of(role).orElse(null), page),
                q,
                role,
                ROLES,
                Query.of("q", q, "role", role)));
    }

    @GET
    @Path("users/new")
    public Response blank(@RestQuery @DefaultValue("") String library) {
        return newUser(new UserDetails("", "", Role.CATALOGUER, library, false), Said.NOTHING);
    }

    @POST
    @Path("users/new")
    public Response add(
            @RestForm @DefaultValue("") String login,
            @RestForm @DefaultValue("") String name,
            @RestForm @DefaultValue("") String role,
            @RestForm @DefaultValue("") String library,
            @RestForm boolean trusted,
            @RestForm @DefaultValue("") String password,
            @RestForm @DefaultValue("") String again) {
        UserDetails typed = new UserDetails(login, name, role(role), library, trusted);
        try {
            return done(
                    users.add(typed, Said.twice(password, again), visitor.actor())
                            .id(),
                    "userAdded");
        } catch (Refusal refusal) {
            return newUser(typed, Said.fault("details", refusal));
        }
    }

    @GET
    @Path(USER)
    public Response show(@RestPath long id, @RestQuery @DefaultValue("") String done) {
        return user(id, null, Said.done(done));
    }

    @POST
    @Path(USER)
    public Response change(
            @RestPath long id,
            @RestForm @DefaultValue("") String name,
            @RestForm @DefaultValue("") String role,
            @RestForm @DefaultValue("") String library,
            @RestForm boolean trusted) {
        UserDetails typed = new UserDetails("", name, role(role), library, trusted);
        try {
            users.change(id, typed, visitor.actor());
            return done(id, "saved");
        } catch (Refusal refusal) {
            return user(id, typed, Said.fault("details", refusal));
        }
    }

    @POST
    @Path(USER + "/password")
    public Response resetPassword(
            @RestPath long id, @RestForm @DefaultValue("") String password, @RestForm @DefaultValue("") String again) {
        try {
            users.resetPassword(id, Said.twice(password, again), visitor.actor());
            return done(id, "reset");
        } catch (Refusal refusal) {
            return user(id, null, Said.fault("password", refusal));
        }
    }

    @POST
    @Path(USER + "/{change:disable|enable}")
    public Response setAccess(@RestPath long id, @RestPath String change) {
        users.setDisabled(id, change.equals("disable"), visitor.actor());
        return done(id, change + "d");
    }

    private Response newUser(UserDetails typed, Said said) {
        return visitor.page(said.status(), Templates.newUser(typed, ROLES, directory.libraryChoices(), said));
    }

    private Response user(long id, @Nullable UserDetails typed, Said said) {
        visitor.pageIsAt("/staff/admin/users/" + id);
        Directory.Member member = directory.member(id);
        return visitor.page(
                said.status(),
                Templates.user(
                        member,
                        typed == null ? UserDetails.of(member.user()) : typed,
                        ROLES,
                        directory.libraryChoices(),
                        said));
    }

    private static Role role(String id) {
        return Role.of(id).orElseThrow(() -> new Refusal(Refusal.Cause.MALFORMED, Message.of("accounts.noRole", id)));
    }

    private static Response done(long id, String what) {
        return Visitor.redirect("/staff/admin/users/" + id + "?done=" + what);
    }
}
