package org.fitxa.authority;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fitxa.catalogue.Folding;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.FieldDefinition;
import org.jspecify.annotations.Nullable;

/**
 * A field of a title that an authority controls, or its twin.
 *
 * @param partner for a twin, the tag whose heading it repeats
 * @param stem the name or title alone, when the field adds to it what an authority need not have
 */
public record Controlled(
        DataField field,
        HeadingType type,
        @Nullable String twinTag,
        @Nullable String partner,
        Heading whole,
        @Nullable Heading stem) {

    /** The titles whose first indicator counts the characters that are skipped in filing. In the rest it is the second. */
    private static final Set<String> COUNT_IN_FIRST = Set.of("130", "630", "730");

    private static final Pattern LAST_MARKS = Pattern.compile("[ ,.;:-]{1,4}$");

    /** The controlled fields of a module, by tag. */
    public record Tags(Map<String, FieldDefinition> headings, Map<String, FieldDefinition> partners) {
        public static Tags of(CataloguingModule module) {
            Tags tags = new Tags(new HashMap<>(), new HashMap<>());
            for (FieldDefinition field : module.fields().values()) {
                if (field.authority() != null) {
                    tags.headings.put(field.tag(), field);
                    Optional.ofNullable(field.twin()).ifPresent(twin -> tags.partners.put(twin, field));
                }
            }
            return tags;
        }

        boolean controls(String tag) {
            return headings.containsKey(tag) || partners.containsKey(tag);
        }

        public Optional<Controlled> read(Field any) {
            FieldDefinition partner = partners.get(any.tag());
            FieldDefinition definition = partner == null ? headings.get(any.tag()) : partner;
            if (definition == null || !(any instanceof DataField field)) {
                return Optional.empty();
            }
            return HeadingType.of(String.valueOf(definition.authority()))
                    .map(type -> Controlled.of(field, type, definition, partner != null));
        }

        List<Controlled> in(MarcRecord record) {
            List<Controlled> controlled = new ArrayList<>();
            for (Field field : record.fields()) {
                if (controls(field.tag())) {
                    read(field).ifPresent(controlled::add);
                }
            }
            return controlled;
        }
    }

    private static Controlled of(DataField field, HeadingType type, FieldDefinition definition, boolean isTwin) {
        boolean subject = field.tag().startsWith("6");
        char style = type == HeadingType.TITLE || type.isName()
                ? field.indicator(styleIndicator(type, definition.tag()))
                : ' ';
        Heading whole = Heading.of(
                type.tag(), style, field.subfields(), type.codes() + (subject ? HeadingType.SUBDIVISIONS : ""));
        int added = 0;
        while (added < whole.subfields().size()
                && type.additions().indexOf(whole.subfields().get(added).code()) < 0) {
            added++;
        }
        List<Subfield> start = whole.subfields().subList(0, added);
        boolean adds =
                !subject && !start.isEmpty() && start.size() < whole.subfields().size();
        return new Controlled(
                field,
                type,
                isTwin ? null : definition.twin(),
                isTwin ? definition.tag() : null,
                whole,
                adds ? new Heading(type.tag(), style, start) : null);
    }

    private static int styleIndicator(HeadingType type, String tag) {
        return type == HeadingType.TITLE && !COUNT_IN_FIRST.contains(tag) ? 2 : 1;
    }

    public boolean isSubject() {
        return field.tag().startsWith("6");
    }

    public boolean isTwin() {
        return partner != null;
    }

    /** The part of it that a new authority is made for. */
    public Heading main() {
        return Objects.requireNonNullElse(stem, whole);
    }

    /** What an authority may answer to, the fullest first. */
    public Stream<Heading> readings() {
        return stem == null ? Stream.of(whole) : Stream.of(whole, stem);
    }

    /**
     * The field with {@code form} in place of the part that was matched. Every other subfield stays, and so do typed
     * marks while the words are the same.
     */
    DataField with(Heading matched, Heading form, boolean punctuated) {
        String codes = type.codes() + (isSubject() ? HeadingType.SUBDIVISIONS : "");
        List<Subfield> wanted =
                Heading.of(form.type(), form.style(), form.subfields(), codes).subfields();
        boolean formAdds = wanted.stream().anyMatch(subfield -> type.additions().indexOf(subfield.code()) >= 0);
        List<Subfield> old = (formAdds ? whole : matched).subfields();
        DataField styled = (type.isName() || type == HeadingType.TITLE) && Character.isDigit(form.style())
                ? field.withIndicator(styleIndicator(type, field.tag()), form.style())
                : field;
        if (unmarked(old).equals(unmarked(wanted))) {
            return styled;
        }
        List<Subfield> subfields = new ArrayList<>();
        int place = -1;
        int left = old.size();
        for (Subfield subfield : field.subfields()) {
            boolean controlled = codes.indexOf(subfield.code()) >= 0;
            if (controlled && (left > 0 || subfield.holdsNothing())) {
                place = place < 0 ? subfields.size() : place;
                left -= subfield.holdsNothing() ? 0 : 1;
            } else {
                subfields.add(subfield);
            }
        }
        subfields.addAll(Math.max(0, place), closedLike(old, wanted, punctuated));
        return styled.withSubfields(subfields);
    }

    private static List<Subfield> unmarked(List<Subfield> subfields) {
        return subfields.stream()
                .map(subfield -> subfield.withValue(Folding.withoutEnd(subfield.value(), LAST_MARKS, 4)))
                .toList();
    }

    /** The mark that ended the old heading belongs to the field: it leads to a relator or a volume, or closes it. */
    private static List<Subfield> closedLike(List<Subfield> old, List<Subfield> wanted, boolean punctuated) {
        if (old.isEmpty() || wanted.isEmpty()) {
            return wanted;
        }
        String was = old.get(old.size() - 1).value();
        Subfield last = wanted.get(wanted.size() - 1);
        String mark = was.endsWith(";") ? " ;" : was.endsWith(",") ? "," : punctuated && was.endsWith(".") ? "." : "";
        String stops = mark.equals(".") ? ".)-?!" : mark.equals(",") ? ",-" : ";";
        List<Subfield> closed = new ArrayList<>(wanted);
        if (stops.indexOf(last.value().charAt(last.value().length() - 1)) < 0) {
            closed.set(closed.size() - 1, last.withValue(last.value() + mark));
        }
        return closed;
    }

    /** What makes two fields the same field. */
    static Object sameness(DataField field) {
        return field.withSubfields(unmarked(field.subfields()));
    }
}
