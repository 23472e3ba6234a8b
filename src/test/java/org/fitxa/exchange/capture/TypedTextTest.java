package org.fitxa.exchange.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cataloguers and administrators type. */
class TypedTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ISBN 978-84-01-33963-9 | Rothfuss | {ISBN=[9788401339639, 8401339634]}
            0 8044 2957 x | `` | {ISBN=[080442957X, 9780804429573]}
            9791090636071 | `` | {ISBN=[9791090636071]}
            03178471 | `` | {ISSN=[0317-8471]}
            1914-1918 | `` | {TITLE=[1914-1918]}
            "1936-1939" | `` | {TITLE=[1936-1939]}
            1984 | Orwell, G. | {TITLE=[1984], AUTHOR=[Orwell, G]}
            L'écume : "C++" / col·lecció? | `` | {TITLE=[L'écume, C++, col·lecció]}
            `` | Peña | {AUTHOR=[Peña]}
            """)
    void readsASearch(String text, String author, String terms) {
        assertThat(Inquiry.of(text, author).terms()).hasToString(terms);
    }

    @Test
    void refusesASearchWithNoWordsOrTooLong() {
        assertThatThrownBy(() -> Inquiry.of("* ?", "\"")).hasMessageContaining("Type an ISBN");
        assertThatThrownBy(() -> Inquiry.of("a".repeat(201), "")).hasMessageContaining("200 characters");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SRU_1_2 | ftp://example.org/sru | login | a | Address:
            SRU_1_2 | https://a:b@example.org/sru | login | a | Address:
            SRU_1_2 | https://example.org/a b | login | a | Address:
            SRU_1_2 | https://example.org/sru | title | a or b | Title:
            SRU_1_2 | https://example.org/sru | login | a:b | Login:
            SRU_1_2 | https://example.org/sru | seconds | 61 | Time limit
            SRU_1_2 | https://example.org/sru | encoding | ebcdic | Encoding:
            Z39_50 | example.org:210/db | login | a | Address:
            Z39_50 | example.org:70000 | login | a | Address:
            Z39_50 | example.org | database | `` | Database:
            Z39_50 | example.org | title | dc.title | Title:
            Z39_50 | example.org | schema | unimarc | Record schema
            """)
    void namesTheSettingThatIsWrong(Protocol protocol, String address, String setting, String value, String box) {
        assertThatThrownBy(() -> Asking.source(protocol, address, setting, value))
                .hasMessageStartingWith(box);
    }
}
