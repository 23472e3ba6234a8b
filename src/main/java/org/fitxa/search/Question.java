package org.fitxa.search;

import java.util.List;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Folding;
import org.jspecify.annotations.Nullable;

/**
 * A search, and who asks it.
 *
 * @param text what was typed in the one box
 * @param clauses what a form or a protocol asks besides
 * @param reader a member of staff, or nobody for a patron
 */
public record Question(
        String text,
        List<Clause> clauses,
        List<Filter> filters,
        @Nullable User reader) {
    public static final int LONGEST_TEXT = 300;

    public Question {
        text = Folding.cut(text.strip(), LONGEST_TEXT);
    }

    public static Question of(String text, @Nullable User reader) {
        return new Question(text, List.of(), List.of(), reader);
    }

    /** Reads one box of a form, which may have operators and quotes of its own. */
    public static Clause in(Scope scope, String typed) {
        return QueryReader.read(Folding.cut(typed, LONGEST_TEXT), new Target.InWords(scope), false);
    }

    Question withText(String other) {
        return new Question(other, clauses, filters, reader);
    }

    Clause typed() {
        return QueryReader.read(text, Target.InWords.ANYWHERE, reader != null);
    }
}
