package org.fitxa.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.TextField;

/** The terms of one {@link Scope} of a title, gathered text by text. */
final class Tokens extends TermsField {
    private final List<String> terms = new ArrayList<>(64);
    private final BitSet alongside = new BitSet();
    private final BitSet afterGap = new BitSet();
    private int next;

    Tokens(Scope scope) {
        super(scope.id(), TextField.TYPE_NOT_STORED);
    }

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

    @Override
    int next(CharTermAttribute term) {
        if (next == terms.size()) {
            return END;
        }
        write(terms.get(next), term, 0);
        int step = alongside.get(next) ? 0 : afterGap.get(next) ? 2 : 1;
        next++;
        return step;
    }
}
