package org.fitxa.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.text.Language;
import org.fitxa.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class RuleWordingTest {
    /** A label falls back to English, so a missing translation shows as a text that two languages share. */
    @ParameterizedTest
    @FieldSource("org.fitxa.rules.Compiled#BUILT_IN")
    void everyRuleAndHelpIsWordedInEveryLanguage(String profile) {
        Compiled compiled = Compiled.of(profile);
        Map<String, Text> texts = new TreeMap<>();
        for (CataloguingModule module : compiled.profile().modules()) {
            for (RuleSummary rule : compiled.rules().list(module)) {
                texts.put(rule.id(), rule.description());
                List<Help> helps =
                        compiled.rules().help(module, rule.tag().substring(0, 3).replace('X', '0'));
                helps.forEach(help -> texts.put(help.rule() + " help", help.text()));
                if (rule.mode() == RuleSummary.Mode.HELP) {
                    assertThat(rule.tag()).as(rule.id() + " is help on a field").matches("(\\d[\\dX]{2}|LDR)( .*)?");
                    assertThat(helps).extracting(Help::rule).contains(rule.id());
                }
            }
        }
        texts.forEach((id, text) -> assertThat(Arrays.stream(Language.values()).map(text::in))
                .as(id)
                .doesNotHaveDuplicates()
                .noneMatch(String::isBlank));
    }

    @Test
    void everyMessageHasTheSameValuesInEveryLanguage() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("web/messages"))) {
            List<Path> english = files.filter(
                            file -> String.valueOf(file.getFileName()).matches("rules.*_en\\.properties"))
                    .toList();
            assertThat(english).isNotEmpty();
            for (Path file : english) {
                for (Language language : Language.values()) {
                    Path other = Path.of(file.toString().replace("_en.", "_" + language.code() + "."));
                    assertThat(gaps(other)).as(other.toString()).isEqualTo(gaps(file));
                }
            }
        }
    }

    private static Map<String, List<String>> gaps(Path file) throws IOException {
        Properties messages = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            messages.load(reader);
        }
        Pattern gap = Pattern.compile("\\{\\d}");
        return messages.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> gap.matcher(messages.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .sorted()
                                .toList()));
    }
}
