package org.fitxa.authority;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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

    private static final String LAST_MARKS = " ,.;:-";
    private static final int MOST_LAST_MARKS = 4;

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
            HeadingType type =
                    HeadingType.of(String.valueOf(definition.authority())).orElse(null);
            return type == null
                    ? Optional.empty()
                    : Optional.of(Controlled.of(field, type, definition, partner != null));
        }

        List<Controlled> in(MarcRecord record) {
            List<Controlled> controlled = new ArrayList<>();
            for (Field field : record.fields()) {
                Controlled found = read(field).orElse(null);
                if (found != null) {
                    controlled.add(found);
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
        List<Subfield> start = whole.subfields().subList(0, firstAddition(type, whole.subfields()));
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

    /** The place of the first subfield that an authority need not have, or else the end. */
    private static int firstAddition(HeadingType type, List<Subfield> subfields) {
        int at = 0;
        while (at < subfields.size()
                && type.additions().indexOf(subfields.get(at).code()) < 0) {
            at++;
        }
        return at;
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
        List<Subfield> old = (firstAddition(type, wanted) < wanted.size() ? whole : matched).subfields();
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
        List<Subfield> unmarked = new ArrayList<>(subfields.size());
        for (Subfield subfield : subfields) {
            String text = subfield.value();
            int end = text.length();
            while (end > Math.max(0, text.length() - MOST_LAST_MARKS)
                    && LAST_MARKS.indexOf(text.charAt(end - 1)) >= 0) {
                end--;
            }
            unmarked.add(subfield.withValue(text.substring(0, end)));
        }
        return unmarked;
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
