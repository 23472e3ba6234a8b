package org.fitxa.rules.checks.presence;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.marc.Digits;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;

/** Holdings statements that list years, with the incomplete ones in parentheses: {@code 1890(1891-1892)}. */
public final class IncompleteYears {
    private static final Pattern YEARS = Pattern.compile("(\\d{4})(?: ?[-/] ?(\\d{4}))?");
    private static final Pattern PARENTHESES = Pattern.compile("\\([^()]*\\)");
    private static final Pattern LEADING_YEARS = Pattern.compile("^[\\d\\s,/()-]*");

    /** With volume numbers or captions, parentheses hold a volume's date instead: {@code v.1(1990)}. */
    private static final Pattern NOT_A_YEAR = Pattern.compile("\\p{L}|(?<!\\d)(?:\\d{1,3}|\\d{5,})(?!\\d)");

    private IncompleteYears() {}

    /** Each year in parentheses opens a $z of its field, alone or in a run. */
    public static Check noted(Settings settings) {
        Selection at = settings.subject();
        return (sheet, faults) -> {
            for (Value statement : at.values(sheet)) {
                String text = statement.asTyped().text();
                if (NOT_A_YEAR.matcher(text).find()) {
                    continue;
                }
                BitSet unexplained = years(text, PARENTHESES);
                for (Value note : statement.row().values("z")) {
                    unexplained.andNot(years(note.text(), LEADING_YEARS));
                }
                if (!unexplained.isEmpty()) {
                    String listed =
                            unexplained.stream().mapToObj(String::valueOf).collect(Collectors.joining(", "));
                    faults.add(Fault.at(statement.place(), "rules-general.unexplainedYears", Value.excerpt(listed)));
                }
            }
        };
    }

    private static BitSet years(String text, Pattern where) {
        BitSet years = new BitSet();
        for (Matcher part = where.matcher(text); part.find(); ) {
            for (Matcher run = YEARS.matcher(part.group()); run.find(); ) {
                int first = Digits.value(run.group(1));
                int last = run.group(2) == null ? first : Digits.value(run.group(2));
                years.set(first, Math.max(first, last) + 1);
            }
        }
        return years;
    }
}
