package org.fitxa.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fitxa.marc.Field;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** A rule of one module: what a program checks of it, and what is left to a person. */
record Rule(
        RuleSummary summary, List<Clause> clauses, @Nullable Text help) {
    Optional<Help> helpOn(String tag) {
        boolean concerned = Arrays.stream(summary.tag().split(" ")).anyMatch(own -> Field.tagMatches(own, tag));
        return help != null && concerned ? Optional.of(new Help(summary.id(), help)) : Optional.empty();
    }
}
