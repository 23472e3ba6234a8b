package org.fitxa.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.testing.Shared;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the profiles with the rule tables of the specifications. */
class SpecificationsTest {
    private static final Pattern ROW = Pattern.compile(
            "\\| ?(\\w{3}-[AH]?(\\w{3})-\\d+) ?\\|.*\\| ?(E|W|error|warning) ?\\| ?(auto|fix|help|person)[^|]*\\|[^|]*\\|");

    @ParameterizedTest
    @CsvSource({
        "serials, euskadi",
        "monographs, euskadi",
        "videos, euskadi",
        "computer-files, euskadi",
        "galicia, galicia",
        "marc21-guide, marc21"
    })
    void theProfileHasEveryRuleWithItsSeverityModeAndTag(String spec, String profile) throws IOException {
        List<MatchResult> rows = Files.readAllLines(Shared.path("spec/" + spec + ".md")).stream()
                .map(ROW::matcher)
                .filter(Matcher::matches)
                .map(Matcher::toMatchResult)
                .toList();
        String family = rows.get(0).group(1).substring(0, 4);
        Map<String, RuleSummary> rules = Compiled.of(profile).byId();
        // The specifications have no rules for authority records.
        rules.keySet().removeIf(id -> !id.startsWith(family) || id.contains("-AUT-"));

        assertThat(rules.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        rows.stream().map(row -> row.group(1)).toList());
        assertThat(rows).allSatisfy(row -> {
            RuleSummary rule = Objects.requireNonNull(rules.get(row.group(1)));
            assertThat(rule.severity().name()).as(rule.id()).startsWithIgnoringCase(row.group(3));
            assertThat(rule.mode().name())
                    .as(rule.id())
                    .isEqualToIgnoringCase(row.group(4).replace("person", "help"));
            // A rule on the whole record may name the tags where its help belongs.
            if (!row.group(2).matches("GEN|ALL|REC")) {
                assertThat(rule.tag().split(" ", -1)).as(rule.id()).contains(row.group(2));
            }
        });
    }
}
