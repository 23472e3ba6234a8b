package org.fitxa.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.record;

import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Practice;
import org.fitxa.marc.MarcRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourcePracticeTest {
    private static final String ACQUIRED = "00000nam a22000005c 4500";
    private static final User CATALOGUER = new User(1, "c", "C", Role.CATALOGUER, "G0251", "", false);
    private static final User SUPERVISOR = new User(2, "s", "S", Role.SUPERVISOR, "A0001", "", false);
    private static final CataloguingSource SOURCE = new CataloguingSource(Practice.load("euskadi", ""));

    private static MarcRecord book(String leader, String source) {
        String fixed = "008 990101s2020    sp            000 0 baq c";
        return source == null
                ? record(leader, fixed, "245 00$aT")
                : record(leader, fixed, "040 \\\\" + source, "245 00$aT");
    }

    private static String source(MarcRecord record) {
        return FieldWords.text(SourcePractice.source(record)).replaceAll(" ?«(.)»", "\\$$1");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            new, without 040         |                         |                          | $aG0251$bbaq$cELS        | $aG0251$bbaq$cELS
            new, with a language     |                         | $bspa                    | $aG0251$bspa$cELS        | $aG0251$bspa$cELS
            new, copied from outside |                         | $aDLC$bspa$erda$cDLC$dXY | $aG0251$bspa$erda$cELS   | $aG0251$bspa$erda$cELS
            has the code in c        | $aB0116$bspa$cELS       | $aB0116$bspa$cELS        | $aB0116$bspa$cELS        | $aB0116$bspa$cELS
            has the code in d        | $aB0116$bspa$cB0116$dELS | $aB0116$bspa$cB0116$dELS | $aB0116$bspa$cB0116$dELS | $aB0116$bspa$cB0116$dELS
            before the merger        | $aB0116                 | $aB0116                  | $aB0116$bbaq$cB0116      | $aB0116$bbaq$cB0116$dELS
            the same, by the API     |                         | $aB0116                  | $aB0116$bbaq$cB0116      | $aB0116$bbaq$cB0116$dELS
            040 was deleted          | $aB0116$bspa$cELS       |                          | $aB0116$bspa$cELS        | $aB0116$bspa$cELS
            first library overtyped  | $aB0116$bspa$cELS       | $aG0251$bspa$cELS        | $aB0116$bspa$cELS        | $aB0116$bspa$cELS
            the code was removed     | $aB0116$bspa$cELS       | $aB0116$bbaq             | $aB0116$bbaq$cELS        | $aB0116$bbaq$cELS
            """)
    void keeps040(String name, String published, String typed, String saved, String validated) {
        MarcRecord stored =
                SOURCE.saved(book(BOOK, typed), published == null ? null : book(BOOK, published), CATALOGUER);
        assertThat(source(stored)).isEqualTo(saved);
        assertThat(source(SOURCE.validated(stored, SUPERVISOR.library()))).isEqualTo(validated);
        assertThat(SOURCE.saved(stored, stored, CATALOGUER)).isEqualTo(stored);
    }

    @Test
    void aRecordFromAcquisitionsRisesToFullLevelOnValidation() {
        MarcRecord acquired = book(ACQUIRED, "$aB0116");
        MarcRecord saved = SOURCE.saved(acquired, acquired, CATALOGUER);
        assertThat(saved.leader().at(17)).isEqualTo('5');
        MarcRecord validated = SOURCE.validated(saved, SUPERVISOR.library());
        assertThat(source(validated)).isEqualTo("$aB0116$bbaq$cB0116$dELS");
        assertThat(validated.leader().at(17)).isEqualTo(' ');
    }

    @Test
    void aSupervisorMayCorrectTheFirstLibrary() {
        MarcRecord corrected = book(BOOK, "$aG0251$bspa$cELS");
        assertThat(SOURCE.saved(corrected, book(BOOK, "$aB0116$bspa$cELS"), SUPERVISOR))
                .isEqualTo(corrected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"galicia", "marc21"})
    void aProfileWithoutTheCodeLeaves040Alone(String profile) {
        CataloguingSource other = new CataloguingSource(Practice.load(profile, ""));
        MarcRecord record = book(ACQUIRED, "$aB0116");
        assertThat(other.validated(other.saved(record, null, CATALOGUER), "A0001"))
                .isEqualTo(record);
    }
}
