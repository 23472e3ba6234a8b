package org.fitxa.rules.checks.agreement;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.Digits;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;

/** The coded running time, against the minutes in statements of extent such as "2 videodiscs (55, 65 min.)". */
public final class RunningTime {
    private static final String UNKNOWN = "---";
    private static final String TOO_LONG = "000";
    private static final int LONGEST = 999;

    /** A parenthesis, or a number outside one, which counts units unless it has a unit of time. */
    private static final Pattern TOKEN = Pattern.compile("\\(([^()]*)\\)|(\\d+)( ?(?:min|h\\b|'))?");

    private static final Pattern NUMBER = Pattern.compile("\\d{1,2}\\.\\d{3}(?!\\d)|\\d+");
    private static final Pattern ONLY_MINUTES = Pattern.compile("(?:ca\\.|min\\b|[\\d., ])*+");

    private RunningTime() {}

    /** The code is the total of all statements. The same time on several carriers may be one film, and counts once. */
    public static Check total(Settings settings) {
        Selection at = settings.subject();
        Selection with = settings.selection("with");
        Pattern each = Parse.pattern(settings.get("each"));
        return (sheet, faults) -> {
            List<Value> statements = with.values(sheet);
            List<Long> times = new ArrayList<>();
            statements.forEach(statement -> minutes(statement.text(), each).ifPresent(times::add));
            if (times.isEmpty() || times.size() < statements.size()) {
                return;
            }
            String total = coded(times.stream().mapToLong(Long::longValue).sum());
            String once = times.stream().distinct().count() == 1 ? coded(times.get(0)) : total;
            for (Value code : at.values(sheet)) {
                if (!code.text().equals(total) && !code.text().equals(once)) {
                    faults.add(Agreement.disagreement(sheet, code, statements.get(0), total));
                }
            }
        };
    }

    private static String coded(long minutes) {
        return minutes == 0 ? UNKNOWN : minutes > LONGEST ? TOO_LONG : String.format(Locale.ROOT, "%03d", minutes);
    }

    /** Zero for a statement with no time, and nothing for one whose time cannot be read. */
    private static OptionalLong minutes(String statement, Pattern each) {
        long total = 0;
        int units = 1;
        for (Matcher token = TOKEN.matcher(statement); token.find(); ) {
            String inside = token.group(1);
            if (inside == null) {
                units = Digits.value(token.group(2));
                if (units < 0 || token.group(3) != null) {
                    return OptionalLong.empty();
                }
            } else if (NUMBER.matcher(inside).find()) {
                String list = each.matcher(inside).replaceAll("");
                if (!list.contains("min") || !ONLY_MINUTES.matcher(list).matches()) {
                    return OptionalLong.empty();
                }
                total += Math.min(LONGEST + 1, sum(list)) * (list.equals(inside) ? 1 : units);
            }
        }
        return OptionalLong.of(total);
    }

    private static long sum(String list) {
        return NUMBER.matcher(list)
                .results()
                .mapToLong(number -> Digits.value(number.group().replace(".", "")))
                .map(minutes -> minutes < 0 ? LONGEST + 1 : minutes)
                .sum();
    }
}
