package org.fitxa.rules.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.Digits;
import org.fitxa.profile.Node;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.text.Message;

/** Regular expressions, each with what replaces its matches. They apply in order until the text stops changing. */
public final class Rewrite {
    private static final int MOST_PASSES = 12;
    private static final Pattern REFERENCE = Pattern.compile("\\\\.|\\$(\\d)|[$\\\\]");

    private final List<Step> steps = new ArrayList<>();

    private record Step(Pattern pattern, Function<Sheet, Optional<String>> replacement) {}

    Rewrite(Map<String, Node> entries) {
        entries.forEach((expression, node) -> {
            Pattern pattern = Parse.pattern(expression, node);
            steps.add(new Step(pattern, Parse.byLanguage(node, text -> replacement(text, pattern))));
        });
    }

    /** What a check has under {@code rewrite}, which may be nothing. */
    public static Rewrite of(Settings settings) {
        return new Rewrite(settings.find("rewrite").map(Node::entries).orElse(Map.of()));
    }

    private static String replacement(Node node, Pattern pattern) {
        int groups = pattern.matcher("").groupCount();
        for (Matcher found = REFERENCE.matcher(node.text()); found.find(); ) {
            if (found.group().length() == 1 || (found.group(1) != null && Digits.value(found.group(1)) > groups)) {
                throw node.mistake(Message.of("rules.mistake.badReplacement", found.group()));
            }
        }
        return node.text();
    }

    public String apply(Sheet sheet, String text) {
        String before = null;
        String after = text;
        for (int pass = 0; pass < MOST_PASSES && !after.equals(before); pass++) {
            before = after;
            after = once(sheet, before);
        }
        return after;
    }

    String once(Sheet sheet, String text) {
        String result = text;
        for (Step step : steps) {
            Matcher matcher = step.pattern.matcher(result);
            if (matcher.find()) {
                String replacement = step.replacement.apply(sheet).orElse("$0");
                result = switch (replacement) {
                    case "{upper}" -> matcher.replaceAll(match -> quoted(match).toUpperCase(Locale.ROOT));
                    case "{lower}" -> matcher.replaceAll(match -> quoted(match).toLowerCase(Locale.ROOT));
                    default -> matcher.replaceAll(replacement);
                };
            }
        }
        return result;
    }

    private static String quoted(MatchResult match) {
        return Matcher.quoteReplacement(match.group());
    }
}
