package org.fitxa.authority;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/**
 * The text of a heading, apart from the field that carries it.
 *
 * @param type the tag that it has as an authority's own heading: a {@link HeadingType}'s, or another such as 180
 * @param style for a name, its first indicator; for a title, how many characters are skipped in filing
 */
public record Heading(String type, char style, List<Subfield> subfields) {
    private static final String SEPARATOR = "\u001f";
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");
    private static final Pattern CLOSING = Pattern.compile("(?<=.)(?: ?[,;:]|(?<=\\p{L}{4}|[0-9)])\\.)$");
    private static final Pattern MARKER = Pattern.compile("«([a-z])»|(?:^|(?<=\\s))\\$([a-z])|--");

    public Heading {
        subfields = List.copyOf(subfields);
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
        return new Heading(
                type,
                style,
                subfields.stream()
                        .filter(subfield -> codes.indexOf(subfield.code()) >= 0 && !subfield.holdsNothing())
                        .map(subfield -> subfield.withValue(plain(subfield.value())))
                        .toList());
    }

    public static String plain(String text) {
        return CONTROL.matcher(text).replaceAll(" ").strip();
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
        return subfields.stream()
                .map(subfield -> "«" + subfield.code() + "»" + subfield.value())
                .collect(Collectors.joining(" "))
                .replaceFirst("^«a»(?!«)", "");
    }

    public String key() {
        return Keys.identity(words());
    }

    public String words() {
        return subfields.stream().map(Subfield::value).collect(Collectors.joining(" "));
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
            open.add(last.withValue(CLOSING.matcher(last.value()).replaceFirst("")));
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
        return new Heading(
                type,
                packed.charAt(0),
                Arrays.stream(packed.split(SEPARATOR))
                        .skip(1)
                        .map(part -> new Subfield(part.charAt(0), part.substring(1)))
                        .toList());
    }
}
