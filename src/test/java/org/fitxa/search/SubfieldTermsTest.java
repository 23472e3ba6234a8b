package org.fitxa.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubfieldTermsTest {
    @ParameterizedTest
    @CsvSource({"245, a", "000, 0", "999, ~", "ZZZ, a", "24X, ~", "245, ñ"})
    void areTheTermsThatQueriesLookFor(String tag, char code) {
        byte[] wanted = Schema.subfield(tag, code).getBytes(UTF_8);

        assertThat(SubfieldTerms.of(tag, code)).isEqualTo(wanted);
        assertThat(SubfieldTerms.of(tag, code)).as("when it is known").isEqualTo(wanted);
    }
}
