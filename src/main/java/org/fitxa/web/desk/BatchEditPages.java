package org.fitxa.web.desk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.Tokens;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.exchange.transfer.BatchEdit;
import org.fitxa.exchange.transfer.Transfers;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.review.Comparison;
import org.fitxa.rules.RuleSummary;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.fitxa.web.Hit;
import org.fitxa.web.Needs;
import org.fitxa.web.SearchForm;
import org.fitxa.web.Statuses;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;

/** One change in every title that the address's search finds. It is seen on some of them before it can be made. */
@Needs(Role.SUPERVISOR)
@Path("/staff/batch")
public class BatchEditPages {
    private static final int TRIED = 1_000;
    private static final int SHOWN = 20;

    private final Visitor visitor;
    private final Database database;
    private final Practice practice;
    private final Searched searched;
    private final Transfers transfers;

    @CheckedTemplate(basePath = "transfer")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance batch(
                SearchForm search, int found, Typed typed, @Nullable Preview preview, List<Text> faults);
    }

    /** The form as it was filled in. */
    public record Typed(
            List<Names.Option> actions, String tag, String code, String find, String text, List<Names.Option> rules) {}

    /** {@code seal} stands for the edit and the titles that were previewed. */
    public record Preview(Text summary, List<Example> examples, String seal) {}

    public record Example(Hit hit, List<Line> lines) {}

    BatchEditPages(Visitor visitor, Database database, Practice practice, Searched searched, Transfers transfers) {
        this.visitor = visitor;
        this.database = database;
        this.practice = practice;
        this.searched = searched;
        this.transfers = transfers;
    }

    @GET
    public Response form(UriInfo address) {
        SearchForm asked = Searched.in(address);
        return visitor.page(Templates.batch(asked, searched.titles(asked).length, typed(Form.EMPTY), null, List.of()));
    }

    /** A form that is not the one last previewed, or whose search now finds other titles, is previewed again. */
    @POST
    public Response submit(UriInfo address, ServerRequestContext request) {
        SearchForm asked = Searched.in(address);
        Form form = Form.of(request);
        int[] titles = searched.titles(asked);
        try {
            BatchEdit edit = new BatchEdit(
                    form.choice("action", BatchEdit.Action.values(), BatchEdit.Action::id)
                            .orElse(BatchEdit.Action.REPLACE),
                    form.text("tag"),
                    form.text("code").strip(),
                    form.text("find"),
                    form.text("text"),
                    form.text("rule"));
            String seal = Tokens.hash(edit + Arrays.toString(titles));
            if (form.text("run").equals(seal)) {
                return Visitor.redirect(
                        TransferPages.address(transfers.edit(asked.summary(), edit, titles, visitor.member())));
            }
            List<Text> faults = form.has("run") ? List.of(Message.of("batch.previewedAgain")) : List.of();
            return visitor.page(
                    Templates.batch(asked, titles.length, typed(form), preview(edit, titles, seal), faults));
        } catch (Refusal refusal) {
            return visitor.page(
                    Statuses.of(refusal),
                    Templates.batch(asked, titles.length, typed(form), null, List.of(refusal.text())));
        }
    }

    private Preview preview(BatchEdit edit, int[] titles, String seal) {
        List<Integer> tried = IntStream.of(titles).limit(TRIED).boxed().toList();
        List<StoredRecord> records =
                database.transaction(sql -> Catalogue.byIds(sql, Kind.BIBLIOGRAPHIC, tried)).stream()
                        .filter(title -> !title.deleted() && title.isVisibleTo(null))
                        .sorted(Comparator.comparingInt(StoredRecord::id))
                        .toList();
        List<Example> examples = new ArrayList<>();
        int changing = 0;
        for (StoredRecord title : records) {
            MarcRecord changed = edit.applied(title.marc(), practice.rules());
            if (!changed.equals(title.marc()) && changing++ < SHOWN) {
                examples.add(new Example(
                        Hit.of(title, practice),
                        Line.all(
                                        Comparison.of(title.marc(), changed),
                                        practice.profile().moduleFor(changed))
                                .stream()
                                .filter(Line::differs)
                                .toList()));
            }
        }
        return new Preview(
                Message.of(
                        titles.length > TRIED ? "batch.wouldChangeOfFirst" : "batch.wouldChange",
                        changing,
                        tried.size()),
                examples,
                seal);
    }

    private Typed typed(Form form) {
        Map<String, Text> rules = new TreeMap<>();
        practice.profile().modules(Kind.BIBLIOGRAPHIC).stream()
                .flatMap(module -> practice.rules().list(module).stream())
                .filter(RuleSummary::repairs)
                .forEach(rule -> rules.put(
                        rule.id(), reader -> Folding.cut(rule.description().in(reader), 90)));
        return new Typed(
                Stream.of(BatchEdit.Action.values())
                        .map(action -> new Names.Option(
                                action.id(), action.label(), action.id().equals(form.text("action"))))
                        .toList(),
                form.text("tag"),
                form.text("code"),
                form.text("find"),
                form.text("text"),
                rules.entrySet().stream()
                        .map(rule -> new Names.Option(
                                rule.getKey(), rule.getValue(), rule.getKey().equals(form.text("rule"))))
                        .toList());
    }
}
