package org.fitxa.exchange;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.authority.Heading;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Identifier;
import org.fitxa.catalogue.Titles;
import org.fitxa.isbd.Isbd;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.search.Traits;
import org.fitxa.text.Language;

/**
 * A title in the few plain elements that citations, Dublin Core and schema.org have. A missing one is empty.
 *
 * @param material as {@link Traits#material} gives it
 * @param container the serial or book that an article is in
 */
public record Description(
        String material,
        String title,
        List<Name> creators,
        List<Name> contributors,
        String edition,
        String place,
        String publisher,
        String year,
        String extent,
        String series,
        String container,
        String summary,
        List<String> subjects,
        List<String> languages,
        List<String> isbns,
        List<String> issns) {
    /** The ISBD mark that leads to the next element, or a closing stop that ends no initial or short abbreviation. */
    private static final Pattern CLOSING = Pattern.compile("(?: ?[,;:/=]|(?<=\\p{L}{3}|[0-9)\\]])\\.)$");

    public record Name(String text, boolean person) {}

    public static Description of(MarcRecord record, Isbd isbd) {
        List<DataField> imprints = Stream.concat(
                        record.dataFields("260").stream(),
                        record.dataFields("264").stream().filter(field -> field.ind2() == '1'))
                .toList();
        List<Name> main = names(record, "1");
        List<DataField> added = Stream.of("700", "710", "711")
                .flatMap(tag -> record.dataFields(tag).stream())
                .filter(field -> !field.has('t'))
                .toList();
        return new Description(
                Traits.material(record),
                plain(Titles.of(record, isbd)),
                Stream.concat(
                                main.stream(),
                                added.stream().filter(Description::isAuthor).map(Description::name))
                        .filter(name -> !name.text().isEmpty())
                        .toList(),
                added.stream()
                        .filter(field -> !isAuthor(field))
                        .map(Description::name)
                        .filter(name -> !name.text().isEmpty())
                        .toList(),
                first(record.dataFields("250"), "a"),
                first(imprints, "a"),
                first(imprints, "b"),
                Traits.year(record).map(String::valueOf).orElse(""),
                first(record.dataFields("300"), "a"),
                first(
                        Stream.of("490", "440", "830")
                                .flatMap(tag -> record.dataFields(tag).stream())
                                .toList(),
                        "a"),
                first(record.dataFields("773"), "t"),
                Heading.plain(record.first("520", 'a').orElse("")),
                record.dataFields("6XX").stream()
                        .filter(field -> field.tag().compareTo("660") < 0)
                        .map(field -> plain(isbd.text(record, field)))
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .toList(),
                Traits.languages(record),
                numbers(record, Identifier.Scheme.ISBN).toList(),
                numbers(record, Identifier.Scheme.ISSN)
                        .map(issn -> issn.substring(0, 4) + "-" + issn.substring(4))
                        .toList());
    }

    private static List<Name> names(MarcRecord record, String block) {
        return Stream.of("00", "10", "11")
                .flatMap(end -> record.dataFields(block + end).stream())
                .map(Description::name)
                .toList();
    }

    private static boolean isAuthor(DataField field) {
        return field.values("e4").stream().anyMatch(role -> Folding.key(role).matches("(co)?aut(h?ora?)?|egilea?"));
    }

    private static Name name(DataField field) {
        boolean person = field.tag().endsWith("00");
        return new Name(
                field.values("ab").stream().map(Description::plain).collect(Collectors.joining(person ? " " : ". ")),
                person);
    }

    private static Stream<String> numbers(MarcRecord record, Identifier.Scheme scheme) {
        return Identifier.of(record).stream()
                .filter(number -> number.scheme() == scheme)
                .map(Identifier::value);
    }

    private static String first(List<DataField> fields, String code) {
        return fields.stream()
                .flatMap(field -> field.values(code).stream())
                .findFirst()
                .map(Description::plain)
                .orElse("");
    }

    private static String plain(String text) {
        return CLOSING.matcher(Heading.plain(text)).replaceFirst("");
    }

    /** The languages as the web names them, where it has a shorter code than MARC's. */
    public List<String> languageTags() {
        return languages.stream()
                .map(code -> Language.ofMarc(code).map(Language::code).orElse(code))
                .toList();
    }

    public String schemaType() {
        return "https://schema.org/"
                + switch (material) {
                    case "book" -> "Book";
                    case "serial" -> "Periodical";
                    case "article" -> "Article";
                    case "video" -> "Movie";
                    case "computer" -> "SoftwareApplication";
                    case "sound" -> "MusicAlbum";
                    case "score" -> "SheetMusic";
                    case "map" -> "Map";
                    case "manuscript" -> "Manuscript";
                    default -> "CreativeWork";
                };
    }
}
