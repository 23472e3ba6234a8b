package org.fitxa.search;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.apache.lucene.search.spell.SuggestWord;

/** Replaces the words that no title has by the likest ones that some title has. */
final class Spelling {
    private static final Pattern WORD =
            Pattern.compile("(?<![\\p{L}\\p{M}0-9*?.])[\\p{L}\\p{M}]{4,}(?![\\p{L}\\p{M}0-9*?:])");
    private static final int MOST_MENDED = 4;

    private Spelling() {}

    static Optional<String> mended(IndexReader reader, String text) throws IOException {
        DirectSpellChecker checker = new DirectSpellChecker();
        StringBuilder mended = new StringBuilder();
        Matcher words = WORD.matcher(text);
        int tried = 0;
        while (tried < MOST_MENDED && words.find()) {
            Term word = new Term(Scope.ANY.id(), Words.key(words.group()));
            if (reader.docFreq(word) == 0 && reader.docFreq(new Term(word.field(), Words.LOOSE + word.text())) == 0) {
                tried++;
                SuggestWord[] likest = checker.suggestSimilar(word, 1, reader);
                if (likest.length > 0) {
                    words.appendReplacement(mended, Matcher.quoteReplacement(likest[0].string));
                }
            }
        }
        return Optional.of(words.appendTail(mended).toString()).filter(other -> !other.equals(text));
    }
}
