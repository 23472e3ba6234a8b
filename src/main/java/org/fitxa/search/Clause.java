package org.fitxa.search;

import java.util.List;
import java.util.stream.Stream;

/** What is searched for, as a tree. Its text is only ever text. */
public sealed interface Clause {
    /** A word, a phrase or a value, in one part of the record. */
    record Sought(Target target, String text, boolean phrase) implements Clause {}

    record All(List<Clause> clauses) implements Clause {}

    record Either(List<Clause> clauses) implements Clause {}

    record Not(Clause clause) implements Clause {}

    /** Every word of a text, none of which is taken for an operator. */
    static Clause words(Target target, String text) {
        return new All(Stream.of(text.strip().split("\\s+"))
                .<Clause>map(word -> new Sought(target, word, false))
                .toList());
    }

    /** What it looks for, leaving out what it excludes. */
    default Stream<Sought> wanted() {
        if (this instanceof All all) {
            return all.clauses().stream().flatMap(Clause::wanted);
        }
        if (this instanceof Either either) {
            return either.clauses().stream().flatMap(Clause::wanted);
        }
        return this instanceof Sought sought ? Stream.of(sought) : Stream.empty();
    }
}
