package org.fitxa.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** The other side of one link: what {@code field} of the source asks of its target. */
public record Answer(Linking linking, StoredRecord source, DataField field) {
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

    private List<Head> heads() {
        return linking.rules(source.marc()).answers(source.marc(), field);
    }

    private boolean couldAnswer(DataField other) {
        return heads().stream().anyMatch(head -> head.tag().equals(other.tag()));
    }

    /** The fields of the target that link back. */
    List<DataField> in(MarcRecord target, Targets targets) {
        return LinkFields.of(target).stream()
                .filter(other -> targets.leadsTo(other, source.id()) && couldAnswer(other))
                .toList();
    }

    /** The target, linking back. A field that already names the source as text is linked, and not repeated. */
    public MarcRecord writtenIn(MarcRecord target, Targets targets) {
        if (heads().isEmpty()) {
            return target;
        }
        Optional<DataField> existing = in(target, targets).stream().findFirst();
        if (existing.isPresent()) {
            return LinkFields.replacing(target, existing.get(), agreeing(existing.get()));
        }
        return LinkFields.of(target).stream()
                .filter(other ->
                        couldAnswer(other) && targets.record(other).isEmpty() && linking.means(other, source.marc()))
                .findFirst()
                .map(text -> LinkFields.replacing(
                        target, text, linking.link(target, agreeing(text), source.id(), source.marc())))
                .orElseGet(() -> addedTo(target));
    }

    /** Only in 780 and 785 does the second indicator say what the relationship is. */
    private DataField agreeing(DataField other) {
        boolean agrees = !other.tag().matches("78[05]") || heads().stream().anyMatch(head -> head.fits(other));
        return agrees ? other : heads().get(0).field(other.subfields());
    }

    /** The target with a new field that links back. */
    public MarcRecord addedTo(MarcRecord target) {
        if (heads().isEmpty()) {
            return target;
        }
        LinkRules rules = linking.rules(target);
        DataField added = linking.link(target, numbered(heads().get(0), rules), source.id(), source.marc());
        List<Field> fields = new ArrayList<>(target.fields());
        List<DataField> siblings = target.dataFields(added.tag());
        if (siblings.isEmpty()) {
            return target.plus(added);
        }
        DataField last = siblings.get(siblings.size() - 1);
        // The result of a merger stays after its partners, and issues stay in the order of their numbers.
        boolean isPartner =
                field.tag().equals(added.tag()) && rules.mergerPartner().fits(added);
        Optional<DataField> next = isPartner
                ? Optional.of(last).filter(rules.mergerResult()::fits)
                : siblings.stream()
                        .filter(other -> number(added) > 0 && number(other) > number(added))
                        .findFirst();
        fields.add(next.map(fields::indexOf).orElse(fields.lastIndexOf(last) + 1), added);
        return target.withFields(fields);
    }

    /** The number of a part goes from 773 to 774, and back. */
    private DataField numbered(Head head, LinkRules rules) {
        Optional<String> part = field.first('g').filter(text -> !text.isBlank());
        if (field.tag().equals("773") && part.isPresent()) {
            return rules.numberedParts()
                    ? DataField.of(
                            head.tag(),
                            head.ind1(),
                            '8',
                            new Subfield('i', part.get().strip() + ":"))
                    : head.field(List.of(new Subfield('g', part.get())));
        }
        Optional<String> number = part.or(
                () -> field.first('i').filter(text -> rules.numberedParts()).map(Citation::bare));
        return head.field(
                field.tag().equals("774")
                        ? number.map(text -> new Subfield('g', text)).stream().toList()
                        : List.of());
    }

    private static int number(DataField part) {
        Matcher number = NUMBER.matcher(part.tag().equals("774") ? String.join(" ", part.values("ig")) : "");
        return number.find() ? Integer.parseInt(number.group()) : 0;
    }
}
