package org.fitxa.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import org.fitxa.isbd.Isbd;
import org.fitxa.testing.Records;
import org.junit.jupiter.api.Test;

class CitationsTest {
    private static final Description BOOK = Description.of(
            Records.record(
                    "00000nam a2200000 i 4500",
                    "008 240101s2021    sp            000 0 spa c",
                    "020 \\\\$a84-00000-02-1",
                    "100 1\\$aMuñoz Peña, Íñigo,$d1960-",
                    "245 10$a100% sal & {lcub}mar :$bcrónica /$cÍñigo Muñoz.",
                    "260 \\\\$aBilbao :$bNervión,$c2021.",
                    "650 \\1$aSal.",
                    "700 1\\$aOlano, A.",
                    "710 2\\$aSalt and Sea.$bArchivo,$eautor."),
            new Isbd(Records.EUSKADI));

    @Test
    void ris() {
        assertThat(Citations.ris(BOOK, "https://example.org/records/1").split("\r\n"))
                .containsExactly(
                        "TY  - BOOK",
                        "TI  - 100% sal & {mar : crónica",
                        "AU  - Muñoz Peña, Íñigo",
                        "AU  - Salt and Sea. Archivo",
                        "A4  - Olano, A.",
                        "CY  - Bilbao",
                        "PB  - Nervión",
                        "PY  - 2021",
                        "SN  - 9788400000028",
                        "LA  - spa",
                        "KW  - Sal",
                        "UR  - https://example.org/records/1",
                        "ER  - ");
    }

    @Test
    void bibtexKeepsTextAsText() {
        assertThat(Citations.bibtex(BOOK, "titn1", "https://example.org/records/1"))
                .isEqualTo("""
                @book{titn1,
                  author = {Muñoz Peña, Íñigo and {Salt and Sea. Archivo}},
                  title = {100\\% sal \\& \\textbraceleft{}mar : crónica},
                  address = {Bilbao},
                  publisher = {Nervión},
                  year = {2021},
                  isbn = {9788400000028},
                  url = {https://example.org/records/1}
                }
                """);
    }
}
