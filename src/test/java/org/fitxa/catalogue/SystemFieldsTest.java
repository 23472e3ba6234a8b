package org.fitxa.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import org.fitxa.formats.Mrk;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.MarcRecord;
import org.junit.jupiter.api.Test;

class SystemFieldsTest {
    private static MarcRecord record(String stamp, String number, String title) {
        return Mrk.parse("""
                =LDR  00000ngm\\a2200000\\c\\4500
                =005  %s
                =035  \\\\$a%s
                =245  00$a%s
                """.formatted(stamp, number, title));
    }

    private final MarcRecord stored = record("20240101120000.0", "(OCoLC)1", "Lehena");
    private final MarcRecord saved = record("20250202120000.0", "(OCoLC)2", "Bigarrena");

    @Test
    void theNewStampIsNoChangeOfTheCataloguers() {
        assertThat(SystemFields.caughtUp(stored, saved)).isEqualTo(record("20250202120000.0", "(OCoLC)1", "Lehena"));
    }

    @Test
    void recordsHaveTheSameContentWhateverTheirStamps() {
        MarcRecord restamped =
                stored.with(new ControlField("005", "20250202120000.0")).plus(new ControlField("001", "7"));

        assertThat(SystemFields.sameContent(stored, restamped)).isTrue();
        assertThat(SystemFields.sameContent(stored, saved)).isFalse();
    }
}
