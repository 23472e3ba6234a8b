package org.fitxa.rules.checks.text;

import java.util.regex.Pattern;
import org.fitxa.marc.DataField;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.reading.Joint;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.reading.Typed;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Rewrite;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Parentheses or brackets typed round a whole subfield, the opening one after its code. */
public final class Enclosure {
    /** A stop that ends the field or introduces the next subfield, as opposed to an abbreviation's. */
    private static final Pattern OUTER_STOP = Pattern.compile("[)\\]\\d-]\\.\\z");

    private final char opener;
    private final char closer;
    private final boolean spaced;
    private final Rewrite rewrite;

    private Enclosure(Settings settings) {
        boolean brackets = settings.choice("by", "parentheses", "brackets").equals("brackets");
        opener = brackets ? '[' : '(';
        closer = brackets ? ']' : ')';
        spaced = settings.flag("spaced");
        rewrite = Rewrite.of(settings);
    }

    /** With {@code spaced}, a space follows the code. {@code rewrite} applies to the text inside. */
    public static Check enclosed(Settings settings) {
        Selection at = settings.subject();
        Enclosure enclosure = new Enclosure(settings);
        return (sheet, faults) -> {
            for (Value value : at.values(sheet)) {
                Fault fault = Joint.before(value)
                        .filter(joint -> !joint.isAfterCode())
                        .map(joint -> enclosure.fault(sheet, joint.previous().asTyped(), value.asTyped()))
                        .orElse(null);
                if (fault != null) {
                    faults.add(fault);
                }
            }
        };
    }

    private @Nullable Fault fault(Sheet sheet, Value previous, Value own) {
        if (!(own.row().field() instanceof DataField field)) {
            return null;
        }
        String typed = own.text();
        int tail = Typed.of(field, own.place().subfield()).tail();
        // Before a subdivision, the hyphen of an open date reads as a mark.
        int end = typed.substring(tail).strip().equals("-") && typed.indexOf(closer) < 0 ? typed.length() : tail;
        String right = enclosed(sheet, typed.substring(0, end)) + typed.substring(end);
        String head = withoutIntroduction(previous.text());
        if (head.equals(previous.text()) && right.equals(typed)) {
            return null;
        }
        Fault fault = right.equals(typed)
                ? Fault.at(
                        own.place(),
                        "rules-serial.markBefore",
                        previous.text().substring(head.length()).strip())
                : Fault.instead(own, right);
        return fault.fixedBy(Joints.rewritten(previous, head, own, right));
    }

    /** The subfield before, without a comma or the opening mark at its end. */
    private String withoutIntroduction(String text) {
        String head = text;
        while (head.stripTrailing().endsWith(",") || head.stripTrailing().endsWith(String.valueOf(opener))) {
            head = head.substring(0, head.stripTrailing().length() - 1).stripTrailing();
        }
        return head;
    }

    private String enclosed(Sheet sheet, String typed) {
        String stop = OUTER_STOP.matcher(typed.strip()).find() ? "." : "";
        String inner = typed.strip().substring(0, typed.strip().length() - stop.length());
        if (inner.indexOf(opener) == 0) {
            if (!endsWithCloser(inner) && unclosed(inner) <= 0) {
                // Something follows the enclosure, and only a person can say where it belongs.
                return typed;
            }
            inner = inner.substring(1);
        }
        if (endsWithCloser(inner) && unclosed(inner) < 0) {
            inner = inner.substring(0, inner.length() - 1);
        }
        if (inner.isBlank() || unclosed(inner) != 0) {
            return typed;
        }
        String lead = spaced || typed.startsWith(" ") ? " " : "";
        return lead + opener + rewrite.apply(sheet, inner.strip()) + closer + stop;
    }

    private boolean endsWithCloser(String text) {
        return text.endsWith(String.valueOf(closer));
    }

    private int unclosed(String text) {
        return text.chars().map(c -> c == opener ? 1 : c == closer ? -1 : 0).sum();
    }
}
