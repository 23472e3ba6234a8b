package org.fitxa.rules;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fitxa.profile.Profile;
import org.fitxa.text.Failure;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleMistakesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            check: require                                   | require
            check: requires                                  | field
            check: requires, field: 530, feild: 1            | feild
            check: requires, field: 53                       | 53
            check: requires, field: 530, when: on-paper      | on-paper
            check: requires, field: nothing                  | nothing
            check: requires, field: 530, yields-to: X-1      | X-1
            use: nothing                                     | nothing
            check: pattern, at: 245 $a, pattern: '('         | regular expression
            check: replace, at: 245 $a, rewrite: {a: $1}     | $1
            check: term, at: 245 $h, table: nothing          | nothing
            check: forbids, at: {in: 245 $a, matches: a}     | matches
            check: value, at: 245 ind1, is: ''               | text
            """)
    void aMistakeNamesItsFileAndLine(String settings, String culprit, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("profile.yaml"), "extends: marc21\ninclude: [own.yaml]\n");
        Files.writeString(
                folder.resolve("own.yaml"),
                "# Ours\nrules:\n  - {id: OWN-245-1, severity: error, about: {en: Ours}, " + settings + "}\n");
        assertThatThrownBy(() -> new Rules(Profile.load(folder.toString())))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(culprit)
                .hasMessageFindingMatch("own\\.yaml\\D+3\\b");
    }
}
