package org.fitxa.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TitnTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "' 00000042 ', 42", "99999999, 99999999"})
    void isReadWithOrWithoutItsZeros(String text, int id) {
        assertThat(Titn.parse(text)).hasValue(id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "-1", "+1", "1 2", "12a", "000000001", "99999999999", "٤٢"})
    void isNothingButUpToEightDigits(String text) {
        assertThat(Titn.parse(text)).isEmpty();
    }
}
