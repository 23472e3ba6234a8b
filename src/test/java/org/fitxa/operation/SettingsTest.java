package org.fitxa.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    /** A variable, or a property that Quarkus would fill from one. */
    private static final Pattern SETTING =
            Pattern.compile("FITXA_[A-Z_]+|(?<=ConfigProperty\\(name = \")fitxa\\.[a-z.-]+");

    /** Properties by which the command line tells the server of its options. They override any variable. */
    private static final Set<String> INTERNAL = Set.of("FITXA_INDEX", "FITXA_DEMO");

    private static Set<String> named(Stream<String> texts) {
        return texts.flatMap(text -> SETTING.matcher(text).results())
                .map(found -> found.group().toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"))
                .filter(name -> !INTERNAL.contains(name))
                .collect(Collectors.toSet());
    }

    @Test
    void theManualsTableHasEverySettingAndNoOther() throws IOException {
        List<String> sources = new ArrayList<>();
        for (String folder : List.of("src/main/java", "deploy")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    sources.add(Files.readString(file));
                }
            }
        }
        Stream<String> firstCells = Files.readAllLines(Path.of("docs/settings.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.split("\\|")[1]);

        assertThat(named(firstCells)).containsExactlyInAnyOrderElementsOf(named(sources.stream()));
    }

    @Test
    void nothingIsOpenedOrLoggedUnasked() {
        assertThat(Settings.of(Map.of("FITXA_METRICS_PORT", " ")))
                .isEqualTo(new Settings(false, "127.0.0.1", OptionalInt.empty(), 0, 30));
    }

    @ParameterizedTest
    @CsvSource({
        "FITXA_ACCESS_LOG, yes, true or false",
        "FITXA_METRICS_PORT, 65536, 0 to 65535",
        "FITXA_METRICS_PORT, tcp://fitxa:9090, 0 to 65535",
        "FITXA_STOP_DELAY, -1, 0 to 20",
        "FITXA_STOP_TIMEOUT, 0, 1 to 60",
        "FITXA_STOP_TIMEOUT, 99999999999, 1 to 60"
    })
    void aBadValueIsNamedWithWhatWouldDo(String name, String value, String wanted) {
        assertThatThrownBy(() -> Settings.of(Map.of(name, value)))
                .hasMessageContainingAll(name, "“" + value + "”", wanted);
    }
}
