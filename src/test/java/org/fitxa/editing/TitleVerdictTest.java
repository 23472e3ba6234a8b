package org.fitxa.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.fitxa.testing.Records;
import org.fitxa.text.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TitleVerdictTest {
    @ParameterizedTest
    @CsvSource({
        "Cumbres y collados, Altas cumbres, true",
        "Revista de historia, Boletín de historia, true",
        "Historia y vida, Vida e historia, true",
        "Anales de química, Anales de química orgánica, true",
        "Energía, La energía, false",
        "Cuerdas y clavos, Cuerdas & clavos, false",
        "Siglo XXI, Siglo 21, false",
        "Eusko-ikaskuntza, Euskoikaskuntza, false",
        "Noticia marinera, Noticias marineras, false",
        "Pesca vasca, Revista de pesca vasca, false",
        "BOE, Boletín oficial del Estado, false",
        "Mendiak = Montes, Montes = Mendiak, false",
        "Estudios sobre la pesca en el golfo de Bizkaia, Estudios sobre la pesca en el mar Cantábrico, false"
    })
    void tellsAMajorChangeFromAMinorOne(String before, String after, boolean major) {
        TitleVerdict verdict =
                TitleVerdict.of(before, after, Records.EUSKADI.module("serials").orElseThrow());

        assertThat(verdict.major()).as(verdict.reason().in(Language.EN)).isEqualTo(major);
    }
}
