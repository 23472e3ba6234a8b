package org.fitxa.exchange.protocol;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.fitxa.exchange.protocol.Diagnostic.Code;
import org.fitxa.search.Clause;
import org.fitxa.search.Scope;
import org.fitxa.search.Target;

/** What CQL can search here. The context set of a name may be left out. */
record CqlIndex(String set, String name, Target target) {
    static final Map<String, String> SETS = new TreeMap<>(Map.of(
            "cql", "info:srw/cql-context-set/1/cql-v1.2",
            "dc", "info:srw/cql-context-set/1/dc-v1.1",
            "bath", "http://zing.z3950.org/cql/bath/2.0/",
            "rec", "info:srw/cql-context-set/2/rec-1.1",
            "fitxa", "urn:fitxa:cql"));

    static final CqlIndex SERVER_CHOICE = words("cql", "serverChoice", Scope.ANY);
    private static final CqlIndex ALL_RECORDS = words("cql", "allRecords", Scope.ANY);

    static final List<CqlIndex> ALL = List.of(
            SERVER_CHOICE,
            ALL_RECORDS,
            words("cql", "anywhere", Scope.ANY),
            words("cql", "keywords", Scope.ANY),
            words("dc", "title", Scope.TITLE),
            words("dc", "creator", Scope.AUTHOR),
            words("dc", "author", Scope.AUTHOR),
            words("dc", "subject", Scope.SUBJECT),
            words("dc", "publisher", Scope.PUBLISHER),
            new CqlIndex("dc", "date", Target.Value.YEAR),
            new CqlIndex("dc", "language", Target.Value.LANGUAGE),
            new CqlIndex("dc", "identifier", Target.Value.NUMBER),
            new CqlIndex("bath", "isbn", Target.Value.NUMBER),
            new CqlIndex("bath", "issn", Target.Value.NUMBER),
            words("bath", "name", Scope.AUTHOR),
            words("bath", "seriesTitle", Scope.SERIES),
            new CqlIndex("rec", "identifier", Target.Value.TITN),
            new CqlIndex("rec", "id", Target.Value.TITN),
            new CqlIndex("fitxa", "udc", Target.Value.UDC),
            new CqlIndex("fitxa", "library", Target.Value.LIBRARY),
            new CqlIndex("fitxa", "material", Target.Value.MATERIAL));

    private static CqlIndex words(String set, String name, Scope scope) {
        return new CqlIndex(set, name, new Target.InWords(scope));
    }

    /** {@code prefixes} are the query's own names for context sets. */
    static CqlIndex named(String typed, Map<String, String> prefixes) {
        int dot = typed.indexOf('.');
        String prefix = typed.substring(0, Math.max(0, dot)).toLowerCase(Locale.ROOT);
        String set = prefixes.getOrDefault(prefix, prefix);
        if (!set.isEmpty() && !SETS.containsKey(set)) {
            throw new Diagnostic(Code.CONTEXT_SET, prefix);
        }
        return ALL.stream()
                .filter(index -> (set.isEmpty() || index.set.equals(set))
                        && index.name.equalsIgnoreCase(typed.substring(dot + 1)))
                .findFirst()
                .orElseThrow(() -> new Diagnostic(Code.INDEX, typed));
    }

    /** {@code escaped} is the term with its backslashes. */
    Clause search(String relation, String escaped) {
        if (equals(ALL_RECORDS)) {
            return new Clause.Not(new Clause.Sought(Target.Value.TITN, "0", false));
        }
        String unescaped = escaped.replaceAll("(?s)\\\\.", "");
        // A sign that is escaped is punctuation, which no word of the index has.
        String term = escaped.replaceAll("\\\\[*?^]", " ")
                .replaceAll("(?s)\\\\(.)", "$1")
                .strip();
        if (term.isEmpty()) {
            throw new Diagnostic(Code.EMPTY_TERM, name);
        }
        if (unescaped.contains("^")) {
            throw new Diagnostic(Code.ANCHORING, escaped);
        }
        if (target == Target.Value.YEAR) {
            return years(relation, term);
        }
        boolean inWords = target instanceof Target.InWords;
        if (unescaped.contains("*") && target != Target.Value.UDC && (!inWords || relation.equals("adj"))) {
            throw new Diagnostic(Code.MASKING, escaped);
        }
        return switch (relation) {
            case "all" -> Clause.words(target, term);
            case "any" ->
                new Clause.Either(Clause.words(target, term)
                        .wanted()
                        .<Clause>map(word -> word)
                        .toList());
            case "=", "scr" -> inWords ? Clause.words(target, term) : new Clause.Sought(target, term, false);
            case "adj", "==", "exact" -> new Clause.Sought(target, term, inWords);
            default -> throw new Diagnostic(Code.RELATION, relation);
        };
    }

    private Clause years(String relation, String term) {
        if (!term.matches(relation.equals("within") ? "[0-9]{4} +[0-9]{4}" : "[0-9]{4}")) {
            throw new Diagnostic(Code.TERM_FORMAT, term);
        }
        Function<String, Clause> span = years -> new Clause.Sought(target, years, false);
        return switch (relation) {
            case "=", "==", "exact" -> span.apply(term);
            case "<>" -> new Clause.Not(span.apply(term));
            case ">=" -> span.apply(term + "-");
            case "<=" -> span.apply("-" + term);
            case ">" -> span.apply(Math.min(9999, Integer.parseInt(term) + 1) + "-");
            case "<" -> span.apply("-" + Math.max(0, Integer.parseInt(term) - 1));
            case "within" -> span.apply(term.replaceAll(" +", "-"));
            default -> throw new Diagnostic(Code.RELATION, relation);
        };
    }
}
