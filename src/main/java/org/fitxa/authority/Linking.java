package org.fitxa.authority;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.checks.Remark;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** The linking of one title: its headings take their authorities' forms, and their twins are derived afresh. */
final class Linking {
    private final MarcRecord record;
    private final Auto auto;
    private final Lookup lookup;
    private final Fix mend;
    private final String language;
    private final boolean punctuated;
    private final Controlled.Tags tags;

    private final List<Field> fields = new ArrayList<>();
    private final Set<Object> seen = new HashSet<>();
    private final List<Controlled> loose = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final List<Remark> asGiven = new ArrayList<>();
    private final List<Text> ambiguities = new ArrayList<>();
    /** Every form that each linked subject is due, whether the record has it or not. */
    private final List<Due> subjects = new ArrayList<>();

    private final List<Due> twins = new ArrayList<>();

    /** A field that follows from the heading which was {@code given} and now stands as {@code source}. */
    private record Due(DataField given, DataField source, DataField field, Authority authority) {}

    Linking(MarcRecord record, Auto auto, Lookup lookup, Fix mend) {
        this.record = record;
        this.auto = auto;
        this.lookup = lookup;
        this.mend = mend;
        language = auto.practice().isbd().language(record);
        punctuated = "ai".indexOf(record.leader().cataloguingForm()) >= 0;
        tags = auto.tags(record);
    }

    /** {@code controlled} are the record's headings and twins, in its order. */
    Linked result(List<Controlled> controlled, MarcRecord before) {
        Deque<Controlled> coming = new ArrayDeque<>(controlled);
        for (Field field : record.fields()) {
            DataField due = coming.isEmpty() ? null : coming.element().field();
            Controlled next =
                    due != null && due.tag().equals(field.tag()) && due.equals(field) ? coming.remove() : null;
            if (next == null || next.isTwin()) {
                fields.add(field);
            } else {
                heading(next);
            }
        }
        completeSubjects(before);
        MarcRecord linked = withTwins();
        Set<Integer> uses = new HashSet<>();
        for (Field field : linked.fields()) {
            if (field instanceof DataField data && tags.controls(field.tag())) {
                lookup.byId(auto.linked(data)).ifPresent(authority -> uses.add(authority.id()));
            }
        }
        return new Linked(linked, uses, loose, remarks, asGiven, ambiguities);
    }

    private void heading(Controlled given) {
        Match match = Match.of(given, language, lookup, auto);
        Authority matched = match.only().orElse(null);
        if (matched == null) {
            unlinked(given, match);
            return;
        }
        Authority own = lookup.twinOf(matched)
                .filter(half -> !given.isSubject() && half.language().equals(language))
                .orElse(matched);
        DataField ownForm = form(given, match, own);
        DataField field = ownForm;
        if (given.isSubject()) {
            List<Character> indicators = auto.pairing().indicatorsOf(own.language());
            field = indicators.isEmpty() || indicators.contains(field.ind2())
                    ? field
                    : field.withIndicator(2, indicators.get(0));
        }
        if (!match.part().subfields().isEmpty()
                && !match.part().key().equals(own.heading().key())) {
            mendable(Remark.Topic.HEADING_FORM, given.field(), Message.of("auto.otherForm", own.text()));
        }
        if (!seen.add(Controlled.sameness(field))) {
            return;
        }
        fields.add(field);
        String twinTag = given.twinTag();
        for (Authority half : lookup.halves(matched)) {
            if (given.isSubject()) {
                DataField derived = derived(half.id() == own.id() ? ownForm : form(given, match, half), given.type());
                for (char indicator : auto.pairing().indicatorsOf(half.language())) {
                    subjects.add(new Due(given.field(), field, derived.withIndicator(2, indicator), half));
                }
            } else if (twinTag != null && half.id() != own.id()) {
                DataField derived = derived(form(given, match, half), given.type());
                twins.add(new Due(
                        given.field(),
                        field,
                        new DataField(twinTag, derived.ind1(), derived.ind2(), derived.subfields()),
                        half));
            }
        }
    }

    private DataField form(Controlled given, Match match, Authority authority) {
        return auto.linkedTo(given.with(match.part(), authority.heading(), punctuated), authority.id());
    }

    /** A twin repeats neither the words that are in the record's language, nor what identifies its heading's field. */
    private DataField derived(DataField field, HeadingType type) {
        String own = "0168i" + (type == HeadingType.MEETING ? 'j' : 'e');
        List<Subfield> bare = new ArrayList<>(field.subfields());
        bare.removeIf(subfield -> own.indexOf(subfield.code()) >= 0 || subfield.holdsNothing());
        dropLastComma(bare);
        return auto.linkedTo(field.withSubfields(bare), auto.linked(field));
    }

