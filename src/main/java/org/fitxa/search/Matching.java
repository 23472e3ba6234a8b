package org.fitxa.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.fitxa.search.Clause.Sought;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Turns clauses into the query that says which titles match, and gathers hints on what it could not use. */
final class Matching {
    private static final Pattern TRUNCATED = Pattern.compile("(?<=[\\p{L}0-9])\\$$");
    private static final Pattern QUESTION_MARK = Pattern.compile("(?<![\\p{L}0-9?])\\?+|\\?+(?![\\p{L}0-9?])");
    private static final Pattern USABLE = Pattern.compile("[^*?]{2}[^*]*(\\*+[^*]*){0,3}");

    private final Equivalents equivalents;
    private final Set<Text> hints = new LinkedHashSet<>();

    Matching(Equivalents equivalents) {
        this.equivalents = equivalents;
    }

    List<Text> hints() {
        return List.copyOf(hints);
    }

    /** The texts whose equivalents are asked for. */
    static Stream<String> texts(Clause clause) {
        return Stream.concat(clause.wanted().map(Sought::text), run(clause).map(Sought::text).stream());
    }

    /** Several plain words in one scope, as one text. */
    static Optional<Sought> run(Clause clause) {
        List<Sought> words = clause instanceof Clause.All all
                        && all.clauses().stream()
                                .allMatch(each ->
                                        each instanceof Sought sought && sought.target() instanceof Target.InWords)
                ? clause.wanted().toList()
                : List.of();
        return words.stream().map(Sought::target).distinct().count() == 1
                ? Optional.of(new Sought(
                        words.get(0).target(),
                        words.stream().map(Sought::text).collect(Collectors.joining(" ")),
                        false))
                : Optional.empty();
    }

    /** Nothing for a clause without a word in it. */
    Optional<Query> of(Clause clause) {
        if (clause instanceof Sought sought) {
            return sought(sought);
        }
        if (clause instanceof Clause.Either either) {
            return Optional.of(either.clauses().stream()
                            .flatMap(each -> of(each).stream())
                            .toList())
                    .filter(list -> !list.isEmpty())
                    .map(Queries::either);
        }
        List<Clause> parts = clause instanceof Clause.All all ? all.clauses() : List.of(clause);
        boolean weighty = parts.stream()
                .anyMatch(part -> part instanceof Sought sought
                        && sought.target() instanceof Target.InWords
                        && !isSlight(part)
                        && !Words.of(sought.text()).isEmpty());
        List<Query> wanted = new ArrayList<>();
        List<Query> excluded = new ArrayList<>();
        for (Clause part : parts) {
            if (part instanceof Clause.Not not) {
                of(not.clause()).ifPresent(excluded::add);
            } else if (!weighty || !isSlight(part)) {
                of(part).ifPresent(wanted::add);
            }
        }
        if (wanted.isEmpty() && excluded.isEmpty()) {
            return Optional.empty();
        }
        Query all = excluded.isEmpty()
                ? Queries.all(wanted)
                : Queries.without(Queries.all(wanted), Queries.either(excluded));
        return Optional.of(run(clause)
                .filter(whole -> parts.size() > 1)
                .map(whole -> orEquivalent(all, whole))
                .orElse(all));
    }

    private static boolean isSlight(Clause clause) {
        return clause instanceof Sought sought
                && !sought.phrase()
                && sought.target() instanceof Target.InWords
                && sought.text().indexOf('*') < 0
                && Words.isSlight(Words.key(sought.text()));
    }

    private Optional<Query> sought(Sought sought) {
        if (sought.target() instanceof Target.InWords words) {
            return inWords(words.scope().id(), sought).map(query -> orEquivalent(query, sought));
        }
        if (sought.target() instanceof Target.InField field) {
            return Optional.of(ValueQueries.inField(field, patterns(sought)));
        }
        return Optional.of(ValueQueries.of(sought.target(), sought.text().strip(), hints::add));
    }

    private Optional<Query> inWords(String field, Sought sought) {
        if (sought.text().indexOf('*') >= 0 && Words.of(sought.text()).isEmpty()) {
            hints.add(Message.of("search.hint.wildcard"));
        }
        List<String> words = patterns(sought);
        if (words.isEmpty()) {
            return Optional.empty();
        }
        Query query = sought.phrase()
                ? WordQueries.phrase(field, words)
                : Queries.all(words.stream()
                        .map(word ->
                                isPattern(word) ? WordQueries.wildcard(field, word) : WordQueries.anyForm(field, word))
                        .toList());
        List<Query> ways = new ArrayList<>(List.of(query));
        if (sought.target().equals(Target.InWords.ANYWHERE)) {
            ways.addAll(ValueQueries.numbers(sought.text()));
        }
        return Optional.of(Queries.either(ways));
    }

    /** The words, with those wildcards that can be used. absysNET writes * as $, and a closing ? asks a question. */
    private List<String> patterns(Sought sought) {
        if (sought.phrase()) {
            return Words.of(sought.text());
        }
        String text = QUESTION_MARK
                .matcher(TRUNCATED.matcher(sought.text()).replaceFirst("*"))
                .replaceAll(" ");
        List<String> words = new ArrayList<>();
        for (String word : Words.of(text, WordQueries.WILDCARDS)) {
            if (!isPattern(word)
                    || (USABLE.matcher(word).matches()
                            && word.chars().filter(c -> c == '?').count() <= 3)) {
                words.add(word);
            } else if (words.addAll(Words.of(word))) {
                hints.add(Message.of("search.hint.wildcard"));
            }
        }
        return words;
    }

    static boolean isPattern(String word) {
        return word.indexOf('*') >= 0 || word.indexOf('?') >= 0;
    }

    /** A title is not translated, so only headings and the whole record are searched in the other language. */
    private Query orEquivalent(Query query, Sought sought) {
        List<Query> ways = new ArrayList<>(List.of(query));
        if (sought.target() instanceof Target.InWords words && words.scope() != Scope.TITLE && !sought.phrase()) {
            equivalents
                    .of(sought.text())
                    .forEach(other -> ways.add(WordQueries.phrase(words.scope().id(), other)));
        }
        return Queries.either(ways);
    }
}
