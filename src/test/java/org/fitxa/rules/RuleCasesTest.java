package org.fitxa.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class RuleCasesTest {
    private static final List<CaseFile> FILES = CaseFile.all();

    @TestFactory
    Stream<DynamicTest> validRecordsRaiseNothing() {
        return FILES.stream()
                .flatMap(file -> file.records().entrySet().stream()
                        .map(named -> dynamicTest(
                                file.name() + " " + named.getKey(),
                                () -> assertThat(RuleCase.shown(file.rules().check(named.getValue(), Context.NONE)))
                                        .as(file.name() + " " + named.getKey())
                                        .isEmpty())));
    }

    @TestFactory
    Stream<DynamicTest> eachCasePassesFailsAndIsRepaired() {
        return FILES.stream()
                .flatMap(file -> file.cases().stream()
                        .map(each -> dynamicTest(each.where() + " " + each.rule(), () -> {
                            try {
                                each.verify(file.rules(), file.module());
                            } catch (AssertionError | RuntimeException e) {
                                throw new AssertionError(each.where() + " " + each.rule() + ": " + e.getMessage(), e);
                            }
                        })));
    }

    @ParameterizedTest
    @FieldSource("org.fitxa.rules.Compiled#BUILT_IN")
    void everyCheckedRuleHasAFailingCaseAndEveryFixARepairedOne(String profile) {
        List<RuleCase> failing = FILES.stream()
                .filter(file -> file.profile().equals(profile))
                .flatMap(file -> file.cases().stream())
                .filter(each -> each.fails() != null)
                .toList();
        List<String> lacking = Compiled.of(profile).byId().values().stream()
                // What only the catalogue can see is tested against one.
                .filter(rule -> rule.checked() && rule.needs() == null)
                .filter(rule -> failing.stream()
                        .noneMatch(
                                each -> each.rule().equals(rule.id()) && (!rule.repairs() || each.repaired() != null)))
                .map(RuleSummary::id)
                .toList();
        assertThat(lacking).as("rules with no case").isEmpty();
    }
}
