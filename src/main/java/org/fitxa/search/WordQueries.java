package org.fitxa.search;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MultiPhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;

/** The queries for a word or a phrase in one field of the index. */
final class WordQueries {
    static final String WILDCARDS = "*?";

    private WordQueries() {}

    /** In any spelling of ñ, any Basque case, and either number. */
    static Query anyForm(String field, String word) {
        String plain = Words.withoutTilde(word);
        Set<String> terms = new HashSet<>(List.of(word, plain));
        Inflection.basqueStems(plain).forEach(stem -> terms.add(Words.LOOSE + stem));
        Inflection.otherNumber(plain).forEach(form -> terms.addAll(List.of(form, Words.LOOSE + form)));
        return anyOf(field, terms);
    }

    static Query anyOf(String field, Collection<String> terms) {
        return new TermInSetQuery(field, terms.stream().map(BytesRef::new).toList());
    }

    static Query wildcard(String field, String pattern) {
        String plain = Words.withoutTilde(pattern);
        return Queries.either(Stream.of(plain, Words.LOOSE + plain)
                .<Query>map(form -> new WildcardQuery(new Term(field, form)))
                .toList());
    }

    /** The very words in this order, with n and ñ as one letter. */
    static Query phrase(String field, List<String> words) {
        if (words.size() == 1) {
            return anyOf(field, spellings(words.get(0)));
        }
        MultiPhraseQuery.Builder phrase = new MultiPhraseQuery.Builder();
        words.forEach(word -> phrase.add(
                spellings(word).stream().map(each -> new Term(field, each)).toArray(Term[]::new)));
        return phrase.build();
    }

    private static Set<String> spellings(String word) {
        Set<String> spellings = new TreeSet<>(List.of(word, Words.withoutTilde(word)));
        spellings.addAll(withOneTilde(Words.withoutTilde(word), "ñ"));
        return spellings;
    }

    /** The text with each n before a vowel in turn, up to a few, replaced by this writing of ñ. */
    static List<String> withOneTilde(String text, String letter) {
        return IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == 'n'
                        && (at + 1 == text.length() || "aeiou".indexOf(text.charAt(at + 1)) >= 0))
                .limit(4)
                .mapToObj(at -> text.substring(0, at) + letter + text.substring(at + 1))
                .toList();
    }
}
