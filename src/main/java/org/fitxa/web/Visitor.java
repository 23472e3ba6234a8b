package org.fitxa.web;

import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.accounts.Actor;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.Tokens;
import org.fitxa.accounts.User;
import org.fitxa.text.Language;
import org.jspecify.annotations.Nullable;

/** Who is making this request, and in which language. Templates know it as {@code inject:visitor}. */
@Named
@RequestScoped
public class Visitor {
    /** Where the access log finds the login, when this bean has gone. */
    static final String LOGIN = "login";

    private final RoutingContext exchange;
    private final Proxies proxies;
    private final Language language;
    private @Nullable User user;
    private @Nullable String csrfToken;
    private String pagePath = "";

    Visitor(RoutingContext exchange, Proxies proxies) {
        this.proxies = proxies;
        this.exchange = exchange;
        language = Languages.of(exchange);
    }

    /** Whether the route is one for programs. */
    static boolean isApi(RoutingContext exchange) {
        String path = exchange.normalizedPath();
        return path.startsWith("/api/") || path.equals("/sru") || path.equals("/oai");
    }

    public Language language() {
        return language;
    }

    public List<Language> languages() {
        return List.of(Language.values());
    }

    /** Nothing for a patron. */
    public @Nullable User user() {
        return user;
    }

    /** The user of a route that {@link Needs} one. */
    public User member() {
        return Objects.requireNonNull(user);
    }

    public boolean supervises() {
        return user != null && user.is(Role.SUPERVISOR);
    }

    public boolean administers() {
        return user != null && user.is(Role.ADMINISTRATOR);
    }

    void identify(User known) {
        user = known;
        exchange.put(LOGIN, known.login());
    }

    public String address() {
        return proxies.visitor(exchange);
    }

    /** The start of this catalogue's addresses, as the visitor reached it. */
    public String site() {
        String host = Objects.toString(exchange.request().authority(), "localhost");
        return (Cookies.isHttps(exchange.request()) ? "https://" : "http://") + host.replaceAll("[^\\w.:\\[\\]-]", "");
    }

    /** This visitor, as the security log names them. */
    public Actor actor() {
        return new Actor(user == null ? "" : user.login(), address());
    }

    /** The method and the path, without the query, which may hold a secret. */
    String request() {
        return exchange.request().method().name() + " " + exchange.normalizedPath();
    }

    /** What a page must send back with a write. The browser gets its cookie when a page first asks for it. */
    public String csrfToken() {
        if (csrfToken == null) {
            csrfToken = Cookies.CSRF.read(exchange).orElseGet(Tokens::fresh);
            Cookies.CSRF.write(exchange, csrfToken);
        }
        return csrfToken;
    }

    /** Says where the page is that answers a form, when the form's own address cannot be opened. */
    public void pageIsAt(String path) {
        pagePath = path;
    }

    /** A link to this page in another language. */
    public String linkIn(Language other) {
        return Stream.concat(
                        Arrays.stream(Objects.requireNonNullElse(
                                                exchange.request().query(), "")
                                        .split("&"))
                                .filter(parameter -> !parameter.isEmpty() && !parameter.startsWith("lang=")),
                        Stream.of("lang=" + other.code()))
                .collect(Collectors.joining("&", pagePath + "?", ""));
    }

    public Response page(TemplateInstance template) {
        return page(200, template);
    }

    public Response page(int status, TemplateInstance template) {
        Languages.asked(exchange).ifPresent(asked -> Cookies.LANGUAGE.write(exchange, asked.code()));
        return Response.status(status)
                .type("text/html;charset=UTF-8")
                .header("Cache-Control", "no-store")
                .entity(template.setAttribute(Words.LANGUAGE, language).render())
                .build();
    }

    /** A relative redirect, which stays right behind a proxy. */
    public static Response redirect(String path) {
        return Response.status(303).header("Location", path).build();
    }
}
