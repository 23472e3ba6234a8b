package org.fitxa.web.staff;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.editing.Guided;
import org.fitxa.editing.GuidedSteps;
import org.fitxa.links.Citation;
import org.fitxa.links.LinkFaults;
import org.fitxa.links.LinkFields;
import org.fitxa.links.LinkRepairs;
import org.fitxa.links.Linking;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.web.Hit;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestQuery;

/** What the editor asks in order to link records. */
@Needs(Role.CATALOGUER)
@Path("/staff/editor/links")
@Produces(MediaType.APPLICATION_JSON)
public class LinkRoutes {
    private static final int MOST_TARGETS = 30;

    private final Visitor visitor;
    private final Catalogue catalogue;
    private final Finder finder;
    private final Practice practice;
    private final Linking linking;
    private final LinkFaults faults;
    private final LinkRepairs repairs;
    private final GuidedSteps steps;

    public record Target(
            int id,
            String titn,
            String title,
            String imprint,
            String issn,
            String module,
            boolean serial,
            boolean draft) {}

    /** The field of a record that is to be linked to a target. */
    public record Wanted(WireRecord record, WireRecord.WireField field, int target) {
        public Wanted {
            Objects.requireNonNull(record);
            Objects.requireNonNull(field.subfields());
        }
    }

    public record Mending(LinkRepairs.Repair repair, int source, String tag, int target) {
        public Mending {
            Objects.requireNonNull(repair);
            Objects.requireNonNull(tag);
        }
    }

    public record Taken(int id, int version, Guided step) {
        public Taken {
            Objects.requireNonNull(step);
        }
    }

    LinkRoutes(
            Visitor visitor,
            Catalogue catalogue,
            Finder finder,
            Practice practice,
            Linking linking,
            LinkFaults faults,
            LinkRepairs repairs,
            GuidedSteps steps) {
        this.visitor = visitor;
        this.catalogue = catalogue;
        this.finder = finder;
        this.practice = practice;
        this.linking = linking;
        this.faults = faults;
        this.repairs = repairs;
        this.steps = steps;
    }

    @GET
    @Path("targets")
    public List<Target> targets(@RestQuery @DefaultValue("") String q) {
        return finder.find(Kind.BIBLIOGRAPHIC, q, visitor.user(), MOST_TARGETS).stream()
                .map(this::target)
                .toList();
    }

    @POST
    @Path("field")
    @Consumes(MediaType.APPLICATION_JSON)
    public WireRecord.WireField field(Wanted wanted) {
        Field field = wanted.field().field();
        if (!LinkFields.isLink(field)) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("links.notALink", field.tag()));
        }
        StoredRecord target = catalogue.get(Kind.BIBLIOGRAPHIC, Integer.toString(wanted.target()), visitor.user());
        return WireRecord.WireField.of(
                linking.link(wanted.record().marc(), (DataField) field, target.id(), target.marc()));
    }

    @GET
    @Path("one-sided")
    public List<LinkFaults.Faulty> oneSided(@RestQuery int id) {
        return faults.oneSided(id);
    }

    /** The links to a title that it answered in an earlier version, and no longer does. */
    @GET
    @Path("abandoned")
    public List<LinkFaults.Faulty> abandoned(@RestQuery String id, @RestQuery int since) {
        StoredRecord record = catalogue.get(Kind.BIBLIOGRAPHIC, Objects.requireNonNullElse(id, ""), visitor.user());
        return catalogue
                .version(record, since)
                .map(earlier -> faults.abandoned(record.id(), earlier))
                .orElse(List.of());
    }

    @POST
    @Path("repair")
    @Consumes(MediaType.APPLICATION_JSON)
    public void repair(Mending mending) {
        repairs.repair(mending.repair(), mending.source(), mending.tag(), mending.target(), visitor.member());
    }

    @POST
    @Path("step")
    @Consumes(MediaType.APPLICATION_JSON)
    public List<Target> step(Taken taken) {
        return steps.take(taken.step(), taken.id(), taken.version(), visitor.member()).stream()
                .map(this::target)
                .toList();
    }

    private Target target(StoredRecord record) {
        Hit hit = Hit.of(record, practice);
        MarcRecord marc = record.marc();
        Citation citation = linking.citation(marc);
        boolean serial = "si".indexOf(marc.leader().level()) >= 0;
        return new Target(
                record.id(),
                record.titn(),
                // Serials of one title differ in their key or uniform titles.
                serial ? citation.title() : hit.title(),
                Stream.of(hit.author(), hit.imprint())
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" · ")),
                marc.first("022", 'a').orElse(""),
                hit.module().in(visitor.language()),
                serial,
                record.state() == State.DRAFT);
    }
}
