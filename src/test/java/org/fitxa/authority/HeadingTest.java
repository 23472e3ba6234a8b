package org.fitxa.authority;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fitxa.marc.Subfield;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Olano, Ane,      | Olano, Ane
            Kresala ;        | Kresala
            Olano, Begoña.   | Olano, Begoña
            1901-1990.       | 1901-1990
            Bilbo (Bizkaia). | Bilbo (Bizkaia)
            Olano, A.        | Olano, A.
            Olano y Cía.     | Olano y Cía.
            ;                | ;
            """)
    void losesItsClosingMarkButNotTheStopOfAnAbbreviation(String typed, String expected) {
        assertThat(new Heading("100", '1', List.of(new Subfield('a', typed)))
                        .unclosed()
                        .words())
                .isEqualTo(expected);
    }
}
