package org.fitxa.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.State;
import org.fitxa.database.Sql;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A question as Lucene is asked it.
 *
 * @param hints what the reader should be told about how it was understood
 */
record Plan(Query matching, Ranking ranking, List<Text> hints) {
    private static final int MOST_WORDS = 60;
    private static final int MOST_FILTERS = 30;

    static Plan of(Sql sql, Question question) {
        Clause typed = question.typed();
        List<Clause> clauses =
                Stream.concat(Stream.of(typed), question.clauses().stream()).toList();
        Clause all = new Clause.All(clauses);
        Numbers numbers = Numbers.of(sql, question.text());
        if (all.wanted().mapToInt(each -> Words.of(each.text()).size()).sum() > MOST_WORDS
                || question.filters().size() > MOST_FILTERS) {
            return new Plan(
                    new MatchNoDocsQuery(),
                    Ranking.NONE,
                    List.of(Message.of("search.hint.tooLong", MOST_WORDS, MOST_FILTERS)));
        }
        Matching matching = new Matching(
                new Equivalents(sql, clauses.stream().flatMap(Matching::texts).toList()));
        List<Query> parts = new ArrayList<>();
        List<Text> hints = new ArrayList<>();
        if (!question.text().isEmpty()) {
            Optional<Query> words = matching.of(typed);
            parts.add(typedQuery(question.text(), typed, words, numbers));
            if (words.isEmpty() && matching.hints().isEmpty()) {
                hints.add(Message.of("search.hint.noWords"));
            }
        }
        question.clauses().forEach(clause -> parts.add(matching.of(clause).orElseGet(MatchNoDocsQuery::new)));
        question.filters().forEach(filter -> parts.add(new TermQuery(Schema.key(filter))));
        hints.addAll(matching.hints());
        return new Plan(visible(Queries.all(parts), question.reader()), Ranking.of(question, all, numbers), hints);
    }

    private static Query typedQuery(String text, Clause typed, Optional<Query> words, Numbers numbers) {
        List<Query> ways =
                new ArrayList<>(ValueQueries.numbers(numbers.standard().isEmpty() && text.length() > 24 ? "" : text));
        if (!numbers.standard().isEmpty()) {
            ways.add(Queries.titles(numbers.standard()));
            return Queries.either(ways);
        }
        words.ifPresent(ways::add);
        if (!numbers.own().isEmpty()) {
            ways.add(Queries.titles(numbers.own()));
        }
        // A title typed in capitals may hold what looks like an operator.
        if (words.isPresent() && Matching.run(typed).isEmpty() && text.equals(text.toUpperCase(Locale.ROOT))) {
            ways.add(Ranking.exactTitle(text));
        }
        return Queries.either(ways);
    }

    /** A draft is seen only by its author and by supervisors. */
    private static Query visible(Query query, @Nullable User reader) {
        Query drafts = new TermQuery(Schema.key("state", State.DRAFT.id()));
        if (reader == null) {
            return Queries.without(query, drafts);
        }
        return reader.is(Role.SUPERVISOR)
                ? query
                : Queries.without(
                        query,
                        Queries.without(drafts, new TermQuery(Schema.key("draft", String.valueOf(reader.id())))));
    }
}
