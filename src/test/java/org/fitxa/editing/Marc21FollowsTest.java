package org.fitxa.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.record;

import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Profile;
import org.fitxa.rules.Context;
import org.fitxa.rules.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Marc21FollowsTest {
    private static final Profile MARC21 = Profile.load("marc21");
    private static final Rules RULES = new Rules(MARC21);
    private static final Context NEW = new Context("XX-1", true, null);

    private static MarcRecord typed(CataloguingModule module, String lines) {
        MarcRecord record = module.worksheet().start("XX-1", "epo");
        for (Field field : record(record.leader().value(), lines.split(" & ")).fields()) {
            record = record.without(field.tag()).plus(field);
        }
        return record;
    }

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
        CataloguingModule module = MARC21.module(id).orElseThrow();
        MarcRecord record = typed(module, line);
        assertThat(Slots.read(module, record).get(slot)).isNotEqualTo(code);

        MarcRecord followed = new Follower(RULES, module, NEW)
                .follow(record, Following.NOTHING)
                .record();

        assertThat(Slots.read(module, followed)).containsEntry(slot, code);
    }

    @Test
    void repairingAFileLeavesADisputedDateAlone() {
        MarcRecord record = typed(MARC21.module("books").orElseThrow(), "264 \\1$c2020");

        assertThat(RULES.repairAll(record, Context.NONE).controlField("008")).isEqualTo(record.controlField("008"));
    }
}
