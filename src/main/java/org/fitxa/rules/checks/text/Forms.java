package org.fitxa.rules.checks.text;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Rewrite;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;

/** The form of a single value. */
public final class Forms {
    private static final Pattern FRACTION = Pattern.compile("(\\d+)[.,](\\d+)");
    private static final Pattern CENTIMETRES = Pattern.compile("(?<=\\d) ?cm\\b\\.?");

    private Forms() {}

    /** Each value is one of the words under {@code is}. The repair puts the first. */
    public static Check value(Settings settings) {
        Selection at = settings.subject();
        settings.get("is");
        Function<Sheet, Optional<List<String>>> is = settings.byLanguage("is", Parse::words);
        return (sheet, faults) -> {
            List<String> allowed = is.apply(sheet).orElse(List.of());
            for (Value value : at.values(sheet)) {
                if (!allowed.isEmpty() && !allowed.contains(value.text())) {
                    faults.add(
                            Fault.of(value, allowed.size() == 1 ? "shouldBe" : "unknownCode", String.join(" ", allowed))
                                    .fixedBy(Fix.put(value, allowed.get(0))));
                }
            }
        };
    }

    /** Each value matches {@code pattern} whole. The repair is {@code rewrite}, when its result does. */
    public static Check pattern(Settings settings) {
        Selection at = settings.subject();
        settings.get("pattern");
        Function<Sheet, Optional<Pattern>> patterns = settings.byLanguage("pattern", Parse::pattern);
        Rewrite rewrite = Rewrite.of(settings);
        return (sheet, faults) -> {
            Pattern pattern = patterns.apply(sheet).orElse(null);
            for (Value value : at.values(sheet)) {
                if (pattern != null && !pattern.matcher(value.text()).matches()) {
                    String better = rewrite.apply(sheet, value.text());
                    faults.add(
                            pattern.matcher(better).matches()
                                    ? Fault.instead(value, better)
                                    : Fault.of(value, "malformed"));
                }
            }
        };
    }

    /** No value is changed by {@code rewrite}, which is the repair. */
    public static Check replace(Settings settings) {
        settings.get("rewrite");
        return correcting(settings, Rewrite.of(settings)::apply);
    }

    /** Sizes in centimetres are rounded up, and the symbol takes a space before it and no stop after. */
    public static Check centimetres(Settings settings) {
        return correcting(settings, (sheet, text) -> {
            Matcher unit = CENTIMETRES.matcher(text);
            return text.contains("cm") && unit.find() && !text.contains("mm")
                    ? FRACTION.matcher(unit.replaceAll(" cm")).replaceAll(Forms::roundedUp)
                    : text;
        });
    }

    private static String roundedUp(MatchResult size) {
        BigInteger extra = BigInteger.valueOf(new BigInteger(size.group(2)).signum());
        return new BigInteger(size.group(1)).add(extra).toString();
    }

    /** A check that knows the right text for each value. */
    public static Check correcting(Settings settings, BiFunction<Sheet, String, String> right) {
        Selection at = settings.subject();
        return (sheet, faults) -> {
            for (Value value : at.values(sheet)) {
                String better = right.apply(sheet, value.text());
                if (!better.equals(value.text())) {
                    faults.add(Fault.instead(value, better));
                }
            }
        };
    }
}
