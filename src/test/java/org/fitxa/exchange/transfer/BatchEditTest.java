package org.fitxa.exchange.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import org.fitxa.exchange.transfer.BatchEdit.Action;
import org.fitxa.formats.Mrk;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Rules;
import org.fitxa.testing.Records;
import org.fitxa.text.Language;
import org.fitxa.text.Refusal;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchEditTest {
    private static final Rules RULES = new Rules(Records.EUSKADI);
    private static final MarcRecord TITLE = Records.record(
            Records.BOOK,
            "001 1",
            "008 240101s2020    sp            000 0 spa c",
            "245 00$aEl mar",
            "260 \\\\$aBilbo$bBilbo Press",
            "500 \\\\$aOld note",
            "500 \\\\$aKept$5Bilbo");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            REPLACE      | 260  | a  | Bilbo | Bilbao | '' | 245 00$aEl mar; 260 ##$aBilbao$bBilbo Press; 500 ##$aOld note; 500 ##$aKept$5Bilbo
            REPLACE      | XXX  | '' | Bilbo | $1     | '' | 245 00$aEl mar; 260 ##$a{dollar}1$b{dollar}1 Press; 500 ##$aOld note; 500 ##$aKept$5Bilbo
            REPLACE      | t500 | '' | Old note | ''  | '' | 245 00$aEl mar; 260 ##$aBilbo$bBilbo Press; 500 ##$aKept$5Bilbo
            REMOVE       | 5XX  | '' | Old   | ''     | '' | 245 00$aEl mar; 260 ##$aBilbo$bBilbo Press; 500 ##$aKept$5Bilbo
            REMOVE       | 500  | a  | ''    | ''     | '' | 245 00$aEl mar; 260 ##$aBilbo$bBilbo Press; 500 ##$5Bilbo
            ADD_SUBFIELD | 500  | 5  | ''    | Bilbo  | '' | 245 00$aEl mar; 260 ##$aBilbo$bBilbo Press; 500 ##$aOld note$5Bilbo; 500 ##$aKept$5Bilbo
            ADD_FIELD    | ''   | '' | ''    | 250 ## $a2. ed. | '' | 245 00$aEl mar; 250 ##$a2. ed.; 260 ##$aBilbo$bBilbo Press; 500 ##$aOld note; 500 ##$aKept$5Bilbo
            ADD_FIELD    | ''   | '' | ''    | T500 ## «a»Old note | '' | 245 00$aEl mar; 260 ##$aBilbo$bBilbo Press; 500 ##$aOld note; 500 ##$aKept$5Bilbo
            REPAIR       | ''   | '' | ''    | ''     | MON-245-2 | 245 03$aEl mar; 260 ##$aBilbo$bBilbo Press; 500 ##$aOld note; 500 ##$aKept$5Bilbo
            """)
    void changesOnlyWhatItNames(
            Action action, String tag, String code, String find, String text, String rule, String fields) {
        MarcRecord changed = new BatchEdit(action, tag, code, find, text, rule).applied(TITLE, RULES);

        assertThat(Mrk.format(changed)
                        .lines()
                        .skip(3)
                        .map(line -> line.substring(1).replace("  ", " ").replace('\\', '#')))
                .containsExactly(fields.split("; "));
    }

    @ParameterizedTest
    @CsvSource({
        "REPLACE,26,'',a,b,not a tag",
        "REMOVE,001,'','','',system",
        "REMOVE,500,$,'','',subfield code",
        "REPLACE,500,'','',b,which text",
        "ADD_FIELD,'','','',note,not one field"
    })
    void saysWhatIsWrongWithIt(Action action, String tag, String code, String find, String text, String cause) {
        assertThat(Assertions.assertThrows(Refusal.class, () -> new BatchEdit(action, tag, code, find, text, ""))
                        .text()
                        .in(Language.EN))
                .contains(cause);
    }
}
