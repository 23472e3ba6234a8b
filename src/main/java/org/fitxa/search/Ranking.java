package org.fitxa.search;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/**
 * What puts one match above another. Each tier outweighs all of those below it together.
 *
 * @param best the few that rank above all the rest, and that often fill a page by themselves
 */
record Ranking(List<Query> tiers, List<Query> best) {
    private static final float NUMBER = 8_000;
    private static final float EXACT_TITLE = 2_000;
    private static final float OWN_NUMBER = 1_500;
    private static final float TITLE_BUT_FOR_TILDES = 1_000;
    private static final float WORDS_AS_TYPED = 400;
    private static final float PHRASE_IN_TITLE = 100;
    private static final int MOST_WORDS = 12;

    /** Within a tier, a word counts by its rarity and by where it stands. */
    private static final Map<Scope, Float> WEIGHTS =
            new EnumMap<>(Map.of(Scope.TITLE, 3f, Scope.AUTHOR, 2f, Scope.SUBJECT, 2f));

    private static final float OTHER_FORM_IN_TITLE = 4;

    static final Ranking NONE = new Ranking(List.of(), List.of());

    static Query exactTitle(String text) {
        String plain = Words.withoutTilde(Words.key(text));
        return Queries.either(
                List.of(new TermQuery(Schema.key("exact", plain)), new TermQuery(Schema.key("folded", plain))));
    }

    static Ranking of(Question question, Clause all, Numbers numbers) {
        List<Clause.Sought> sought = all.wanted()
                .filter(each -> each.target() instanceof Target.InWords)
                .toList();
        List<String> words = sought.stream()
                .flatMap(each -> Words.of(each.text()).stream())
                .limit(MOST_WORDS)
                .toList();
        List<String> weighty =
                words.stream().filter(word -> !Words.isSlight(word)).distinct().toList();
        List<Query> tiers = new ArrayList<>();
        if (!numbers.standard().isEmpty()) {
            tiers.add(Queries.worth(NUMBER, Queries.titles(numbers.standard())));
        }
        if (!numbers.own().isEmpty()) {
            tiers.add(Queries.worth(OWN_NUMBER, Queries.titles(numbers.own())));
        }
        if (words.isEmpty()) {
            return new Ranking(tiers, List.of());
        }
        String inTitle = sought.stream()
                .filter(each -> each.target().equals(new Target.InWords(Scope.TITLE)))
                .map(Clause.Sought::text)
                .collect(Collectors.joining(" "));
        String title = inTitle.isEmpty() ? question.text() : inTitle;
        tiers.add(Queries.worth(EXACT_TITLE, new TermQuery(Schema.key("exact", Words.key(title)))));
        tiers.add(Queries.worth(TITLE_BUT_FOR_TILDES, exactTitle(title)));
        List<Query> best = new ArrayList<>(tiers);
        Query asTyped = Queries.all(weighty.stream()
                .<Query>map(word -> new TermQuery(new Term(Scope.ANY.id(), word)))
                .toList());
        if (!weighty.isEmpty()) {
            tiers.add(Queries.worth(WORDS_AS_TYPED, asTyped));
        }
        if (words.size() > 1) {
            Query phrase = new PhraseQuery(Scope.TITLE.id(), words.toArray(String[]::new));
            tiers.add(Queries.worth(PHRASE_IN_TITLE, phrase));
            best.add(Queries.all(List.of(asTyped, phrase)));
        }
        for (String word : weighty.isEmpty() ? words : weighty) {
            WEIGHTS.forEach((scope, weight) ->
                    tiers.add(new BoostQuery(new TermQuery(new Term(scope.id(), word)), weight)));
            tiers.add(Queries.worth(OTHER_FORM_IN_TITLE, WordQueries.anyForm(Scope.TITLE.id(), word)));
        }
        return new Ranking(tiers, best);
    }

    Query over(Query matching) {
        BooleanQuery.Builder ranked = new BooleanQuery.Builder().add(matching, BooleanClause.Occur.FILTER);
        tiers.forEach(tier -> ranked.add(tier, BooleanClause.Occur.SHOULD));
        return ranked.build();
    }

    Query overTheBestOf(Query matching) {
        return over(Queries.all(List.of(matching, Queries.either(best))));
    }
}
