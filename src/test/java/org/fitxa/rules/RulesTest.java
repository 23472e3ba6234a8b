package org.fitxa.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fitxa.marc.MarcRecord;
import org.junit.jupiter.api.Test;

class RulesTest {
    private final CaseFile serials = CaseFile.read(Path.of("src/test/resources/rule-cases/euskadi-serials.txt"));
    private final Rules rules = serials.rules();
    private final MarcRecord valid = Objects.requireNonNull(serials.records().get("print"));
    private final MarcRecord faulty = CaseEdits.apply(
            valid,
            List.of("LDR/18 i", "008/07 1996", "017 ## $aD.L. SS 0124-95", "300 1# $av. :$bil. ;$c30 cm.", "-310"));

    @Test
    void findingsPointAtTheirPlacesInRecordOrder() {
        assertThat(rules.check(faulty, Context.NONE))
                .extracting(Finding::place)
                .containsExactly(
                        new Place("LDR", -1, -1, 0, 18, 18),
                        new Place("008", 0, -1, 0, 7, 10),
                        new Place("017", 1, 0, 0, -1, -1),
                        new Place("300", 6, -1, 1, -1, -1),
                        new Place("300", 6, 2, 0, -1, -1),
                        new Place("310", -1, -1, 0, -1, -1));
    }

    @Test
    void repairingAllGoesOnToWhatARepairUncovers() {
        assertThat(rules.repairAll(faulty, Context.NONE)).isEqualTo(valid.without("310"));
    }

    @Test
    void aRepairLeavesAloneARecordThatHasChangedSinceTheCheck() {
        Repair repair =
                Objects.requireNonNull(rules.check(faulty, Context.NONE).get(2).repair());
        MarcRecord changed = faulty.without("008");
        assertThat(repair.apply(changed)).isSameAs(changed);
    }

    @Test
    void helpIsFoundByTag() {
        assertThat(rules.help(serials.module(), "780")).extracting(Help::rule).containsExactly("SER-76X-5");
    }

    @Test
    void threadsShareOneInstance() {
        Rules fresh = new Rules(Compiled.of("euskadi").profile());
        List<String> expected = RuleCase.shown(rules.check(faulty, Context.NONE));
        assertThat(IntStream.range(0, 400).parallel().mapToObj(i -> RuleCase.shown(fresh.check(faulty, Context.NONE))))
                .containsOnly(expected);
    }
}
