package org.fitxa.holdings.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.HOLDINGS;
import static org.fitxa.testing.Records.record;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1981-1982,1985,1990-2000(2001),2002- | 1981-1982,1985,1990-2000,(2001),2002-
        (1751-1752),1755-1800 | (1751-1752),1755-1800
        1890(1891-1892) | 1890,(1891-1892)
        1990-2000(1995) | 1990-1994,(1995),1996-2000
        1981 – 82; 1999/00. | 1981-1982,1999-2000
        1985 a 1990 y 1995 | 1985-1990,1995
        1985(3-6),1986- | (1985),1986-
        (2001)- | (2001),2002-
        [1.]1929/30 - 11.1942; 1979 | 1929-1942,1979
        25.1965 - | 1965-
        2.1930(1931) - 3.1931/32(1931); 17.1956 | 1930-1932,1956
        v.1:no. 1(1943:July 3)-v.1:no.52(1944:June 24) | 1943-1944
        no.2-no.13,no.18-no.33,no.42 (1967-1968,1971-1974) | 1967-1968,1971-1974?
        N. 1 (en. 1984)-n. 168 (dic. 1998) | 1984-1998
        1. zk. (2009ko urt.)- | 2009-
        n.1500(1990)-n.1620(1994) | 1990-1994
        n. 1890-1900, 1950 | ?
        v.1-v.2 | ?
        1980-1990, falta 1985 | ?
        1980-1990, encuadernado | 1980-1990?
        Últimos 5 años | ?
        1990-1980 | ?
        (1990 | 1990
        """)
    void readsTheYearsOfAStatement(String statement, String years) {
        assertThat(StatementReader.read(statement)).hasToString(years);
    }

    @ParameterizedTest
    @CsvSource({"1980,NONE", "1982,WHOLE", "1984,NONE", "1985,WHOLE", "2001,PART", "2024,WHOLE"})
    void answersForAYear(int year, Coverage.Extent extent) {
        assertThat(StatementReader.read("1981-1982,1985,1990-2000(2001),2002-").of(year))
                .isEqualTo(extent);
    }

    @Test
    void anOpenRunEndsWithItsTitle() {
        assertThat(StatementReader.read("1985,1990-").closedAt(1998)).hasToString("1985,1990-1998");
    }

    @Test
    void anyTextIsReadWithoutFailingAndItsYearsCanBeStored() {
        String[] pieces = {
            "1985", "1990", "2099", "1450", "91", "-", "-", ",", ";", "(", ")", "/", " ", "v.", "3", ":", "jan.", "?",
            "\0", "[", "ñ"
        };
        Random random = new Random(6);
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(9), 0, pieces.length)
                    .mapToObj(n -> pieces[n])
                    .collect(Collectors.joining());
            String years = StatementReader.read(text).toString();
            assertThat(Coverage.stored(years)).as(text).hasToString(years);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        $81$av.$bno.$i(year)$j(month) | $81.1$a3-18$b1-2$i1975-1990$j01-06 | EN | v.3:no.1(1975:Jan.)-v.18:no.2(1990:June) | 1975-1990
        $81$av.$bno.$i(year)$j(month)$k(day) | $81.1$a253$b2$i2006$j01$k09 | ES | v.253:no.2(2006:en. 9) | (2006)
        $81$a(year)$b(season) | $81.1$a2014$b22 | EU | 2014:uda | (2014)
        $81$av.$i(year)) | $81.1$a29-$i2011- | EN | v.29(2011)- | 2011-
        $81.1$a(year) | $81.1$a2014 | EN | 2014 | 2014
        $81$av. | $81.1$a1-4 | EN | v.1-v.4 | ?
        $82$av. | $81.1$a7$i1999 | EN | 7(1999) | 1999
        """)
    void writesOutCaptionsAndValues(String captions, String values, Language language, String text, String years) {
        List<Statement> statements = Statement.allOf(record(HOLDINGS, "853 20" + captions, "863 40" + values));
        assertThat(statements).singleElement().satisfies(statement -> {
            assertThat(statement.text().in(language)).isEqualTo(text);
            assertThat(statement.coverage()).hasToString(years);
        });
    }

    @Test
    void joinsRunsInTheirOrderKeepsFreeTextAndCountsNoIndexAsAYear() {
        List<Statement> statements = Statement.allOf(record(
                HOLDINGS,
                "853 20$81$av.$i(year)",
                "863 40$81.10$a9$i1999",
                "863 40$81.2$a1-3$i1991-1993$wg$zWorn",
                "866 \\0$aOnly the last year",
                "868 \\1$a1980-1989"));
        assertThat(statements.stream().map(each -> each.text().in(Language.EN)))
                .containsExactly("v.1(1991)-v.3(1993), v.9(1999)", "Only the last year", "1980-1989");
        assertThat(statements.get(0).notes()).containsExactly("Worn");
        assertThat(Statement.coverage(statements)).hasToString("1991-1993,1999?");
    }
}
