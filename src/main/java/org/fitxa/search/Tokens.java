package org.fitxa.search;

import java.util.Arrays;
import org.apache.lucene.document.TextField;
import org.apache.lucene.util.BytesRef;

/** The terms of one {@link Scope} of a title, gathered text by text. */
final class Tokens extends TermsField {
    /** An entry's lowest bits are its step from the last position, and the rest are the number of its term. */
    private static final int STEP_BITS = 2;

    private final TermBuffer terms;
    private int[] entries = new int[32];
    private int count;
    private int next;
    private int step;
    private int position = -1;

    Tokens(Scope scope, TermBuffer terms) {
        super(scope.id(), TextField.TYPE_NOT_STORED);
        this.terms = terms;
    }

    /** No phrase runs from one text into the next. */
    void startText() {
        step = 2;
    }

    /** The words with these numbers, beside their loose forms. Answers the position of the first. */
    int add(int from, int to, boolean basque) {
        int first = position + step;

        for (int word = from; word < to; word++) {
            add(word, step);
            step = 1;
            int plain = terms.withoutTilde(word);
            if (basque) {
                Inflection.basqueStems(terms.text(plain)).forEach(this::addLoose);
            } else if (plain != word) {
                addLoose(terms.text(plain));
            }
        }
        return first;
    }

    private void addLoose(String form) {
        add(terms.add(Words.LOOSE + form), 0);
    }

    private void add(int term, int past) {
        if (count == entries.length) {
            entries = Arrays.copyOf(entries, 4 * count);
        }
        position += past;
        entries[count++] = term << STEP_BITS | past;
    }

    @Override
    int next(BytesRef term) {
        if (next == count) {
            return END;
        }
        int entry = entries[next++];
        terms.point(entry >>> STEP_BITS, term);
        return entry & ((1 << STEP_BITS) - 1);
    }
}
