package org.fitxa.rules.checks.text;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Rewrite;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.jspecify.annotations.Nullable;

/** ISSNs and ISBNs. The repair is {@code rewrite}, when it gives a right number; a check digit is never changed. */
public final class StandardNumbers {
    /** A stop or a dash may introduce the next subfield. */
    private static final Pattern ISSN = Pattern.compile("(\\d{4}-\\d{3}[\\dX])[ .-]*");

    /** A qualifier or a price may follow the number. */
    private static final Pattern ISBN = Pattern.compile("(\\d[\\d-]{8,15}[\\dXx])(?:[ (.:].*)?");

    private StandardNumbers() {}

    public static Check issn(Settings settings) {
        return check(settings, text -> {
            Matcher number = ISSN.matcher(text);
            return number.matches() ? number.group(1).replace("-", "") : null;
        });
    }

    public static Check isbn(Settings settings) {
        return check(settings, text -> {
            Matcher number = ISBN.matcher(text);
            String digits = number.matches() ? number.group(1).replace("-", "").replace('x', 'X') : "";
            return digits.length() == 10 || (digits.length() == 13 && digits.startsWith("97")) ? digits : null;
        });
    }

    private static Check check(Settings settings, Function<String, @Nullable String> digitsOf) {
        Selection at = settings.subject();
        Rewrite rewrite = Rewrite.of(settings);
        return (sheet, faults) -> {
            for (Value value : at.values(sheet)) {
                if (!isRight(digitsOf.apply(value.text()))) {
                    String better = rewrite.apply(sheet, value.text());
                    String digits = digitsOf.apply(better);
                    if (digits == null) {
                        faults.add(Fault.of(value, "malformed"));
                    } else {
                        faults.add(
                                isRight(digits)
                                        ? Fault.instead(value, better)
                                        : Fault.of(value, "checkDigit", checkDigit(digits)));
                    }
                }
            }
        };
    }

    private static boolean isRight(@Nullable String digits) {
        return digits != null && digits.charAt(digits.length() - 1) == checkDigit(digits);
    }

    /** What the last character should be, given the others. */
    private static char checkDigit(String digits) {
        boolean ean = digits.length() == 13;
        int sum = 0;
        for (int i = 0; i < digits.length() - 1; i++) {
            sum += (digits.charAt(i) - '0') * (ean ? 1 + 2 * (i % 2) : digits.length() - i);
        }
        return "0123456789X".charAt(Math.floorMod(-sum, ean ? 10 : 11));
    }
}
