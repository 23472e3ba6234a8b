package org.fitxa.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/** The terms of one field of the index, gathered text by text. */
final class Tokens extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
    private final List<String> terms = new ArrayList<>();
    private final BitSet alongside = new BitSet();
    private final BitSet afterGap = new BitSet();
    private int next;

    /** The words of one text, beside their loose forms. No phrase runs from one text into the next. */
    void add(List<String> words, boolean basque) {
        afterGap.set(terms.size());
        for (String word : words) {
            terms.add(word);
            String plain = Words.withoutTilde(word);
            if (basque) {
                Inflection.basqueStems(plain).forEach(this::addLoose);
            } else if (!plain.equals(word)) {
                addLoose(plain);
            }
        }
    }

    private void addLoose(String form) {
        alongside.set(terms.size());
        terms.add(Words.LOOSE + form);
    }

    boolean isEmpty() {
        return terms.isEmpty();
    }

    @Override
    public boolean incrementToken() {
        if (next == terms.size()) {
            return false;
        }
        String text = terms.get(next);
        text.getChars(0, text.length(), term.resizeBuffer(text.length()), 0);
        term.setLength(text.length());
        increment.setPositionIncrement(alongside.get(next) ? 0 : afterGap.get(next) ? 2 : 1);
        next++;
        return true;
    }

    @Override
    public void reset() {
        next = 0;
    }
}