    private static void dropLastComma(List<Subfield> subfields) {
        for (int i = subfields.size() - 1; i >= 0; i--) {
            if (Character.isLetter(subfields.get(i).code())) {
                String text = subfields.get(i).value();
                subfields.set(
                        i,
                        subfields.get(i).withValue(text.endsWith(",") ? text.substring(0, text.length() - 1) : text));
                return;
            }
        }
    }

    private void unlinked(Controlled given, Match match) {
        int named = auto.linked(given.field());
        // A $0 that names nothing here may name an authority that is still to be loaded.
        boolean wrong = named != 0
                && (lookup.byId(named).isPresent()
                        || given.readings().anyMatch(part -> lookup.isFormOf(named, part.key())));
        DataField field = wrong ? auto.unlinked(given.field()) : given.field();
        fields.add(field);
        if (given.whole().key().isEmpty()) {
            return;
        }
        loose.add(given);
        String numbers = match.numbers();
        Text message = numbers.isEmpty() ? Message.of("auto.unlinked") : Message.of("auto.ambiguous", numbers);
        remarks.add(Remark.of(Remark.Topic.UNLINKED_HEADING, field, message));
        asGiven.add(Remark.of(Remark.Topic.UNLINKED_HEADING, given.field(), message));
        if (!numbers.isEmpty()) {
            ambiguities.add(Message.of("auto.ambiguousNote", field.tag(), auto.text(given.whole()), numbers));
        }
    }

    private void completeSubjects(MarcRecord before) {
        for (Due due : subjects) {
            int source = fields.indexOf(due.source());
            if (source < 0
                    || inSlotOf(due.field(), fields).stream()
                            .anyMatch(other ->
                                    other.values("3").equals(due.field().values("3")))) {
                continue;
            }
            if (!inSlotOf(due.field(), before.fields()).isEmpty()
                    && !inSlotOf(due.source(), before.fields()).isEmpty()) {
                fields.remove(source);
            } else {
                fields.add(source + 1, due.field());
                mendable(
                        Remark.Topic.SUBJECT_TWIN,
                        due.given(),
                        Message.of("auto.lacksTwin", due.authority().text()));
            }
        }
    }

    /** The fields that have this subject's tag, language and authority. */
    private List<DataField> inSlotOf(DataField subject, List<Field> among) {
        List<DataField> found = new ArrayList<>();
        for (Field field : among) {
            if (field instanceof DataField other
                    && other.ind2() == subject.ind2()
                    && other.tag().equals(subject.tag())
                    && auto.linked(other) == auto.linked(subject)) {
                found.add(other);
            }
        }
        return found;
    }

    /** Twins that stand in the record give their places to those that are due. One with no authority behind it stays. */
    private MarcRecord withTwins() {
        List<Due> unplaced = new ArrayList<>(twins);
        List<Field> kept = new ArrayList<>();
        for (Field field : fields) {
            Controlled twin =
                    tags.partners().containsKey(field.tag()) ? tags.read(field).orElse(null) : null;
            if (twin == null) {
                kept.add(field);
                continue;
            }
            int named = auto.linked(twin.field());
            List<Authority> meant = Stream.concat(
                            lookup.byId(named).stream(), Match.of(twin, language, lookup, auto).authorities().stream())
                    .toList();
            Predicate<Due> isIt = due -> due.field().tag().equals(field.tag())
                    && meant.stream()
                            .anyMatch(authority ->
                                    authority.concept() == due.authority().concept());
            Optional<Due> replacement = unplaced.stream().filter(isIt).findFirst();
            replacement.ifPresent(due -> {
                unplaced.remove(due);
                if (seen.add(Controlled.sameness(due.field()))) {
                    kept.add(due.field());
                }
                if (twin.readings()
                        .noneMatch(part ->
                                part.key().equals(due.authority().heading().key()))) {
                    mendable(
                            Remark.Topic.HEADING_TWIN,
                            twin.field(),
                            Message.of("auto.otherForm", due.authority().text()));
                }
            });
            boolean derived = lookup.byId(named).isPresent()
                    || lookup.isFormOf(named, twin.whole().key());
            if (replacement.isEmpty() && (derived || twins.stream().anyMatch(isIt))) {
                mendable(Remark.Topic.HEADING_TWIN, twin.field(), Message.of("auto.strayTwin"));
            } else if (replacement.isEmpty()) {
                kept.add(field);
                Optional.of(twin).filter(each -> !each.whole().key().isEmpty()).ifPresent(loose::add);
            }
        }
        MarcRecord linked = record.withFields(kept);
        for (Due due : unplaced) {
            if (seen.add(Controlled.sameness(due.field()))) {
                linked = linked.plus(due.field());
                mendable(
                        Remark.Topic.HEADING_TWIN,
                        due.given(),
                        Message.of("auto.lacksTwin", due.authority().text()));
            }
        }
        return linked;
    }

    private void mendable(Remark.Topic topic, DataField field, Text message) {
        asGiven.add(new Remark(topic, field, message, mend));
    }
}
