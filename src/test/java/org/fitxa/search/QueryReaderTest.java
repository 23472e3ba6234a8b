package org.fitxa.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryReaderTest {
    private static String written(Clause clause) {
        if (clause instanceof Clause.Sought sought) {
            return place(sought.target()) + (sought.phrase() ? "'" + sought.text() + "'" : sought.text());
        }
        if (clause instanceof Clause.Not not) {
            return "-" + written(not.clause());
        }
        List<Clause> parts = clause instanceof Clause.All all ? all.clauses() : ((Clause.Either) clause).clauses();
        String joined = parts.stream()
                .map(QueryReaderTest::written)
                .collect(Collectors.joining(clause instanceof Clause.All ? " " : " / "));
        return parts.size() == 1 ? joined : "[" + joined + "]";
    }

    private static String place(Target target) {
        if (target instanceof Target.InWords words) {
            return words.scope() == Scope.ANY ? "" : words.scope().id() + "=";
        }
        if (target instanceof Target.InField field) {
            return (field.tag() + field.code()).strip() + "=";
        }
        return target instanceof Target.InFixed fixed ? fixed.tag() + "@" + fixed.position() + "=" : target + "=";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            etxe berria                      | [etxe berria]
            "etxe berria" Bilbo              | ['etxe berria' Bilbo]
            «etxe berria                     | 'etxe berria'
            mar O itsasoa ETA Bilbo          | [mar / [itsasoa Bilbo]]
            (mar O itsasoa) Y Bilbo EZ pesca | [[mar / itsasoa] Bilbo -pesca]
            mar AND NOT pesca                | [mar -pesca]
            guerra y paz                     | [guerra y paz]
            NO HAY SALIDA                    | [NO HAY SALIDA]
            PLAN O                           | [PLAN O]
            ETA                              | ETA
            g.ld06. ETA "0214-1418"          | [LDR@6=g '0214-1418']
            "232443".TITN.                   | TITN='232443'
            (mar O río).titu. Bilbo          | [[title=mar / title=río] Bilbo]
            egilea:(Peña O Pena) año:1990-   | [[author=Peña / author=Pena] YEAR=1990-]
            260$b:elkar 856:* 008/35-37:baq  | [260b=elkar 856=* 008@35=baq]
            elkar.t260.                      | 260=elkar
            cdu:94(460.15) mar               | [UDC=94(460.15) mar]
            Bilbo: historia D.L. a.b.c.      | [Bilbo: historia D.L. a.b.c.]
            ) mar ((                         | [mar []]
            """)
    void readsWhatStaffType(String typed, String meaning) {
        assertThat(written(QueryReader.read(typed, Target.InWords.ANYWHERE, true)))
                .isEqualTo(meaning);
    }

    @Test
    void toAPatronTheStaffsNamesAreOnlyWords() {
        assertThat(written(QueryReader.read("541a:secret state:draft g.ld06.", Target.InWords.ANYWHERE, false)))
                .isEqualTo("[541a:secret state:draft LDR@6=g]");
    }

    @Test
    void anyTextIsReadWithoutFault() {
        List<String> pieces = List.of(
                " ", " ", "(", ")", "\"", "«", "Y", "O", "EZ", "a", "ñ", "*", "?", "title:", "245:", ".TITN.", ".ld06.",
                ".", ":", "\0", "😀");
        Random random = new Random(8);
        for (int i = 0; i < 20_000; i++) {
            String typed = Stream.generate(() -> pieces.get(random.nextInt(pieces.size())))
                    .limit(random.nextInt(14))
                    .collect(Collectors.joining());
            assertThat(QueryReader.read(typed, Target.InWords.ANYWHERE, true)
                            .wanted()
                            .map(Clause.Sought::text))
                    .as(typed)
                    .allMatch(typed::contains);
        }
    }
}
