package org.fitxa.web.desk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titn;
import org.fitxa.catalogue.Version;
import org.fitxa.marc.Kind;
import org.fitxa.review.Comparison;
import org.fitxa.review.Restorer;
import org.fitxa.review.VersionNote;
import org.fitxa.review.VersionNotes;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.fitxa.web.Hit;
import org.fitxa.web.Hits;
import org.fitxa.web.Needs;
import org.fitxa.web.Routes;
import org.fitxa.web.Statuses;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** A record's versions, and the records that were deleted. */
@Needs(Role.CATALOGUER)
@Path("/staff/history/" + Routes.KIND)
public class HistoryPages {
    private static final int MOST_DELETED = 100;

    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Practice practice;
    private final VersionNotes notes;
    private final Restorer restorer;

    @CheckedTemplate(basePath = "review")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance history(
                Hit hit, String mergedInto, List<Entry> entries, Compared compared, List<Text> faults);

        static native TemplateInstance deleted(Kind kind, String base, Hits hits);
    }

    public record Entry(Version version, VersionNote note) {
        public Text why() {
            Object related =
                    version.reason().equals(Reason.RESTORE.id()) ? note.related() : Titn.format(note.related());
            boolean lost = version.deleted() && version.reason().equals(Reason.MERGE_TITLES.id());
            return Message.of("history.reason." + (lost ? "merged_away" : version.reason()), related);
        }
    }

    public record Compared(int from, int to, long changes, List<Line> lines) {}

    HistoryPages(Visitor visitor, Catalogue catalogue, Practice practice, VersionNotes notes, Restorer restorer) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.practice = practice;
        this.notes = notes;
        this.restorer = restorer;
    }

    static String address(StoredRecord record) {
        return "/staff/history/" + record.kind().id() + "/" + record.titn();
    }

    @GET
    public Response deleted(@RestPath("kind") String kindId, @RestQuery @DefaultValue("") String q) {
        Kind kind = Routes.kind(kindId);
        List<StoredRecord> found =
                catalogue.deleted(kind, Folding.cut(q, Finder.LONGEST_QUERY), visitor.member(), MOST_DELETED + 1);
        List<Hit> shown = found.stream()
                .limit(MOST_DELETED)
                .map(record -> Hit.of(record, practice))
                .toList();
        return visitor.page(Templates.deleted(
                kind, "/staff/history/" + kind.id(), new Hits(q, shown, found.size() > MOST_DELETED)));
    }

    /** Without {@code from} and {@code to}, it compares the last two versions. */
    @GET
    @Path("{id}")
    public Response show(@RestPath String kind, @RestPath String id, @RestQuery int from, @RestQuery int to) {
        return page(200, stored(kind, id), from, to, List.of());
    }

    @POST
    @Path("{id}")
    public Response restore(@RestPath String kind, @RestPath String id, @RestForm int version, @RestForm int restore) {
        StoredRecord record = stored(kind, id);
        try {
            restorer.restore(record, version, restore, visitor.member());
            return Visitor.redirect(address(record));
        } catch (Refusal refusal) {
            return page(Statuses.of(refusal), stored(kind, id), 0, 0, List.of(refusal.text()));
        }
    }

    private StoredRecord stored(String kind, String id) {
        return catalogue.getEvenIfDeleted(Routes.kind(kind), id, visitor.user());
    }

    private Response page(int status, StoredRecord record, int from, int to, List<Text> faults) {
        int later = to == 0 ? record.version() : to;
        int earlier = from == 0 ? Math.max(1, later - 1) : from;
        Comparison comparison =
                Comparison.of(catalogue.getVersion(record, earlier), catalogue.getVersion(record, later));
        Map<Integer, VersionNote> known = notes.of(record);
        List<Entry> entries = catalogue.history(record).stream()
                .sorted(Comparator.comparingInt(Version::version).reversed())
                .map(version -> new Entry(version, known.getOrDefault(version.version(), VersionNote.NONE)))
                .toList();
        Compared compared = new Compared(
                earlier,
                later,
                comparison.changes(),
                Line.all(comparison, practice.profile().moduleFor(record.marc())));
        return visitor.page(
                status,
                Templates.history(
                        Hit.of(record, practice),
                        catalogue.mergedInto(record).map(Titn::format).orElse(""),
                        entries,
                        compared,
                        faults));
    }
}
