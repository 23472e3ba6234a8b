package org.fitxa.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The codes that the editor fills in on the worksheets of the Basque and Galician networks. */
class NetworkFollowsTest {
    private static Typing typing(String profile, String module, String lines) {
        return Typing.of(profile, module, profile.equals("galicia") ? "glg" : "spa", lines.split(" & "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            euskadi | monographs       | 260 ##$aBilbao$bAlba$cD.L. 2020  | 008/07-10 | 2020
            euskadi | monographs       | 260 ##$c[199-]                   | 008/07-10 | 199u
            euskadi | monographs       | 260 ##$c2020-2023                | 008/06    | m
            euskadi | monographs       | 260 ##$c2020-                    | 008/11-14 | 9999
            euskadi | monographs       | 041 0#$abaq$aspa                 | 008/35-37 | baq
            euskadi | monographs       | 655 #4$aUmorezko komikia         | 008/24-27 | '6   '
            euskadi | monographs       | 245 10$aEl faro                  | 245/ind1  | 0
            euskadi | monographs       | 245 10$aEl faro                  | 245/ind2  | 3
            euskadi | sound-recordings | 260 ##$cp2019                    | 008/07-10 | 2019
            euskadi | scores           | 041 0#$afre$aspa                 | 008/35-37 | fre
            euskadi | maps             | 110 2#$aIGN & 245 00$aMapa       | 245/ind1  | 1
            euskadi | manuscripts      | 260 ##$c1880-1921                | 008/11-14 | 1921
            euskadi | analytics        | 773 0#$tPlaza$g1702 (1998), p. 3 | 008/07-10 | 1998
            euskadi | graphics         | 245 10$aLas regatas              | 245/ind2  | 4
            galicia | serials          | 260 ##$aNoia,$c1990-             | 008/07-10 | 1990
            galicia | serials          | 260 ##$c1990-2004                | 008/06    | d
            galicia | serials          | 260 ##$c1990-2004                | 008/11-14 | 2004
            galicia | serials          | 260 ##$a[S.l.]                   | 008/15-17 | 'xx '
            galicia | serials          | 310 ##$aQuincenal                | 008/18    | s
            galicia | serials          | 310 ##$aQuincenal                | 008/19    | r
            galicia | serials          | 310 ##$a5 n. ó ano               | 008/19    | x
            galicia | serials          | 022 ##$a0317-8471                | 008/20    | z
            galicia | serials          | 041 0#$aspaglg                   | 008/35-37 | spa
            galicia | serials          | 041 0#$aglg$hspa                 | 041/ind1  | 1
            galicia | serials          | 245 00$aO Faro                   | 245/ind2  | 2
            galicia | serials          | 110 2#$aAteneo & 245 00$aMemoria | 245/ind1  | 1
            """)
    void aCodeOfTheWorksheetFollowsTheText(String profile, String module, String lines, String slot, String code) {
        typing(profile, module, lines).assertFilled(slot, code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            euskadi | monographs | 041 0#$aba
            euskadi | serials    | 041 0#$aeus
            euskadi | monographs | 260 ##$c202
            galicia | serials    | 041 0#$axyz
            galicia | serials    | 500 ##$aNota
            """)
    void textThatSettlesNoCodeChangesNothing(String profile, String module, String lines) {
        Typing typing = typing(profile, module, lines);

        assertThat(typing.followed()).isEqualTo(typing.typed());
    }

    @Test
    void repairingAGalicianFileLeavesDisputedCodesAlone() {
        typing("galicia", "serials", "022 ##$a0317-8471 & 041 0#$aspaglg & 260 ##$c1990-2004")
                .assertRepairingAFileLeavesThe008();
    }
}
