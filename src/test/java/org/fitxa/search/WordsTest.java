package org.fitxa.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EL CASERÍO, de Muñoz | el caserio de muñoz
            Łódź, Øresund, Straße | lodz oresund strasse
            pingüino São | pinguino sao
            Кобзар: ВІРШІ | кобзар вірші
            東京 2020 | 東 京 2020
            """)
    void foldsAllButTheTildeOfN(String text, String words) {
        assertThat(Words.key(text)).isEqualTo(words);
        assertThat(Words.key(Normalizer.normalize(text, Normalizer.Form.NFD))).isEqualTo(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "etxe etxea etxeak etxean etxeetan etxeko etxera etxetik etxearen etxearekin",
                "eliza elizak elizan elizetan elizaren",
                "lur lurra lurrean lurreko",
                "kirol kirola kirolak kiroletan kirolen",
                "mendi mendia mendian mendietan mendiko"
            })
    void theCasesOfABasqueWordShareAStem(String forms) {
        for (String one : forms.split(" ")) {
            for (String other : forms.split(" ")) {
                assertThat(Inflection.basqueStems(one)).as(other).containsAnyElementsOf(Inflection.basqueStems(other));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "casa,casas",
        "luz,luces",
        "ciudad,ciudades",
        "cancion,canciones",
        "puente,puentes",
        "mes,meses",
        "dulce,dulces",
        "rey,reyes"
    })
    void eachNumberLeadsToTheOther(String singular, String plural) {
        assertThat(Inflection.otherNumber(singular)).contains(plural);
        assertThat(Inflection.otherNumber(plural)).contains(singular);
    }
}
