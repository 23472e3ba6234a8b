package org.fitxa.authority;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.catalogue.Folding;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The text of a heading, apart from the field that carries it. */
public final class Heading {
    private static final String SEPARATOR = "\u001f";
    private static final Pattern MARKER = Pattern.compile("«([a-z])»|(?:^|(?<=\\s))\\$([a-z])|--");

    private final String type;
    private final char style;
    private final List<Subfield> subfields;

    /** Linking asks for it many times over. */
    private @Nullable String key;

    public Heading(String type, char style, List<Subfield> subfields) {
        this.type = type;
        this.style = style;
        this.subfields = List.copyOf(subfields);
    }

    /** The tag that it has as an authority's own heading: a {@link HeadingType}'s, or another such as 180. */
    public String type() {
        return type;
    }

    /** For a name, its first indicator; for a title, how many characters are skipped in filing. */
    public char style() {
        return style;
    }

    public List<Subfield> subfields() {
        return subfields;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Heading that
                && type.equals(that.type)
                && style == that.style
                && subfields.equals(that.subfields);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, style, subfields);
    }

    @Override
    public String toString() {
        return type + " " + style + " " + line();
    }

    /** The heading in a 1XX, 4XX, 5XX or 7XX of an authority record. */
    public static Heading in(DataField field) {
        String type = "1" + field.tag().substring(1);
        String codes = HeadingType.of(type).map(HeadingType::codes).orElse("a") + HeadingType.SUBDIVISIONS;
        boolean countsInSecond =
                type.equals(HeadingType.TITLE.tag()) && !field.tag().startsWith("7");
        return of(type, countsInSecond ? field.ind2() : field.ind1(), field.subfields(), codes);
    }

    /** An authority record's own heading. Every stored one has it. */
    public static Heading of(MarcRecord authority) {
        return in(authority.dataFields("1XX").stream()
                .filter(field -> field.values("avxyz").stream().anyMatch(value -> !value.isBlank()))
                .findFirst()
                .orElseThrow());
    }

    public static Heading of(String type, char style, List<Subfield> subfields, String codes) {
        List<Subfield> kept = new ArrayList<>(subfields.size());
        for (Subfield subfield : subfields) {
            if (codes.indexOf(subfield.code()) >= 0 && !subfield.holdsNothing()) {
                kept.add(subfield.withValue(plain(subfield.value())));
            }
        }
        return new Heading(type, style, kept);
    }

    public static String plain(String text) {
        char[] letters = text.toCharArray();
        boolean changed = false;
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] < ' ' || letters[i] == 0x7f) {
                letters[i] = ' ';
                changed = true;
            }
        }
        return (changed ? new String(letters) : text).strip();
    }

    /** Reads a line as typed in a form, where «d» or " $d" starts a subfield, and two hyphens a subdivision. */
    public static Heading typed(HeadingType type, String line) {
        List<Subfield> subfields = new ArrayList<>();
        Matcher marker = MARKER.matcher(line);
        char code = 'a';
        int from = 0;
        while (marker.find()) {
            subfields.add(new Subfield(code, line.substring(from, marker.start())));
            code = marker.group().equals("--") ? 'x' : marker.group().charAt(1);
            from = marker.end();
            if ((type.codes() + HeadingType.SUBDIVISIONS).indexOf(code) < 0) {
                throw new Refusal(Refusal.Cause.MALFORMED, Message.of("auto.noSuchSubfield", line, code, type.tag()));
            }
        }
        subfields.add(new Subfield(code, line.substring(from)));
        char style = switch (type) {
            case PERSON ->
                subfields.stream()
                                .anyMatch(each ->
                                        each.code() == 'a' && each.value().contains(","))
                        ? '1'
                        : '0';
            case BODY, MEETING -> '2';
            case TITLE -> '0';
            default -> ' ';
        };
        return of(type.tag(), style, subfields, type.codes() + HeadingType.SUBDIVISIONS);
    }

    /** As {@link #typed} reads it. */
    public String line() {
        StringBuilder line = new StringBuilder();
        for (Subfield subfield : subfields) {
            line.append(line.isEmpty() ? "«" : " «")
                    .append(subfield.code())
                    .append('»')
                    .append(subfield.value());
        }
        String marked = line.toString();
        return marked.startsWith("«a»") && !marked.startsWith("«a»«") ? marked.substring(3) : marked;
    }

    public String key() {
        String known = key == null ? Keys.identity(words()) : key;
        key = known;
        return known;
    }

    public String words() {
        if (subfields.size() == 1) {
            return subfields.get(0).value();
        }
        StringJoiner words = new StringJoiner(" ");
        for (Subfield subfield : subfields) {
            words.add(subfield.value());
        }
        return words.toString();
    }

    /** Its words without an initial article. */
    public String filingWords() {
        String words = words();
        int skipped = isTitle() ? Math.max(0, Character.digit(style, 10)) : 0;
        return skipped < words.length() ? words.substring(skipped) : words;
    }

    boolean isTitle() {
        return type.equals(HeadingType.TITLE.tag());
    }

    boolean isSubdivided() {
        return subfields.stream().anyMatch(subfield -> HeadingType.SUBDIVISIONS.indexOf(subfield.code()) >= 0);
    }

    /** Without the mark that ended it in a title's field. The stop of an initial or a short abbreviation stays. */
    public Heading unclosed() {
        List<Subfield> open = new ArrayList<>(subfields);
        if (!open.isEmpty()) {
            Subfield last = open.remove(open.size() - 1);
            String text = last.value();
            int stop = text.length() - 1;
            boolean afterNumber =
                    stop > 0 && text.charAt(stop) == '.' && "0123456789)".indexOf(text.charAt(stop - 1)) >= 0;
            open.add(last.withValue(afterNumber ? text.substring(0, stop) : Folding.unclosed(text, ",;:")));
        }
        return new Heading(type, style, open);
    }

    /** Reads what {@link #line} wrote. */
    public static Heading marked(String type, String line) {
        return new Heading(
                type,
                ' ',
                Arrays.stream((line.startsWith("«") ? line : "«a»" + line).split("(?=«[a-z]»)"))
                        .filter(part -> part.length() > 3)
                        .map(part ->
                                new Subfield(part.charAt(1), part.substring(3).strip()))
                        .toList());
    }

    public Heading withStyle(char other) {
        return new Heading(type, other, subfields);
    }

    /** As a field of an authority record: {@code block} is 1 for its heading, 4 a variant, 5 a related one, 7 its twin. */
    public DataField field(char block) {
        String tag = block + type.substring(1);
        if (block == '7') {
            return new DataField(tag, isTitle() ? ' ' : style, '4', subfields);
        }
        return isTitle()
                ? new DataField(tag, ' ', Character.isDigit(style) ? style : '0', subfields)
                : new DataField(tag, style, ' ', subfields);
    }

    /** For the {@code authority} table. */
    String packed() {
        return subfields.stream()
                .map(subfield -> SEPARATOR + subfield.code() + subfield.value())
                .collect(Collectors.joining("", String.valueOf(style < ' ' ? ' ' : style), ""));
    }

    static Heading unpacked(String type, String packed) {
        String[] parts = packed.split(SEPARATOR);
        List<Subfield> subfields = new ArrayList<>();
        for (int i = 1; i < parts.length; i++) {
            subfields.add(new Subfield(parts[i].charAt(0), parts[i].substring(1)));
        }
        return new Heading(type, packed.charAt(0), subfields);
    }
}
