package org.fitxa.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what is typed in a search box. It refuses nothing: what makes no sense as syntax is taken as words. */
final class QueryReader {
    private static final int DEEPEST = 8;
    private static final String QUOTES = "\"“”«»";
    private static final Pattern PREFIX = Pattern.compile("([\\p{L}0-9$/-]{2,16}):(?=\\S)");
    private static final Pattern SUFFIX = Pattern.compile("\\.([\\p{L}0-9$/-]{2,16})\\.(?=[\\s)]|$)");

    /** In capitals, since most are ordinary words too. */
    private static final Map<String, Sign> OPERATORS = Map.of(
            "ETA", Sign.AND, "Y", Sign.AND, "AND", Sign.AND, "EDO", Sign.OR, "O", Sign.OR, "OR", Sign.OR, "EZ",
            Sign.NOT, "NO", Sign.NOT, "NOT", Sign.NOT);

    private enum Sign {
        AND,
        OR,
        NOT,
        OPEN,
        CLOSE,
        WORD,
        PHRASE
    }

    private record Token(Sign sign, String text, @Nullable Target target) {
        boolean endsOperand() {
            return sign == Sign.WORD || sign == Sign.PHRASE || sign == Sign.CLOSE;
        }

        Token at(Target place) {
            return new Token(sign, text, place);
        }
    }

    private final String text;
    private final boolean staff;
    private final List<Token> tokens = new ArrayList<>();
    private final Deque<Integer> open = new ArrayDeque<>();
    private int lastGroup;
    private int at;

    private QueryReader(String text, boolean staff) {
        this.text = text;
        this.staff = staff;
    }

    /** {@code usual} is where a word is looked for when the text does not say. */
    static Clause read(String text, Target usual, boolean staff) {
        QueryReader reader = new QueryReader(text, staff);
        reader.scan();
        reader.demoteIdleOperators();
        reader.at = 0;
        return reader.either(usual);
    }

    private void scan() {
        while (at < text.length()) {
            Target prefix = name(PREFIX, at).orElse(null);
            char first = text.charAt(at);
            if (first == '(' && open.size() < DEEPEST) {
                open.push(tokens.size());
                tokens.add(new Token(Sign.OPEN, "", prefix));
                at++;
            } else if (first == ')' && !open.isEmpty()) {
                lastGroup = open.pop();
                tokens.add(new Token(Sign.CLOSE, "", null));
                at++;
            } else if (QUOTES.indexOf(first) >= 0) {
                int end = ++at;
                while (end < text.length() && QUOTES.indexOf(text.charAt(end)) < 0) {
                    end++;
                }
                tokens.add(new Token(Sign.PHRASE, text.substring(at, end), prefix));
                at = Math.min(end + 1, text.length());
            } else if (endsWord(first)) {
                at++;
                continue;
            } else {
                scanWord(prefix);
            }
            name(SUFFIX, at).ifPresent(suffix -> {
                int place = tokens.get(tokens.size() - 1).sign() == Sign.CLOSE ? lastGroup : tokens.size() - 1;
                tokens.set(place, tokens.get(place).at(suffix));
            });
        }
    }

    /** A class number has brackets of its own. */
    private void scanWord(@Nullable Target prefix) {
        int start = at;
        int brackets = 0;
        do {
            brackets += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            at++;
        } while (at < text.length()
                && (!endsWord(text.charAt(at)) || text.charAt(at) == '(' || (brackets > 0 && text.charAt(at) == ')'))
                && known(SUFFIX.matcher(text).region(at, text.length())).isEmpty());
        String word = text.substring(start, at);
        tokens.add(new Token(prefix == null ? OPERATORS.getOrDefault(word, Sign.WORD) : Sign.WORD, word, prefix));
    }

    private static boolean endsWord(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '(' || c == ')' || QUOTES.indexOf(c) >= 0;
    }

    /** Takes the name that stands here, if it is one. */
    private Optional<Target> name(Pattern form, int from) {
        Matcher name = form.matcher(text).region(from, text.length());
        Optional<Target> target = known(name);
        if (target.isPresent()) {
            at = name.end();
        }
        return target;
    }

    private Optional<Target> known(Matcher name) {
        return name.lookingAt()
                ? Targets.of(name.group(1)).filter(target -> staff || !target.isForStaff())
                : Optional.empty();
    }

    /** NO HAY SALIDA and PLAN O are titles. An operator needs something on each side. */
    private void demoteIdleOperators() {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (OPERATORS.containsValue(token.sign())) {
                boolean after = i > 0
                        && (tokens.get(i - 1).endsOperand()
                                || (token.sign() == Sign.NOT
                                        && tokens.get(i - 1).sign() == Sign.AND));
                boolean before = i + 1 < tokens.size() && tokens.get(i + 1).sign() != Sign.CLOSE;
                if (!after || !before || token.target() != null) {
                    tokens.set(i, new Token(Sign.WORD, token.text(), token.target()));
                }
            }
        }
    }

    private Clause either(Target usual) {
        List<Clause> choices = new ArrayList<>();
        List<Clause> all = new ArrayList<>();
        boolean excluded = false;
        while (at < tokens.size() && tokens.get(at).sign() != Sign.CLOSE) {
            Token token = tokens.get(at++);
            Target target = Objects.requireNonNullElse(token.target(), usual);
            if (token.sign() == Sign.OR) {
                choices.add(new Clause.All(all));
                all = new ArrayList<>();
            } else if (token.sign() != Sign.AND && token.sign() != Sign.NOT) {
                Clause operand = token.sign() == Sign.OPEN
                        ? either(target)
                        : new Clause.Sought(target, token.text(), token.sign() == Sign.PHRASE);
                all.add(excluded ? new Clause.Not(operand) : operand);
            }
            excluded = token.sign() == Sign.NOT;
        }
        at++;
        choices.add(new Clause.All(all));
        return choices.size() == 1 ? choices.get(0) : new Clause.Either(choices);
    }
}
