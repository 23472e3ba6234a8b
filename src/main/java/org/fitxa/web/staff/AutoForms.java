package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.fitxa.accounts.Role;
import org.fitxa.authority.Authority;
import org.fitxa.authority.AuthorityForm;
import org.fitxa.authority.Auto;
import org.fitxa.authority.Heading;
import org.fitxa.authority.HeadingType;
import org.fitxa.authority.Listing;
import org.fitxa.authority.MergePlan;
import org.fitxa.authority.Merges;
import org.fitxa.authority.Suggestions;
import org.fitxa.authority.Upkeep;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Database;
import org.fitxa.isbd.Paragraph;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The pages that change AUTO: a new authority or pair, pairing, and merging. */
@Needs(Role.CATALOGUER)
@Path("/staff/auto")
public class AutoForms {
    private static final String ID = "{id:[0-9]{1,8}}";
    private static final int CANDIDATES = 20;

    private final Visitor visitor;
    private final Database database;
    private final Auto auto;
    private final Upkeep upkeep;
    private final Merges merges;
    private final Suggestions suggestions;

    public record Column(AuthorityForm.Half half, Text label) {}

    /** {@code clash} says that the fault is only a warning, which the cataloguer may overrule. */
    public record Filled(
            AuthorityForm form,
            List<Column> columns,
            @Nullable Text fault,
            boolean clash) {}

    /** A search for the other record of a pair or a merge. */
    public record Choosing(
            String action,
            AutoLine own,
            String q,
            List<AutoLine> lines,
            @Nullable Text fault) {}

    /** One record after a merge, with those that go into it. */
    public record Kept(List<String> losers, List<Paragraph> paragraphs) {}

    @CheckedTemplate(basePath = "auto")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance create(Filled filled, List<HeadingType> types);

        static native TemplateInstance choose(Choosing choosing);

        static native TemplateInstance merge(Authority loser, MergePlan plan, List<Kept> kept);
    }

    AutoForms(Visitor visitor, Database database, Auto auto, Upkeep upkeep, Merges merges, Suggestions suggestions) {
        this.visitor = visitor;
        this.database = database;
        this.auto = auto;
        this.upkeep = upkeep;
        this.merges = merges;
        this.suggestions = suggestions;
    }

    @GET
    @Path("new")
    public Response blank(
            @RestQuery @DefaultValue("150") String type,
            @RestQuery @DefaultValue("") String heading,
            @RestQuery @DefaultValue("") String language) {
        List<String> languages = AuthorityForm.languages(auto);
        String own = languages.contains(language) ? language : languages.get(0);
        List<AuthorityForm.Half> halves = languages.stream()
                .map(each -> new AuthorityForm.Half(each, each.equals(own) ? heading : "", ""))
                .toList();
        return form(new AuthorityForm(type, halves, false, "", true, false), null);
    }

    @POST
    @Path("new")
    public Response create(MultivaluedMap<String, String> sent) {
        UnaryOperator<String> value = name -> Objects.requireNonNullElse(sent.getFirst(name), "");
        AuthorityForm form = new AuthorityForm(
                value.apply("type"),
                AuthorityForm.languages(auto).stream()
                        .map(each -> new AuthorityForm.Half(
                                each, value.apply("heading-" + each), value.apply("variants-" + each)))
                        .toList(),
                sent.containsKey("same"),
                value.apply("source"),
                !sent.containsKey("established"),
                sent.containsKey("insists"));
        try {
            return card(upkeep.create(form, visitor.member()).id());
        } catch (Refusal refusal) {
            return form(form, refusal);
        }
    }

    private Response form(AuthorityForm form, @Nullable Refusal refusal) {
        List<Column> columns = form.halves().stream()
                .map(half -> new Column(
                        half,
                        auto.pairing().pairs() ? auto.languageName(half.language()) : Message.of("auto.authority")))
                .toList();
        Filled filled = new Filled(
                form,
                columns,
                refusal == null ? null : refusal.text(),
                refusal != null && refusal.why() == Refusal.Cause.IN_USE);
        return visitor.page(refusal == null ? 200 : 422, Templates.create(filled, List.of(HeadingType.values())));
    }

    @GET
    @Path(ID + "/pair")
    public Response choosePartner(@RestPath int id, @RestQuery @Nullable String q) {
        return choose("pair", id, q, null);
    }

    @POST
    @Path(ID + "/pair")
    public Response pair(@RestPath int id, @RestForm int other, @RestForm @Nullable String q) {
        try {
            upkeep.pair(id, other, visitor.member());
            return card(id);
        } catch (Refusal refusal) {
            return choose("pair", id, q, refusal.text());
        }
    }

    @POST
    @Path(ID + "/{action:unpair|same|establish}")
    public Response change(@RestPath int id, @RestPath String action) {
        switch (action) {
            case "unpair" -> upkeep.unpair(id, visitor.member());
            case "same" -> upkeep.markSameInBoth(id, visitor.member());
            default -> upkeep.establish(id, visitor.member());
        }
        return card(id);
    }

    @GET
    @Needs(Role.SUPERVISOR)
    @Path(ID + "/merge")
    public Response preview(@RestPath int id, @RestQuery @DefaultValue("0") int other, @RestQuery @Nullable String q) {
        if (other == 0) {
            return choose("merge", id, q, null);
        }
        MergePlan plan = merges.preview(id, other);
        List<Kept> kept = plan.steps().stream()
                .map(step -> new Kept(
                        step.losers().stream()
                                .map(loser -> auto.text(Heading.of(loser.marc())))
                                .toList(),
                        auto.practice().isbd().paragraphs(step.merged())))
                .toList();
        return visitor.page(Templates.merge(listing(id).authority(), plan, kept));
    }

    @POST
    @Needs(Role.SUPERVISOR)
    @Path(ID + "/merge")
    public Response merge(@RestPath int id, @RestForm int other, @RestForm @DefaultValue("") String versions) {
        return card(merges.merge(id, other, versions, visitor.member()).winner().id());
    }

    private Response choose(String action, int id, @Nullable String typed, @Nullable Text fault) {
        Listing own = listing(id);
        String q = Objects.requireNonNullElse(
                typed,
                action.equals("merge") ? own.authority().heading().words().split("[ ,]", 2)[0] : "");
        List<Listing> found =
                suggestions.find(HeadingType.of(own.authority().type()).stream().toList(), q, true, CANDIDATES).stream()
                        .filter(other ->
                                other.authority().concept() != own.authority().concept())
                        .toList();
        return visitor.page(
                fault == null ? 200 : 422,
                Templates.choose(new Choosing(action, AutoLine.of(own, auto), q, AutoLine.of(found, auto), fault)));
    }

    private Listing listing(int id) {
        return database.transaction(sql -> Listing.of(sql, id));
    }

    private static Response card(int id) {
        return Visitor.redirect("/staff/auto/" + Titn.format(id));
    }
}
