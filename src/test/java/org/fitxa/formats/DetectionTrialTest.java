package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fitxa.marc.Subfield;
import org.fitxa.testing.Samples;
import org.fitxa.testing.Shared;
import org.junit.jupiter.api.Test;
import org.marc4j.converter.impl.UnicodeToAnsel;
import org.marc4j.converter.impl.UnicodeToIso5426;

/** Real texts in Spanish, Basque, French and German are written in each old encoding, and read back with no help. */
class DetectionTrialTest {
    /** The dollar sign is left out, since the fixtures take it for a delimiter. */
    private static final Pattern WESTERN = Pattern.compile("[ -#%-~áéíóúñüÁÉÍÓÚÑÜàâçèêëîïôùûœÀÇÈäößÄÖ¿¡ºª«»]*+");

    private final UnicodeToAnsel ansel = new UnicodeToAnsel();
    private final UnicodeToIso5426 iso5426 = new UnicodeToIso5426();

    @Test
    void noneIsMisreadInAFileAndFewAloneButNeverSilently() throws IOException {
        Set<String> texts = texts();
        for (Encoding encoding : List.of(Encoding.MARC_8, Encoding.ISO_5426, Encoding.WINDOWS_1252)) {
            List<String> held = new ArrayList<>();
            List<String> misread = new ArrayList<>();
            StringBuilder file = new StringBuilder();
            for (String text : texts) {
                String bytes = Fixtures.isoTitled(encode(text, encoding));
                if (Outcome.of(bytes.getBytes(ISO_8859_1), encoding, Long.MAX_VALUE)
                        .titles()
                        .contains(text)) {
                    held.add(text);
                    file.append(bytes);
                    Outcome alone = Outcome.ofBytes(bytes);
                    if (!alone.titles().contains(text)) {
                        misread.add(text);
                        assertThat(alone.warnings()).as(text).contains("encoding.guessed");
                    }
                }
            }
            System.out.println(encoding.id() + ": " + misread.size() + " of " + held.size() + " misread alone");

            assertThat(held).hasSizeGreaterThan(texts.size() * 9 / 10);
            assertThat(misread).as(encoding.id()).hasSizeLessThan(held.size() / 500);
            assertThat(Outcome.ofBytes(file.toString()).titles()).isEqualTo(held);
        }
    }

    private static Set<String> texts() throws IOException {
        Set<String> texts = new LinkedHashSet<>();
        for (Path folder : List.of(Shared.path("marc-samples"), Shared.path("examples"), Path.of("db", "demo"))) {
            for (Path file : Samples.in(folder)) {
                Samples.read(file).stream()
                        .flatMap(record -> record.dataFields("XXX").stream())
                        .flatMap(field -> field.subfields().stream())
                        .map(Subfield::value)
                        .filter(text -> text.chars().anyMatch(c -> c > '~')
                                && WESTERN.matcher(text).matches())
                        .forEach(texts::add);
            }
        }
        return texts;
    }

    private String encode(String text, Encoding encoding) {
        return switch (encoding) {
            case MARC_8 -> ansel.convert(text);
            case ISO_5426 -> iso5426.convert(text);
            default -> new String(text.getBytes(Utf8.WINDOWS_1252), ISO_8859_1);
        };
    }
}
