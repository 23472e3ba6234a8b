package org.fitxa.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkNumbersTest {
    private final LinkNumbers numbers = new LinkNumbers("ES-Net");

    @ParameterizedTest
    @ValueSource(strings = {"42", "00000042.", " (es-net) 42 ", "(ES-Net)00000042."})
    void aTitnIsBareOrFollowsTheNetworksCode(String value) {
        assertThat(numbers.own(value)).hasValue(42);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(OCoLC)42", "(ES-Net 42", "()42", "(ES-Net)", "42..", " "})
    void nothingElseIsOne(String value) {
        assertThat(numbers.own(value)).isEmpty();
    }

    @Test
    void anotherSystemsNumberHasThreeSpellings() {
        DataField field = DataField.of(
                "776",
                '0',
                '8',
                new Subfield('w', " (OCoLC) 0042"),
                new Subfield('w', "(?)a7"),
                new Subfield('w', "42"),
                new Subfield('w', "(DLC)1\0"),
                new Subfield('w', ""));

        assertThat(numbers.foreign(field))
                .containsExactly(List.of("(OCoLC)42", "(OCoLC)0042", "(OCoLC)00000042"), List.of("a7", "a7", "a7"));
    }
}
