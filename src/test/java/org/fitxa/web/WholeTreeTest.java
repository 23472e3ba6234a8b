package org.fitxa.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.junit.jupiter.api.Test;

/** What holds for every template, script and string. */
class WholeTreeTest {
    private static Map<Path, String> files(String folder) throws IOException {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(file, Files.readString(file));
            }
        }
        return files;
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(match.groupCount()))
                .toList();
    }

    private static Set<String> areas() throws IOException {
        return files("web/messages").keySet().stream()
                .map(file -> file.getFileName().toString().replaceFirst("_.*", ""))
                .collect(Collectors.toSet());
    }

    @Test
    void noTemplatePrintsRawTextOrHasInlineCode() throws IOException {
        assertThat(files("web/templates"))
                .allSatisfy((file, text) -> assertThat(text)
                        .as("%s", file)
                        .doesNotContainPattern(
                                "\\.(raw|safe)}|\\sstyle=|<style|\\son[a-z]+=|hx-on|<script(?![^>]* src=\"/)"));
    }

    @Test
    void everyFormThatWritesHasAToken() throws IOException {
        assertThat(found(
                        "(?s)<form[^>]* method=\"post\".*?</form>",
                        String.join("", files("web/templates").values())))
                .isNotEmpty()
                .allMatch(form -> form.contains("name=\"csrf\"") || form.contains("{#include admin/form "));
    }

    @Test
    void noScriptTurnsTextIntoMarkup() throws IOException {
        assertThat(files("web/js"))
                .allSatisfy((file, text) -> assertThat(text)
                        .as("%s", file)
                        .doesNotContainPattern("innerHTML|outerHTML|insertAdjacentHTML|document\\.write|\\beval\\("));
    }

    @Test
    void everyStringIsInEveryLanguageWithTheSameValues() throws IOException {
        for (String area : areas()) {
            Map<String, String> english = Message.area(area, Language.EN);
            for (Language language : Language.values()) {
                assertThat(Message.area(area, language))
                        .as(area + " " + language)
                        .containsOnlyKeys(english.keySet())
                        .allSatisfy((key, text) -> {
                            assertThat(text).as(key).isNotBlank();
                            assertThat(found("\\{\\d}", text))
                                    .as(key + " " + language)
                                    .hasSameElementsAs(found("\\{\\d}", english.get(key)));
                        });
            }
        }
    }

    @Test
    void everyStringThatIsAskedForExists() throws IOException {
        Set<String> keys = new HashSet<>();
        areas().forEach(area -> keys.addAll(Message.area(area, Language.EN).keySet()));
        StringBuilder source = new StringBuilder();
        for (String folder : List.of("src/main/java", "web/templates", "web/js")) {
            files(folder).values().forEach(source::append);
        }

        assertThat(found("(?:Message\\.of|\\bt|t:of|t:with)\\(\\s*[\"']([\\w.-]+\\w)[\"']\\s*[,)]", source.toString()))
                .isNotEmpty()
                .isSubsetOf(keys);
    }
}
