package org.fitxa.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @Test
    void quotesWhatWouldPartACell() {
        assertThat(Csv.line("plain", "a,b", "a;b", "say \"x\"", "two\nlines", ""))
                .isEqualTo("plain,\"a,b\",\"a;b\",\"say \"\"x\"\"\",\"two\nlines\",\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+34 600", "-2+3", "@SUM(A1)", " =1"})
    void aFormulaStaysText(String cell) {
        assertThat(Csv.line(cell)).isEqualTo("'" + cell + "\r\n");
    }
}
