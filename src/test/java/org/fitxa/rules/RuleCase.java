package org.fitxa.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.fitxa.formats.Mrk;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.text.Language;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A record that passes a rule and, usually, one that breaks it.
 *
 * @param repaired what the repair of a fix rule gives, or null when this fault has none
 * @param lenient whether the finding is only a warning here
 * @param says parts of the English message
 */
record RuleCase(
        String where,
        String rule,
        Context context,
        MarcRecord passes,
        @Nullable MarcRecord fails,
        @Nullable MarcRecord repaired,
        boolean lenient,
        List<String> says) {

    void verify(Rules rules, CataloguingModule module) {
        RuleSummary summary = rules.list(module).stream()
                .filter(each -> each.id().equals(rule))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the module has no rule " + rule));
        assertThat(shown(rules.check(module, passes, context)))
                .as("the passing record")
                .isEmpty();
        if (fails == null) {
            return;
        }
        List<Finding> findings = rules.check(module, fails, context);
        assertThat(shown(findings))
                .as("the failing record")
                .singleElement()
                .asString()
                .startsWith(rule + " ");
        Finding finding = findings.get(0);
        assertThat(finding.severity()).isEqualTo(lenient ? Severity.WARNING : summary.severity());
        verifyPlace(summary, finding.place());
        assertReads(finding.message());
        says.forEach(part -> assertThat(finding.message().in(Language.EN)).contains(part));
        if (repaired == null) {
            assertThat(finding.repair()).as("the repair").isNull();
        } else if (summary.repairs()) {
            verifyRepair(Objects.requireNonNull(finding.repair(), "no repair is offered"), fails, repaired);
            assertThat(shown(rules.check(module, repaired, context)))
                    .as("the repaired record")
                    .isEmpty();
            assertThat(rules.repairAll(module, fails, context)).isEqualTo(repaired);
        }
    }

    private static void verifyPlace(RuleSummary summary, Place place) {
        List<String> tags = List.of(summary.tag().split(" "));
        if (tags.stream().allMatch(tag -> tag.matches("\\d[\\dX]{2}|LDR"))) {
            assertThat(tags).as("the tags that cover " + place).anyMatch(tag -> Field.tagMatches(tag, place.tag()));
        }
    }

    private static void verifyRepair(Repair repair, MarcRecord before, MarcRecord expected) {
        assertReads(repair.label());
        MarcRecord after = repair.apply(before);
        assertThat(Mrk.format(after)).as("the result of the repair").isEqualTo(Mrk.format(expected));
        assertThat(repair.apply(after)).as("repaired twice").isEqualTo(after);
        assertThat(after.fields())
                .filteredOn(before.fields()::contains)
                .as("untouched fields are the same objects")
                .allMatch(field -> before.fields().stream().anyMatch(old -> isSame(old, field)));
    }

    @SuppressWarnings("ReferenceEquality") // The editor relies on identity to tell which rows a repair changed.
    private static boolean isSame(Field one, Field other) {
        return one == other;
    }

    private static void assertReads(Text text) {
        for (Language language : Language.values()) {
            assertThat(text.in(language)).isNotBlank().doesNotContainPattern("\\{\\d}");
        }
    }

    static List<String> shown(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.rule() + " " + finding.message().in(Language.EN))
                .toList();
    }
}
