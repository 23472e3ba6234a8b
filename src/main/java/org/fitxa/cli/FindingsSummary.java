package org.fitxa.cli;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fitxa.rules.Finding;
import org.fitxa.rules.Severity;
import org.fitxa.text.Message;

/** Counts the findings of a run, by rule. */
final class FindingsSummary {
    private final Map<String, Integer> byRule = new TreeMap<>();
    private int records;
    private int errors;
    private int warnings;

    void add(List<Finding> findings) {
        records++;
        for (Finding finding : findings) {
            byRule.merge(finding.rule(), 1, Integer::sum);
            if (finding.severity() == Severity.ERROR) {
                errors++;
            } else {
                warnings++;
            }
        }
    }

    boolean hasErrors() {
        return errors > 0;
    }

    void tell(Terminal terminal, int rejected) {
        byRule.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEach(rule -> terminal.say(language -> "%8d  %s".formatted(rule.getValue(), rule.getKey())));
        terminal.say(Message.of("cli.validated", records, errors, warnings, rejected));
    }
}
