package org.fitxa.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fitxa.formats.Fixtures.BOOK;
import static org.fitxa.formats.Fixtures.LEADER;
import static org.fitxa.formats.Fixtures.field;
import static org.fitxa.formats.Fixtures.record;
import static org.fitxa.formats.Fixtures.titled;

import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Failure;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MrkTest {
    private static final String START = "=LDR  " + LEADER + "\n";

    @Test
    void blanksAndDollarsAreWrittenAsMarcMakerDoes() {
        assertThat(Mrk.format(record(new ControlField("007", "cr |"), field("020", "US$ 5"))))
                .isEqualTo("""
                        =LDR  00000nam\\a2200000\\c\\4500
                        =007  cr\\|
                        =020  \\\\$aUS{dollar} 5
                        """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\", " ", "#", "\u00A0"})
    void aBlankMayBeTypedInSeveralWays(String blank) {
        String typed = "=LDR  00000nam_a2200000_c_4500\n=008  240105s2023____sp_\n=100  1_$aBat\n=650  _4$aBi";
        assertThat(Mrk.parse(typed.replace("_", blank)))
                .isEqualTo(record(
                        new ControlField("008", "240105s2023    sp "),
                        field("100", "Bat").withIndicator(1, '1'),
                        field("650", "Bi").withIndicator(2, '4')));
    }

    @ParameterizedTest
    @CsvSource({
        "Canci{acute}on de oto{tilde}no,Canción de otoño",
        "{Lstrok}{acute}od{acute}z,Łódź",
        "{dollar}5 {lcub}x{rcub} {bsol},$5 {x} \\",
        "{laquo}{acute}el{raquo} ñ {euro},«él» ñ €",
        "{esc}(NmOSKWA{esc}(B,Москва",
        "{nonesuch} {x} C#,{nonesuch} {x} C#"
    })
    void mnemonicsAreResolved(String typed, String title) {
        assertThat(Mrk.parse(START + "=245  \\\\$a" + typed)).isEqualTo(titled(title));
    }

    @Test
    void absysTextIsRead() {
        Outcome outcome = Outcome.ofText("""
                T001 00000017
                T020 ## «c»US$ 5
                T245 10 «a»El «Guernica» «b»un año
                T500 «a»Oharra
                T650 #4 $aArtea
                """);
        assertThat(outcome.fields())
                .containsExactly(
                        new ControlField("001", "00000017"),
                        DataField.of("020", ' ', ' ', new Subfield('c', "US$ 5")),
                        DataField.of("245", '1', '0', new Subfield('a', "El «Guernica»"), new Subfield('b', "un año")),
                        field("500", "Oharra"),
                        field("650", "Artea").withIndicator(2, '4'));
        assertThat(outcome.warnings()).containsExactly("leader.missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=245  10$aBat", "T245 10 «a»Bat"})
    void textCopiedFromAWebPageIsRead(String line) {
        Outcome outcome =
                Outcome.ofText((START + line + "\n").replace(' ', '\u00A0').repeat(2));
        assertThat(outcome.records()).hasSize(2).containsOnly(Mrk.parse(START + "=245  10$aBat"));
        assertThat(outcome.warnings()).isEmpty();
    }

    @Test
    void spacesLeftAtTheEndOfAControlFieldAreDropped() {
        String fixed = BOOK.control("008").orElseThrow();
        assertThat(Mrk.parse(START + "=001  17  \n=008  " + fixed + "  \n=009     85153773 ")
                        .fields())
                .containsExactly(
                        new ControlField("001", "17"),
                        new ControlField("008", fixed),
                        new ControlField("009", "   85153773 "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@=245  10$aBat\n@=245  10$aBi",
                "\n@\n=245  10$aBat\n\n\n@\n=245  10$aBi\n",
                "T245 10 «a»Bat\n \nT245 10 «a»Bi"
            })
    void recordsEndAtALeaderOrAnEmptyLine(String file) {
        Outcome outcome = Outcome.ofText(file.replace("@", START));
        assertThat(outcome.titles()).containsExactly("Bat", "Bi");
        assertThat(outcome.causes()).isEmpty();
    }

    @Test
    void aWrappedLineIsJoinedWithAWarning() {
        Outcome outcome = Outcome.ofText(START + "=245  10$aBat eta\n   bi");
        assertThat(outcome.titles()).containsExactly("Bat eta bi");
        assertThat(outcome.warnings()).containsExactly("mrk.continued");
    }

    @Test
    void aLineWithABrokenTagRejectsItsRecord() {
        Outcome outcome = Outcome.ofText(START + "=100  1\\$aBat\n=24  10$aBat\n\n" + START + "=245  10$aBi");
        assertThat(outcome.titles()).containsExactly("Bi");
        assertThat(outcome.rejected().get(0).cause().in(Language.EN)).contains("=24  10$aBat");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a note", START + START})
    void textThatIsNotOneRecordIsAFailure(String text) {
        assertThatThrownBy(() -> Mrk.parse(text)).isInstanceOf(Failure.class);
    }
}
