package org.fitxa.web.desk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.List;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.review.Assessments;
import org.fitxa.review.Cursor;
import org.fitxa.review.Decision;
import org.fitxa.review.Decisions;
import org.fitxa.review.Dossier;
import org.fitxa.review.Dossiers;
import org.fitxa.review.Filter;
import org.fitxa.review.ReviewQueue;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.fitxa.web.Needs;
import org.fitxa.web.Routes;
import org.fitxa.web.Statuses;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** One record at the review desk. The query is the queue's filter, which says what comes next. */
@Needs(Role.SUPERVISOR)
@Path(QueuePages.PATH)
public class RecordPages {
    private static final String RECORD = "{kind:bibs|authorities}/{id}";

    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Practice practice;
    private final ReviewQueue queue;
    private final Dossiers dossiers;
    private final Decisions decisions;
    private final Assessments assessments;

    @CheckedTemplate(basePath = "review")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance record(
                Sheet sheet, Filter filter, String next, List<Text> done, List<Text> faults);
    }

    RecordPages(
            Visitor visitor,
            Catalogue catalogue,
            Practice practice,
            ReviewQueue queue,
            Dossiers dossiers,
            Decisions decisions,
            Assessments assessments) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.practice = practice;
        this.queue = queue;
        this.dossiers = dossiers;
        this.decisions = decisions;
        this.assessments = assessments;
    }

    @GET
    @Path(RECORD)
    public Response show(
            @RestPath String kind,
            @RestPath String id,
            @RestQuery int since,
            @RestQuery @DefaultValue("") String done,
            UriInfo address) {
        return page(
                200,
                stored(kind, id),
                since,
                Sheet.Typed.of(Form.EMPTY),
                QueuePages.filter(address),
                Done.told(done),
                List.of());
    }

    /** A repair or a refusal shows the record again as it now stands, with every comment that was typed. */
    @POST
    @Path(RECORD)
    public Response act(
            @RestPath String kind,
            @RestPath String id,
            @RestQuery int since,
            UriInfo address,
            ServerRequestContext request) {
        Filter filter = QueuePages.filter(address);
        StoredRecord record = stored(kind, id);
        Form form = Form.of(request);
        Sheet.Typed typed = Sheet.Typed.of(form);
        int seen = form.number("version");
        String repair = form.text("repair");
        int status = 200;
        List<Text> faults = List.of();
        try {
            if (repair.isEmpty()) {
                return decide(record, seen, form.text("decision"), typed, filter);
            }
            assessments.repair(record, seen, repair.equals("all") ? null : repair, visitor.member());
        } catch (Refusal refusal) {
            status = Statuses.of(refusal);
            faults = List.of(
                    refusal.why() == Refusal.Cause.STALE ? Message.of("review.changedMeanwhile") : refusal.text());
        }
        StoredRecord now = stored(kind, id);
        Sheet.Typed kept = catalogue
                .version(now, seen)
                .map(before -> typed.following(before, now.marc()))
                .orElse(typed);
        return page(
                status,
                now,
                since,
                kept,
                filter,
                faults.isEmpty() ? List.of(Message.of("review.done.repair")) : List.of(),
                faults);
    }

    private Response decide(StoredRecord record, int seen, String name, Sheet.Typed typed, Filter filter) {
        record.requireVersion(seen);
        boolean validates = name.equals(Reason.VALIDATE.id());
        if (validates
                && typed.reason().isBlank()
                && assessments.of(record, visitor.member()).hasErrors()) {
            throw new Refusal(Refusal.Cause.UNSTORABLE, Message.of("review.reasonMissing"));
        }
        Decision decision = Decision.of(
                name,
                validates ? typed.reason() + "\n" + typed.comment() : typed.comment(),
                new HashMap<>(typed.fields()));
        Cursor place = queue.of(record).map(item -> item.standing().cursor()).orElse(Cursor.START);
        decisions.decide(record, seen, decision, visitor.member());
        return Visitor.redirect(next(filter, place) + "&done=" + Done.one(decision.reason(), record));
    }

    /** The queue itself, when nothing else is in it. */
    private String next(Filter filter, Cursor place) {
        return QueuePages.PATH
                + queue.next(filter, place)
                        .map(item -> "/" + item.standing().kind().id() + "/"
                                + item.standing().titn())
                        .orElse("")
                + "?" + filter.query();
    }

    private StoredRecord stored(String kind, String id) {
        return catalogue.get(Routes.kind(kind), id, visitor.user());
    }

    private Response page(
            int status,
            StoredRecord record,
            int since,
            Sheet.Typed typed,
            Filter filter,
            List<Text> done,
            List<Text> faults) {
        Dossier dossier = dossiers.of(record, since, visitor.member());
        return visitor.page(
                status,
                Templates.record(
                        Sheet.of(dossier, typed, practice),
                        filter,
                        next(filter, dossier.item().standing().cursor()),
                        done,
                        faults));
    }
}
