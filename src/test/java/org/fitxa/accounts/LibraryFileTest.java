package org.fitxa.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryFileTest {
    private static final List<LibraryDetails> TWO = List.of(
            new LibraryDetails("G0251", "Oñatiko Liburutegia", List.of("Helduak", "Haurrak")),
            new LibraryDetails("B0116", "Biblioteca Pública, Güeñes", List.of()));
    private static final String PLAIN =
            "Código;Nombre;Sucursales\nG0251;Oñatiko Liburutegia;Helduak|Haurrak\nB0116;Biblioteca Pública, Güeñes;\n";

    private static List<LibraryDetails> read(String text) {
        return LibraryFile.read(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "x-MacRoman", "IBM850", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
    void readsEachEncodingOfExcel(String encoding) {
        assertThat(LibraryFile.read(PLAIN.getBytes(Charset.forName(encoding)))).isEqualTo(TWO);
    }

    @Test
    void keepsWindowsPunctuation() {
        String name = "Children’s Library – Donostia–Centro";
        assertThat(LibraryFile.read(("code,name\nX1," + name).getBytes(Charset.forName("windows-1252")))
                        .get(0)
                        .name())
                .isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFcode,name,branches\r\nG0251,Oñatiko Liburutegia,\"Helduak\r\nHaurrak\"\r\nB0116,\"Biblioteca Pública, Güeñes\",\r\n",
                "sep=;\rLiburutegiak 2025;;\r;;\r;Izena;Kodea / Código;Herria;Sukurtsala\r;Oñatiko Liburutegia;G0251;Oñati;Helduak\r;;;;Haurrak\r;;;;\r;Biblioteca Pública, Güeñes;B0116",
                " CODE \tLibrary\tBranch 1\tBranch 2\n=\"G0251\"\t On\u0303atiko\u00A0 Liburutegia\tHelduak\tHaurrak\n CODE \tLibrary\tBranch 1\tBranch 2\nB0116\tBiblioteca Pública, Güeñes",
                "Kodea;Izena;Sukurtsala\nG0251;Oñatiko Liburutegia;Helduak\nB0116;Biblioteca Pública, Güeñes;\ng0251;Oñatiko Liburutegia;Haurrak"
            })
    void readsTheLayoutsThatPeopleMake(String text) {
        assertThat(read(text)).isEqualTo(TWO);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G1,Herria                            | No row names the columns
            code,name~                           | no libraries below
            Title~~code,name~G1,"Bi~lerro"~G 2,B | Line 6: “G 2” is not a library code
            code,name~G1,A~,B                    | Line 3: The library’s code is missing
            code,name~G1,                        | Line 2: The name is missing
            code,name~G1,Biblioteca, Güeñes      | Line 2: “Güeñes” lies beyond
            code,name~G1,A~G2,"B~G3,C            | Line 3: a quotation mark
            code,name~G1,A~G1,B                  | Line 3: Library G1 is called “A” above and “B” here
            code,name~G1,A~Total,1               | Line 3: “1” is not a library’s name
            code,name~G1,#N/A                    | Line 2: “#N/A” is not
            code,Izena,Nombre~G1,A,B             | Line 1: The columns “Izena” and “Nombre”
            """)
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n'))).hasMessageContaining(message);
    }

    @Test
    void refusesWorkbooksAndHugeFiles() {
        assertThatThrownBy(() -> read("PK\3\4")).hasMessageContaining("Save As");
        assertThatThrownBy(() -> LibraryFile.read(new byte[LibraryFile.MOST_BYTES + 1]))
                .hasMessageContaining("1 MB");
    }

    @Test
    void readsBackWhatItWritesWithoutAFormula() {
        List<LibraryDetails> libraries = List.of(TWO.get(0), new LibraryDetails("-1", "=SUM(\"a\")", List.of("@b")));
        String written = LibraryFile.write(libraries);
        assertThat(written).contains("'=SUM", "'@b");
        assertThat(read(written)).isEqualTo(libraries);
    }
}
