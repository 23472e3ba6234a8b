package org.fitxa.isbd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.FieldSelector;
import org.fitxa.profile.Node;
import org.fitxa.profile.Profile;

/**
 * Puts a profile's ISBD marks into the subfields of a record, or takes them out. A mark stays as it was typed wherever
 * changing it would change the display.
 */
public final class Punctuator {
    private static final int FORM = 18;
    private static final Set<String> DESCRIPTION = Set.of("245", "260", "264", "300");
    private static final Pattern TYPED = Pattern.compile("[:;/,=+] *$");

    private final Profile profile;
    private final Map<String, Practice> practices = new HashMap<>();

    /** @param typed the display's marks, but for those that MARC 21 leaves to the receiving system */
    private record Practice(
            Punctuation shown,
            Punctuation typed,
            List<FieldSelector> fields,
            List<FieldSelector> unstopped,
            FullStops stops) {

        static Practice of(CataloguingModule module) {
            List<Node> sections = new ArrayList<>(module.sections("punctuation"));
            Punctuation shown = new Punctuation(sections);
            sections.addAll(settings(module, "typed-marks").toList());
            return new Practice(
                    shown,
                    new Punctuation(sections),
                    selectors(module, "punctuated"),
                    selectors(module, "no-final-stop"),
                    new FullStops(module));
        }

        private static List<FieldSelector> selectors(CataloguingModule module, String key) {
            return settings(module, key).reduce((general, specific) -> specific).stream()
                    .flatMap(list -> list.list().stream())
                    .map(FieldSelector::of)
                    .toList();
        }

        private static Stream<Node> settings(CataloguingModule module, String key) {
            return module.sections("conversion").stream().flatMap(section -> section.find(key).stream());
        }
    }

    public Punctuator(Profile profile) {
        this.profile = profile;
        profile.modules().forEach(module -> practices.put(module.id(), Practice.of(module)));
    }

    /** The record with its marks typed, and leader/18 saying so. A description from before ISBD keeps its own. */
    public MarcRecord supplied(MarcRecord record) {
        if (record.kind() == Kind.HOLDINGS || isOtherStyle(record)) {
            return record;
        }
        Practice practice = practice(record);
        MarcRecord typed = each(record, practice, field -> {
            if (field.subfields().size() < 2) {
                return field;
            }
            Punctuation.Marks marks = practice.shown.of(field);
            List<Seam> shown = Seam.of(field, marks);
            List<Seam> seams = Seam.of(field, practice.typed.of(field));
            return seams.size() != shown.size()
                    ? field
                    : Supplying.of(shown, seams).apply(field, display(record, marks));
        });
        return isPunctuated(record) ? typed : typed.withLeader(record.leader().with(FORM, "i"));
    }

    /** The record without the marks that the display supplies or the stops that close fields, and leader/18 saying so. */
    public MarcRecord omitted(MarcRecord record) {
        if (record.kind() == Kind.HOLDINGS) {
            return record;
        }
        Practice practice = practice(record);
        MarcRecord bare = record.withLeader(record.leader().with(FORM, "c"));
        return each(bare, practice, field -> {
            Punctuation.Marks marks = practice.shown.of(field);
            List<Seam> seams = Seam.of(field, marks);
            DataField open = !seams.isEmpty() && selects(practice.unstopped, field)
                    ? practice.stops.dropped(field, seams.get(seams.size() - 1).at())
                    : field;
            return Omitting.of(seams, practice.stops::endsAbbreviated).apply(open, display(bare, marks));
        });
    }

    private Practice practice(MarcRecord record) {
        return Objects.requireNonNull(practices.get(profile.moduleFor(record).id()));
    }

    /** An 880 is treated as the field that it gives in another script. */
    private static MarcRecord each(MarcRecord record, Practice practice, UnaryOperator<DataField> change) {
        List<Field> fields = new ArrayList<>(record.fields());
        fields.replaceAll(field -> {
            if (!(field instanceof DataField data)) {
                return field;
            }
            String tag = data.tag().equals("880") ? data.linkedTag().orElse("880") : data.tag();
            DataField plain = new DataField(tag, data.ind1(), data.ind2(), data.subfields());
            return selects(practice.fields, plain)
                    ? data.withSubfields(change.apply(plain).subfields())
                    : field;
        });
        return record.withFields(fields);
    }

    private static boolean selects(List<FieldSelector> selectors, DataField field) {
        return selectors.stream().anyMatch(selector -> selector.matches(field));
    }

    private static Function<DataField, String> display(MarcRecord record, Punctuation.Marks marks) {
        return field -> FieldText.of(field, marks, isPunctuated(record), List.of());
    }

    private static boolean isPunctuated(MarcRecord record) {
        return "ai".indexOf(record.leader().cataloguingForm()) >= 0;
    }

    /** Whether the leader says that the description is not ISBD, and it has marks of its own. */
    private static boolean isOtherStyle(MarcRecord record) {
        return record.leader().cataloguingForm() == ' '
                && record.dataFields("XXX").stream()
                        .filter(field -> DESCRIPTION.contains(field.tag()))
                        .flatMap(field -> field.subfields().stream())
                        .anyMatch(subfield -> TYPED.matcher(subfield.value()).find());
    }
}
