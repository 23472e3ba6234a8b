package org.fitxa.holdings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.HOLDINGS;
import static org.fitxa.testing.Records.record;

import java.util.ArrayList;
import java.util.List;
import org.fitxa.formats.Entry;
import org.fitxa.marc.Kind;
import org.fitxa.text.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileOrderTest {
    /** A capital is a title with that number, h a holding without 004, n one with, and x a broken record. */
    @ParameterizedTest
    @CsvSource({"AhhBh,(S)A (S)A (S)B", "AhBCh,(S)A (S)C", "ABhh,- -", "hAh,- (S)A", "Anh,9 (S)A", "Ahxh,(S)A -"})
    void aHoldingTakesTheTitleBeforeItOnlyWhereOrderMeansSomething(String file, String titles) {
        List<String> found = new ArrayList<>();
        new FileOrder(file.chars().mapToObj(FileOrderTest::entry).iterator()).forEachRemaining(entry -> {
            if (entry instanceof Entry.Read read && read.record().kind() == Kind.HOLDINGS) {
                found.add(read.record().control("004").orElse("-"));
            }
        });
        assertThat(String.join(" ", found)).isEqualTo(titles);
    }

    private static Entry entry(int letter) {
        Text place = language -> "";
        return switch (letter) {
            case 'x' -> new Entry.Rejected(1, place, place, new byte[0]);
            case 'h' -> new Entry.Read(1, place, record(HOLDINGS, "852 \\\\$aG0251"), List.of());
            case 'n' -> new Entry.Read(1, place, record(HOLDINGS, "004 9", "852 \\\\$aG0251"), List.of());
            default -> new Entry.Read(1, place, record(BOOK, "001 " + (char) letter, "003 S"), List.of());
        };
    }
}
