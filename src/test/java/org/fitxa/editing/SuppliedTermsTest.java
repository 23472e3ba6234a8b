package org.fitxa.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Context;
import org.fitxa.rules.Rules;
import org.fitxa.testing.Records;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuppliedTermsTest {
    private static final Rules RULES = new Rules(Records.EUSKADI);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ngm | 245 00$aEl vídeo$hVídeo                  | 245 00$aEl vídeo$hBideoa
            nmm | 245 00$aAtlas$hArchivo de ordenador      | 245 00$aAtlas$hOrdenagailuko fitxategia
            ngm | 260 \\\\$aMadrid$bD.L. Films$cD.L. 2019  | 260 \\\\$aMadrid$bD.L. Films$cL.G. 2019
            nam | 300 \\\\$a318 p.$bil.$c27 cm             | 300 \\\\$a318 or.$bir.$c27 cm
            nas | 300 \\\\$a15 v.$c28 cm                   | 300 \\\\$a15 libk.$c28 cm
            """)
    void suppliedTermsChangeLanguageAndTranscribedTextDoesNot(String type, String spanish, String basque) {
        String leader = "00000" + type + " a2200000 c 4500";

        assertThat(translated(leader, spanish, "spa", "baq")).isEqualTo(record(leader, basque, "baq"));
        assertThat(translated(leader, basque, "baq", "spa")).isEqualTo(record(leader, spanish, "spa"));
    }

    private static MarcRecord record(String leader, String field, String language) {
        return Records.record(leader, "040 \\\\$aG0251$b" + language + "$cELS", field);
    }

    private static MarcRecord translated(String leader, String field, String from, String to) {
        MarcRecord record = record(leader, field, to);
        return new SuppliedTerms(RULES, Records.EUSKADI.moduleFor(record), Context.NONE).translate(record, from);
    }
}
