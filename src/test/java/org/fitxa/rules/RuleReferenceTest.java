package org.fitxa.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fitxa.rules.checks.Kinds;
import org.junit.jupiter.api.Test;

class RuleReferenceTest {
    @Test
    void theReferenceIsCurrent() throws IOException {
        Map<String, String> pages = RuleReference.pages();
        for (var page : pages.entrySet()) {
            Path file = RuleReference.FOLDER.resolve(page.getKey());
            if (Boolean.getBoolean("rewrite")) {
                Files.createDirectories(RuleReference.FOLDER);
                Files.writeString(file, page.getValue());
            }
            assertThat(file)
                    .as("run this test with -Drewrite")
                    .content(UTF_8)
                    .isEqualToNormalizingNewlines(page.getValue());
        }
        assertThat(RuleReference.FOLDER.toFile().list()).containsExactlyInAnyOrderElementsOf(pages.keySet());
    }

    @Test
    void everyKindOfCheckIsDocumented() throws IOException {
        String manual = Files.readString(Path.of("docs/rules.md"));
        assertThat(Kinds.names()).allSatisfy(kind -> assertThat(manual).contains("| `" + kind + "` |"));
    }
}
