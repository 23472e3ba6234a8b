package org.fitxa.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.reading.Practice;
import org.fitxa.rules.reading.Sheet;

/** The rules of one module. */
final class Rulebook {
    private final Practice practice;
    private final List<Rule> rules;
    private final List<Clause> clauses;
    private final Set<String> repairing;

    Rulebook(Practice practice) {
        this.practice = practice;
        rules = new RuleReader(practice).rules();
        clauses = rules.stream().flatMap(rule -> rule.clauses().stream()).toList();
        repairing = clauses.stream().filter(Clause::fixes).map(Clause::rule).collect(Collectors.toSet());
    }

    List<Rule> rules() {
        return rules;
    }

    List<Finding> check(MarcRecord record, Context context) {
        return check(record, context, clauses, Clause::fixes);
    }

    List<Finding> check(MarcRecord record, Context context, Set<String> ids) {
        return check(
                record,
                context,
                clauses.stream().filter(clause -> ids.contains(clause.rule())).toList(),
                clause -> clause.fixes() || !repairing.contains(clause.rule()));
    }

    private List<Finding> check(MarcRecord record, Context context, List<Clause> chosen, Predicate<Clause> repairs) {
        Sheet sheet = new Sheet(practice, record, context);
        List<Breach> breaches = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (Clause clause : chosen) {
            if (clause.appliesTo(sheet)) {
                clause.check().run(sheet, faults);
                for (int i = 0; i < faults.size(); i++) {
                    Fault fault = faults.get(i);
                    breaches.add(new Breach(clause, repairs.test(clause) ? fault : fault.fixedBy(null)));
                }
                faults.clear();
            }
        }
        List<Finding> findings = new ArrayList<>();
        for (Breach breach : Precedence.settle(breaches)) {
            findings.add(breach.finding(sheet));
        }
        if (findings.size() > 1) {
            findings.sort(Comparator.comparing(Finding::place, inOrderOf(sheet)));
        }
        return findings;
    }

    private static Comparator<Place> inOrderOf(Sheet sheet) {
        return Comparator.<Place>comparingInt(place -> row(place, sheet))
                .thenComparing(Place::tag)
                .thenComparingInt(Place::subfield)
                .thenComparingInt(Place::indicator)
                .thenComparingInt(Place::first);
    }

    /** Fields take the odd numbers, and a missing one the even number where it would go. */
    private static int row(Place place, Sheet sheet) {
        if (place.field() >= 0 || place.tag().equals(Leader.TAG)) {
            return 2 * place.field() + 1;
        }
        List<Field> fields = sheet.record().fields();
        int index = 0;
        while (index < fields.size() && fields.get(index).tag().compareTo(place.tag()) <= 0) {
            index++;
        }
        return 2 * index;
    }
}
