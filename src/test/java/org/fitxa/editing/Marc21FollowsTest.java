package org.fitxa.editing;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Marc21FollowsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            books                | 264 \\1$aBilbao :$bStelo,$c[2020] | 008/07-10 | 2020
            books                | 264 \\1$c2020-2023                | 008/06    | m
            books                | 264 \\1$c2020-2023                | 008/11-14 | 2023
            continuing-resources | 264 \\1$c1995-                    | 008/07-10 | 1995
            continuing-resources | 264 \\1$c1995-2004                | 008/06    | d
            continuing-resources | 310 \\\\$aMonata                  | 008/18    | m
            continuing-resources | 310 \\\\$a4 numeroj jare          | 008/18    | q
            music                | 041 \\\\$aspa$aepo                | 008/35-37 | spa
            books                | 041 \\\\$aepo$hrus                | 041/ind1  | 1
            books                | 245 10$aLa lumturo                | 245/ind2  | 3
            books                | 245 10$aLa lumturo                | 245/ind1  | 0
            maps                 | 110 2\\$aIGN & 245 00$aMapo      | 245/ind1  | 1
            books                | 776 0\\$iRete:$tLumturo           | 776/ind2  | 8
            """)
    void aCodeOfTheWorksheetFollowsTheText(String id, String line, String slot, String code) {
        Typing.of("marc21", id, "epo", line.split(" & ")).assertFilled(slot, code);
    }

    @Test
    void repairingAFileLeavesADisputedDateAlone() {
        Typing.of("marc21", "books", "epo", "264 \\1$c2020").assertRepairingAFileLeavesThe008();
    }
}
