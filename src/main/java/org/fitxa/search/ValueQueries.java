package org.fitxa.search;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.document.IntField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.WildcardQuery;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Identifier;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.Titn;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** The queries for numbers, codes and fields named by their tags. */
final class ValueQueries {
    private static final Pattern YEARS = Pattern.compile("([0-9]{1,4})?(-)?([0-9]{1,4})?");
    private static final String SUBFIELD_CODES = "abcdefghijklmnopqrstuvwxyz0123456789";

    private ValueQueries() {}

    static Query of(Target target, String text, Consumer<Text> hints) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (target instanceof Target.InFixed fixed) {
            String literal = lower.replace('#', ' ').replaceAll("[*\\\\]", "");
            return new WildcardQuery(new Term(
                    Schema.FIXED, fixed.tag() + "?".repeat(fixed.position()) + Folding.cut(literal, 40) + "*"));
        }
        return switch ((Target.Value) target) {
            case TITN -> Queries.titles(Titn.parse(text).stream().toList());
            case NUMBER -> Queries.either(numbers(text));
            case UDC -> new PrefixQuery(Schema.key("udc", Schema.udc(text.replaceFirst("[*$]$", ""))));
            case YEAR -> years(text, hints);
            case LIBRARY ->
                WordQueries.anyOf(
                        Schema.KEY,
                        Stream.of(text, text.toUpperCase(Locale.ROOT))
                                .map(code -> new Filter(Facet.LIBRARY, code).token())
                                .toList());
            case LANGUAGE -> new TermQuery(Schema.key(new Filter(Facet.LANGUAGE, lower)));
            case MATERIAL -> new TermQuery(Schema.key(new Filter(Facet.MATERIAL, lower)));
            case STATE -> new TermQuery(Schema.key("state", state(text)));
            case MODULE -> new TermQuery(Schema.key("module", lower));
            case CATALOGUER -> new TermQuery(Schema.key("cataloguer", lower));
        };
    }

    /** One for each standard number that the text could be, valid or cancelled. */
    static List<Query> numbers(String text) {
        return Identifier.readings(text).stream()
                .flatMap(number -> Stream.of(Schema.key(number, true), Schema.key(number, false)))
                .<Query>map(TermQuery::new)
                .toList();
    }

    /** By its name in any language. */
    private static String state(String text) {
        String key = Folding.key(text);
        return Stream.of(State.values())
                .filter(state -> Stream.of(Language.values())
                        .anyMatch(language ->
                                Folding.key(state.label().in(language)).equals(key)))
                .map(State::id)
                .findFirst()
                .orElse(key);
    }

    /** 1990, 1990-1999, 1990- or -1999. */
    private static Query years(String text, Consumer<Text> hints) {
        Matcher years = YEARS.matcher(text);
        if (!years.matches() || (years.group(2) == null && (years.group(1) == null || years.group(3) != null))) {
            hints.accept(Message.of("search.hint.years", text));
            return new MatchNoDocsQuery();
        }
        int from = Integer.parseInt(Objects.requireNonNullElse(years.group(1), "0"));
        int to = years.group(2) == null ? from : Integer.parseInt(Objects.requireNonNullElse(years.group(3), "9999"));
        return IntField.newRangeQuery(Schema.YEAR, Math.min(from, to), Math.max(from, to));
    }

    /** Every word, in any order. With none, every title that has the field or subfield. */
    static Query inField(Target.InField field, List<String> words) {
        return words.isEmpty()
                ? WordQueries.anyOf(Schema.SPANS, subfields(field).toList())
                : Queries.all(words.stream()
                        .map(word -> inField(field, Words.withoutTilde(word)))
                        .toList());
    }

    private static Stream<String> subfields(Target.InField field) {
        return (field.code() == ' ' ? SUBFIELD_CODES : String.valueOf(field.code()))
                .chars()
                .mapToObj(code -> Schema.subfield(field.tag(), (char) code));
    }

    private static Query inField(Target.InField field, String word) {
        boolean anyCode = field.code() == ' ';
        Query unseenByPatrons = Matching.isPattern(word)
                ? new WildcardQuery(
                        new Term(Schema.MARC, Schema.subfield(field.tag(), anyCode ? '?' : field.code()) + word))
                : WordQueries.anyOf(
                        Schema.MARC,
                        subfields(field).map(prefix -> prefix + word).toList());
        return Queries.either(List.of(
                unseenByPatrons,
                new WithinSpans(anyCode ? field.tag() : Schema.subfield(field.tag(), field.code()), word)));
    }
}
