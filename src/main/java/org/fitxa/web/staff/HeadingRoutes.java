package org.fitxa.web.staff;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.authority.Authority;
import org.fitxa.authority.AuthorityForm;
import org.fitxa.authority.Auto;
import org.fitxa.authority.Controlled;
import org.fitxa.authority.Heading;
import org.fitxa.authority.HeadingType;
import org.fitxa.authority.Linker;
import org.fitxa.authority.Listing;
import org.fitxa.authority.Pairing;
import org.fitxa.authority.Proposals;
import org.fitxa.authority.Suggestions;
import org.fitxa.authority.Upkeep;
import org.fitxa.database.Database;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jspecify.annotations.Nullable;

/** What the editor asks of AUTO: headings to pick from, their twins, and a missing authority to be made. */
@Needs(Role.CATALOGUER)
@Path("/staff/editor/headings")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class HeadingRoutes {
    private static final int MOST_SUGGESTIONS = 10;

    private final Visitor visitor;
    private final Database database;
    private final Auto auto;
    private final Suggestions suggestions;
    private final Proposals proposals;
    private final Upkeep upkeep;

    HeadingRoutes(
            Visitor visitor,
            Database database,
            Auto auto,
            Suggestions suggestions,
            Proposals proposals,
            Upkeep upkeep) {
        this.visitor = visitor;
        this.database = database;
        this.auto = auto;
        this.suggestions = suggestions;
        this.proposals = proposals;
        this.upkeep = upkeep;
    }

    /** {@code before} is the record when it was last linked. */
    public record Edited(WireRecord record, WireRecord before) {
        public Edited {
            Objects.requireNonNull(record);
            Objects.requireNonNull(before);
        }
    }

    @POST
    @Path("link")
    public Patch link(Edited edited) {
        MarcRecord record = edited.record().marc();
        Linker linker = database.transaction(sql -> new Linker(sql, auto, List.of(record)));
        return Patch.between(record, linker.link(record, edited.before().marc()).record());
    }

    /** {@code field} is the field that was asked about, with this heading in it. */
    public record Suggestion(
            String text,
            @Nullable String variant,
            @Nullable String twin,
            String note,
            long uses,
            WireRecord.WireField field) {}

    /** The record holds its 040 and, last, the field that is being typed. */
    @POST
    @Path("suggest")
    public List<Suggestion> suggest(WireRecord typed) {
        Controlled field = lastOf(typed);
        for (Heading part : field.readings().toList()) {
            List<Listing> found =
                    suggestions.find(List.of(field.type()), part.words(), field.isSubject(), MOST_SUGGESTIONS);
            if (!found.isEmpty()) {
                return found.stream()
                        .map(listing -> suggestion(listing, field, part))
                        .toList();
            }
        }
        return List.of();
    }

    private Suggestion suggestion(Listing listing, Controlled field, Heading part) {
        Authority authority = listing.authority();
        Authority twin = listing.twin();
        String note = Stream.of(
                        auto.pairing().pairs() && twin == null ? auto.languageName(authority.language()) : null,
                        authority.provisional() ? Message.of("auto.provisional") : null)
                .flatMap(Stream::ofNullable)
                .map(text -> text.in(visitor.language()))
                .collect(Collectors.joining(" · "));
        return new Suggestion(
                authority.text(),
                listing.variant(),
                twin == null ? null : twin.text(),
                note,
                listing.uses(),
                WireRecord.WireField.of(auto.picked(field, part, authority)));
    }

    public record Column(String language, String label, String heading) {}

    /** {@code unknown} are the parts of a proposed heading that have still to be translated. */
    public record Draft(String type, List<Column> columns, boolean same, boolean proposed, List<String> unknown) {}

    /** What the form for a new authority starts with. */
    @POST
    @Path("draft")
    public Draft draft(WireRecord typed) {
        Controlled field = lastOf(typed);
        Heading heading = field.main().unclosed();
        Pairing pairing = auto.pairing();
        String cataloguing = auto.practice().isbd().language(typed.marc());
        List<String> languages = AuthorityForm.languages(auto);
        String own = Stream.of(
                        field.isSubject() ? pairing.languageOf(field.field().ind2()) : "", cataloguing)
                .filter(languages::contains)
                .findFirst()
                .orElse(languages.get(0));
        Optional<Proposals.Proposal> proposal = proposals.of(heading);
        List<Column> columns = languages.stream()
                .sorted(Comparator.comparing(language -> !language.equals(own)))
                .map(language -> new Column(
                        language,
                        (pairing.pairs() ? auto.languageName(language) : Message.of("auto.heading"))
                                .in(visitor.language()),
                        proposal.map(each -> each.forms().get(language))
                                .map(Heading::line)
                                .orElse(language.equals(own) ? heading.line() : "")))
                .toList();
        return new Draft(
                field.type().tag(),
                columns,
                pairing.pairs() && proposal.isEmpty() && field.type() == HeadingType.PERSON,
                proposal.isPresent(),
                proposal.map(Proposals.Proposal::unknown).orElse(List.of()));
    }

    public record Creation(WireRecord typed, AuthorityForm form) {
        public Creation {
            Objects.requireNonNull(typed);
            Objects.requireNonNull(form);
        }
    }

    /** Answers the field with the new heading in it. */
    @POST
    @Path("create")
    public WireRecord.WireField create(Creation creation) {
        Controlled field = lastOf(creation.typed());
        if (!field.type().tag().equals(creation.form().type())) {
            throw notControlled();
        }
        Authority made = upkeep.create(creation.form(), visitor.member());
        return WireRecord.WireField.of(auto.picked(field, field.main(), made));
    }

    private Controlled lastOf(WireRecord typed) {
        MarcRecord record = typed.marc();
        return record.fields().stream()
                .reduce((first, second) -> second)
                .flatMap(auto.tags(record)::read)
                .filter(field -> !field.isTwin())
                .orElseThrow(HeadingRoutes::notControlled);
    }

    private static Refusal notControlled() {
        return new Refusal(Refusal.Cause.MALFORMED, Message.of("headings.notControlled"));
    }
}
