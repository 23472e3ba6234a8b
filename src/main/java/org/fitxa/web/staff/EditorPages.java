package org.fitxa.web.staff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.json.Json;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titn;
import org.fitxa.editing.RecordTemplates;
import org.fitxa.editing.Starts;
import org.fitxa.editing.TitleChange;
import org.fitxa.exchange.capture.Candidate;
import org.fitxa.links.Linking;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Profile;
import org.fitxa.text.Message;
import org.fitxa.web.Captures;
import org.fitxa.web.Needs;
import org.fitxa.web.Routes;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Opens the editor on a stored record or a new one. */
@Needs(Role.CATALOGUER)
@Path("/staff/" + Routes.KIND)
public class EditorPages {
    private static final List<String> SCRIPT_AREAS =
            List.of("editor", "catalogue", "headings", "copies", "linking", "comments", "capture");

    private final Visitor visitor;
    private final Catalogue catalogue;
    private final RecordTemplates templates;
    private final Practice practice;
    private final Returned returned;
    private final Linking linking;
    private final Captures captures;

    @CheckedTemplate(basePath = "staff")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance editor(Kind kind, String start, String returned);
    }

    /** What the editor's script starts from. {@code note} is for the cataloguer to read first. */
    public record Start(
            String login, String module, String layout, Opened opened, Map<String, String> words, String note) {}

    /**
     * Where a new record comes from: {@code module} is a module's id or {@code template-N}, and {@code copy} a record,
     * whose successor it is when {@code title} and {@code year} are given. {@code bib} is a holding's title, and {@code captured} a source's record.
     */
    public record Origin(
            @RestQuery @DefaultValue("") String module,
            @RestQuery @DefaultValue("") String language,
            @RestQuery @DefaultValue("") String copy,
            @RestQuery @DefaultValue("") String title,
            @RestQuery @DefaultValue("") String year,
            @RestQuery @DefaultValue("") String bib,
            @RestQuery @DefaultValue("") String captured) {}

    EditorPages(
            Visitor visitor,
            Catalogue catalogue,
            RecordTemplates templates,
            Practice practice,
            Returned returned,
            Linking linking,
            Captures captures) {
        this.captures = captures;
        this.returned = returned;
        this.linking = linking;
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.templates = templates;
        this.practice = practice;
    }

    @GET
    @Path("{id}")
    public Response stored(@RestPath String kind, @RestPath String id) {
        StoredRecord record = catalogue.get(Routes.kind(kind), id, visitor.user());
        return editor(Opened.of(record, catalogue), record.marc(), returned.comments(record), "");
    }

    @GET
    @Path("new")
    public Response fresh(@RestPath String kind, @BeanParam Origin origin) {
        if (!origin.captured().isEmpty() && Routes.kind(kind) == Kind.BIBLIOGRAPHIC) {
            Candidate candidate = captures.get(origin.captured());
            MarcRecord marc = captures.adapted(candidate, origin.language());
            return editor(Opened.fresh(marc), marc, "", Captures.note(candidate).in(visitor.language()));
        }
        MarcRecord marc = start(Routes.kind(kind), origin);
        return editor(Opened.fresh(marc), marc, "", "");
    }

    private MarcRecord start(Kind kind, Origin origin) {
        User user = visitor.member();
        Starts starts = new Starts(practice, user);
        if (!origin.copy().isEmpty()) {
            StoredRecord source = catalogue.get(kind, origin.copy(), user);
            return origin.title().isEmpty()
                    ? starts.copy(source.marc())
                    : new TitleChange(origin.title(), origin.year(), origin.year(), "")
                            .successor(source, starts, linking);
        }
        if (origin.module().matches("template-[0-9]{1,18}")) {
            return starts.template(templates
                    .get(user, Long.parseLong(origin.module().substring("template-".length())))
                    .marc());
        }
        Profile profile = practice.profile();
        CataloguingModule module = profile.modules(kind).stream()
                .filter(each -> origin.module().isEmpty() || each.id().equals(origin.module()))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        String language = profile.languages().contains(origin.language())
                ? origin.language()
                : NewRecord.usualLanguage(profile, visitor.language());
        MarcRecord blank = module.worksheet().start(user.library(), language);
        return kind == Kind.HOLDINGS
                ? blank.with(new ControlField(
                        "004", Titn.parse(origin.bib()).map(Titn::format).orElse("")))
                : blank;
    }

    private Response editor(Opened opened, MarcRecord marc, String comments, String note) {
        CataloguingModule module = practice.profile().moduleFor(marc);
        Map<String, String> words = new HashMap<>();
        SCRIPT_AREAS.forEach(area -> words.putAll(Message.area(area, visitor.language())));
        Start start =
                new Start(visitor.member().login(), module.id(), Checked.layout(module, marc), opened, words, note);
        return visitor.page(Templates.editor(marc.kind(), Json.encode(start), comments));
    }
}
