package org.fitxa.exchange.protocol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.fitxa.exchange.protocol.Diagnostic.Code;
import org.fitxa.search.Clause;
import org.fitxa.search.Order;

/** Reads a query in CQL. Its operators have one precedence, and bind from the left. */
final class Cql {
    private static final int LONGEST = 2_000;
    private static final int DEEPEST = 20;
    private static final int MOST_OPERATORS = 50;
    private static final Pattern TOKEN =
            Pattern.compile("(?s)\"((?:[^\"\\\\]++|\\\\.)*+)\"|==|<>|<=|>=|[()=<>/\"]|[^\\s()=<>/\"]+");
    private static final Set<String> OPERATORS = Set.of("and", "or", "not", "prox");
    private static final Set<String> COMPARISONS = Set.of("=", "==", "<>", "<", ">", "<=", ">=");

    /** Modifiers that ask for what is done anyway. */
    private static final Set<String> USUAL =
            Set.of("relevant", "masked", "ignorecase", "ignoreaccents", "word", "stem");

    private final Deque<Token> tokens = new ArrayDeque<>();
    private int operators;

    record Query(Clause clause, Order order) {}

    /** {@code sign} is what it means when it is not quoted, in small letters. */
    private record Token(String text, String sign) {
        boolean isTerm() {
            return !COMPARISONS.contains(sign) && !Set.of("(", ")", "/").contains(sign);
        }
    }

    private Cql(String query) {
        TOKEN.matcher(query).results().forEach(token -> {
            if (token.group().equals("\"")) {
                throw new Diagnostic(Code.QUOTES, token.start());
            }
            tokens.add(
                    token.group(1) == null
                            ? new Token(token.group(), token.group().toLowerCase(Locale.ROOT))
                            : new Token(token.group(1), ""));
        });
    }

    static Query read(String query) {
        if (query.length() > LONGEST) {
            throw new Diagnostic(Code.TOO_LONG, LONGEST);
        }
        Cql reader = new Cql(query.replace('\0', ' '));
        Clause clause = reader.query(Map.of(), 0);
        Order order = reader.take("sortby") ? reader.order() : Order.RELEVANCE;
        if (!reader.tokens.isEmpty()) {
            throw new Diagnostic(
                    reader.next().equals(")") ? Code.PARENTHESES : Code.SYNTAX,
                    reader.tokens.element().text());
        }
        return new Query(clause, order);
    }

    private Clause query(Map<String, String> outer, int depth) {
        Map<String, String> prefixes = new HashMap<>(outer);
        while (take(">")) {
            String first = term();
            boolean named = take("=");
            String set = named ? term() : first;
            prefixes.put(
                    named ? first.toLowerCase(Locale.ROOT) : "",
                    CqlIndex.SETS.entrySet().stream()
                            .filter(known -> known.getValue().equals(set))
                            .map(Map.Entry::getKey)
                            .findFirst()
                            .orElseThrow(() -> new Diagnostic(Code.CONTEXT_SET, set)));
        }
        Clause left = searchClause(prefixes, depth);
        while (OPERATORS.contains(next())) {
            String operator = tokens.remove().sign();
            if (operator.equals("prox") || ++operators > MOST_OPERATORS) {
                throw operator.equals("prox")
                        ? new Diagnostic(Code.PROXIMITY, operator)
                        : new Diagnostic(Code.TOO_MANY_OPERATORS, MOST_OPERATORS);
            }
            modifiers().forEach(modifier -> {
                throw new Diagnostic(Code.BOOLEAN_MODIFIER, modifier);
            });
            Clause right = searchClause(prefixes, depth);
            left = operator.equals("or")
                    ? new Clause.Either(List.of(left, right))
                    : new Clause.All(List.of(left, operator.equals("not") ? new Clause.Not(right) : right));
        }
        return left;
    }

    private Clause searchClause(Map<String, String> prefixes, int depth) {
        if (take("(")) {
            Clause inner = depth < DEEPEST ? query(prefixes, depth + 1) : null;
            if (inner == null || !take(")")) {
                throw new Diagnostic(Code.PARENTHESES, DEEPEST);
            }
            return inner;
        }
        String first = term();
        if (tokens.isEmpty() || OPERATORS.contains(next()) || next().equals(")") || next().equals("sortby")) {
            return CqlIndex.SERVER_CHOICE.search("=", first);
        }
        String relation = bare(COMPARISONS.contains(next()) ? tokens.remove().sign() : term());
        List<String> modifiers = modifiers();
        String term = term();
        modifiers.stream().filter(modifier -> !USUAL.contains(modifier)).forEach(modifier -> {
            throw new Diagnostic(Code.RELATION_MODIFIER, modifier);
        });
        return CqlIndex.named(first, prefixes).search(relation, term);
    }

    private Order order() {
        String key = term();
        List<String> modifiers = modifiers();
        Order order = order(key, modifiers.contains("descending"));
        if (!tokens.isEmpty()) {
            throw new Diagnostic(Code.SORT, tokens.element().text());
        }
        return order;
    }

    static Order order(String key, boolean descending) {
        return switch (bare(key) + (descending ? " down" : "")) {
            case "title" -> Order.TITLE;
            case "creator", "author" -> Order.AUTHOR;
            case "date" -> Order.OLDEST;
            case "date down" -> Order.NEWEST;
            default -> throw new Diagnostic(Code.SORT, key);
        };
    }

    private List<String> modifiers() {
        List<String> names = new ArrayList<>();
        while (take("/")) {
            names.add(bare(term()));
            if (COMPARISONS.contains(next())) {
                tokens.remove();
                term();
            }
        }
        return names;
    }

    /** Without its context set. */
    private static String bare(String name) {
        return name.substring(name.indexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private String term() {
        Token token = tokens.poll();
        if (token == null || !token.isTerm()) {
            throw new Diagnostic(Code.SYNTAX, token == null ? "A term is missing at the end" : token.text());
        }
        return token.text();
    }

    private String next() {
        return tokens.isEmpty() ? "" : tokens.element().sign();
    }

    private boolean take(String sign) {
        return next().equals(sign) && tokens.poll() != null;
    }
}
