package org.fitxa.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Rank;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.settings.Condition;
import org.fitxa.rules.settings.Selection;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One check of a rule, with the settings that every kind of check has.
 *
 * @param names the rule's id and the shared rules that it uses, by which others yield to it
 * @param subject where it looks, if not at the whole record
 * @param lenient when a finding is only a warning
 * @param once whether the rule's faults in one field make a single finding
 */
record Clause(
        String rule,
        Set<String> names,
        Severity severity,
        Check check,
        @Nullable Selection subject,
        Rank rank,
        Condition guard,
        @Nullable Selection lenient,
        List<String> yieldsTo,
        boolean fixes,
        boolean once,
        Wording wording) {

    boolean appliesTo(Sheet sheet) {
        return (subject == null || !subject.isAbsentFrom(sheet)) && guard.holds(sheet);
    }

    /**
     * How a finding is put.
     *
     * @param own the rule's message, in place of that of its kind
     * @param expected what follows the kind's message, when that does not say enough
     */
    record Wording(@Nullable Text own, @Nullable Text expected) {
        String of(Fault fault, Text place, Language language) {
            List<Object> values = new ArrayList<>(List.of(place));
            values.addAll(fault.values());
            if (own == null) {
                String wrong = new Message(fault.messageKey(), values).in(language);
                return expected == null ? wrong : wrong + " " + expected.in(language);
            }
            return Message.fill(own.in(language), values, language);
        }
    }
}
