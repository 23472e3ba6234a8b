package org.fitxa.web.staff;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Inspection;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.SavePath;
import org.fitxa.editing.Follower;
import org.fitxa.editing.Following;
import org.fitxa.editing.SuppliedTerms;
import org.fitxa.formats.Mrk;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Context;
import org.fitxa.rules.Rules;
import org.fitxa.text.Failure;
import org.fitxa.text.Refusal;
import org.fitxa.web.Hit;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jspecify.annotations.Nullable;

/** What the editor asks about a record while it is typed. None of it stores anything. */
@Needs(Role.CATALOGUER)
@Path("/staff/editor")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class CheckRoutes {
    private static final int MOST_DUPLICATES = 5;

    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Finder finder;
    private final Inspection inspection;
    private final Practice practice;

    /**
     * A record as it stands in the editor.
     *
     * @param id the stored record that is being edited, or 0
     * @param following what the last check answered; nothing at the first
     * @param frozen whether to fill nothing in
     * @param language the 040 $b that the record had, when its terms are to be translated
     */
    public record Typed(
            int id,
            WireRecord record,
            @Nullable Following following,
            boolean frozen,
            @Nullable String language) {
        public Typed {
            Objects.requireNonNull(record);
        }
    }

    public record Duplicate(String tag, String titn, String title, String imprint, String href) {}

    CheckRoutes(Visitor visitor, Catalogue catalogue, Finder finder, Inspection inspection, Practice practice) {
        this.inspection = inspection;
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.finder = finder;
        this.practice = practice;
    }

    @POST
    @Path("check")
    public Checked check(Typed typed) {
        MarcRecord record = typed.record().marc();
        Context context = context(typed.id(), record);
        Follower follower = new Follower(practice.rules(), practice.profile().moduleFor(record), context);
        Following memory = typed.following();
        Follower.Result followed = typed.frozen() || (memory == null && typed.id() != 0)
                ? follower.open(record)
                : follower.follow(record, Objects.requireNonNullElse(memory, Following.NOTHING));
        return Checked.of(
                record,
                followed,
                context.with(inspection.remarks(followed.record(), typed.id())),
                practice,
                visitor.language());
    }

    @POST
    @Path("repair")
    public Patch repairAll(Typed typed) {
        MarcRecord record = typed.record().marc();
        Context context = context(typed.id(), record);
        return Patch.between(
                record,
                Rules.repairAll(
                        record,
                        current -> practice.rules()
                                .check(current, context.with(inspection.remarks(current, typed.id())))));
    }

    @POST
    @Path("terms")
    public Patch translateTerms(Typed typed) {
        MarcRecord record = typed.record().marc();
        SuppliedTerms terms =
                new SuppliedTerms(practice.rules(), practice.profile().moduleFor(record), context(typed.id(), record));
        return Patch.between(record, terms.translate(record, Objects.requireNonNullElse(typed.language(), "")));
    }

    @POST
    @Path("duplicates")
    public List<Duplicate> duplicates(Typed typed) {
        return finder.duplicates(typed.record().marc(), typed.id(), visitor.member(), MOST_DUPLICATES).stream()
                .map(found -> {
                    Hit hit = Hit.of(found.record(), practice);
                    return new Duplicate(found.tag(), found.record().titn(), hit.title(), hit.imprint(), hit.editor());
                })
                .toList();
    }

    public record Pasted(String text) {
        public Pasted {
            Objects.requireNonNull(text);
        }
    }

    /** For .mrk text with mnemonics, which the editor's own reader does not know. */
    @POST
    @Path("read")
    public WireRecord read(Pasted pasted) {
        try {
            return WireRecord.of(Mrk.parse(pasted.text()));
        } catch (Failure failure) {
            throw new Refusal(Refusal.Cause.MALFORMED, failure.text());
        }
    }

    private Context context(int id, MarcRecord record) {
        return SavePath.context(
                visitor.user(),
                catalogue.find(record.kind(), id, visitor.user()).orElse(null));
    }
}
