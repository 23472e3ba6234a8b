package org.fitxa.rules.checks.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Joint;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Both sides of a subfield code at once, for networks that type their punctuation. */
public final class Joints {
    /** A stop that opens an ellipsis, a decimal or a name such as .NET is no mark. */
    private static final Pattern OPENING_MARK =
            Pattern.compile("\\s*+([:;=/,]|\\+(?= )|\\.(?= |\\p{Lu}\\p{Ll}))[\\s:;=,]*+");

    private static final Pattern CLOSING_MARK = Pattern.compile("(?:[:;=,]| [/+])$");
    private static final Pattern DOUBLED_MARK = Pattern.compile("([:;=/,]) ?\\1$");
    private static final Pattern OPENING_SEPARATORS = Pattern.compile("^[\\s–—,;:-]++|^\\. +");

    /** Neither the hyphen of an open date nor the stop of an abbreviation. */
    private static final Pattern CLOSING_SEPARATOR =
            Pattern.compile("(?:[\\s–—,;:/]|(?<!\\d)-|(?<=\\d-\\d{1,4})-|(?<=[)\\d]|\\p{Ll}{5})\\.)\\z");

    private Joints() {}

    /** The mark that introduces a subfield closes the one before, and is there once. The repair moves it. */
    public static Check markBeforeCode(Settings settings) {
        Selection at = settings.subject();
        return (sheet, faults) -> {
            for (Value value : at.values(sheet)) {
                Fault fault = Joint.before(value)
                        .map(joint -> misplacedMark(joint.previous().asTyped(), value.asTyped()))
                        .orElse(null);
                if (fault != null) {
                    faults.add(fault);
                }
            }
        };
    }

    private static @Nullable Fault misplacedMark(Value previous, Value own) {
        Matcher opening = OPENING_MARK.matcher(own.text());
        Matcher doubled = DOUBLED_MARK.matcher(previous.text().stripTrailing());
        // In a subfield with no words, the mark may as well be the one that introduces the next.
        boolean opens = opening.lookingAt() && !Value.key(own.text()).isEmpty();
        if (!opens && !doubled.find()) {
            return null;
        }
        String mark = opens ? opening.group(1) : doubled.group(1);
        String rest = own.text().substring(opens ? opening.end() : 0);
        return Fault.at(own.place(), opens ? "rules-serial.markAfterCode" : "rules-serial.markDoubled", mark)
                .fixedBy(rewritten(previous, closedBy(previous.text(), mark), own, rest));
    }

    private static String closedBy(String text, String mark) {
        String bare = text.stripTrailing();
        while (CLOSING_MARK.matcher(bare).find() || (mark.equals("/") && bare.endsWith("/"))) {
            bare = bare.substring(0, bare.length() - 1).stripTrailing();
        }
        if (mark.equals(".") && bare.endsWith(".")) {
            return bare;
        }
        return bare + (".,".contains(mark) ? "" : " ") + mark;
    }

    /** Only its code parts each subfield from the one before. The repair removes spaces and marks on either side. */
    public static Check unmarked(Settings settings) {
        Selection at = settings.subject();
        return (sheet, faults) -> {
            for (Value value : at.values(sheet)) {
                Joint.before(value).ifPresent(joint -> {
                    Value previous = joint.previous().asTyped();
                    Value own = value.asTyped();
                    String head = withoutSeparators(previous.text());
                    String rest = OPENING_SEPARATORS.matcher(own.text()).replaceFirst("");
                    String between = previous.text().substring(head.length())
                            + own.text().substring(0, own.text().length() - rest.length());
                    if (!between.isEmpty()) {
                        faults.add(Fault.at(own.place(), "rules-serial.markBefore", Value.excerpt(between))
                                .fixedBy(rewritten(previous, head, own, rest)));
                    }
                });
            }
        };
    }

    private static String withoutSeparators(String text) {
        String bare = text;
        while (CLOSING_SEPARATOR.matcher(bare).find()) {
            bare = bare.substring(0, bare.length() - 1);
        }
        return bare;
    }

    /** Writes two neighbouring subfields, both given as typed. */
    static Fix rewritten(Value previous, String head, Value own, String rest) {
        return Fix.of("correct", record -> own.write(previous.write(record, head), rest));
    }
}
