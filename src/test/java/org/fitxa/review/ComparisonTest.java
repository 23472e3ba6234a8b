package org.fitxa.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.EUSKADI;
import static org.fitxa.testing.Records.record;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static MarcRecord anyRecord(Random random) {
        List<String> tags = List.of("100", "245", "500", "650");
        return record(
                BOOK,
                Stream.generate(() -> tags.get(random.nextInt(4)) + " 00$aword" + random.nextInt(3) + " of "
                                + random.nextInt(2))
                        .limit(1 + random.nextInt(9))
                        .toArray(String[]::new));
    }

    private static Stream<Field> fields(Comparison comparison, Function<Comparison.Line, Comparison.Placed> side) {
        return comparison.lines().stream()
                .map(side)
                .filter(Objects::nonNull)
                .skip(1)
                .map(Comparison.Placed::field);
    }

    @Test
    void eachSideOfAComparisonIsItsRecordAndAMergeInventsNothing() {
        Random random = new Random(7);
        for (int i = 0; i < 300; i++) {
            MarcRecord one = anyRecord(random);
            MarcRecord other = anyRecord(random);
            Comparison comparison = Comparison.of(one, other);
            assertThat(fields(comparison, Comparison.Line::before)).containsExactlyElementsOf(one.fields());
            assertThat(fields(comparison, Comparison.Line::after)).containsExactlyElementsOf(other.fields());

            MergeSheet sheet = MergeSheet.of(one, other, EUSKADI.moduleFor(one));
            assertThat(sheet.merged(one, sheet.winners(), other, Set.of())).isEqualTo(one);
            assertThat(sheet.merged(one, sheet.winners(), other, sheet.losers()).fields())
                    .containsSubsequence(one.fields())
                    .allMatch(field ->
                            one.fields().contains(field) || other.fields().contains(field));
        }
    }

    @Test
    void aCommentFollowsItsFieldThroughEditsAndMoves() {
        Comparison comparison = Comparison.of(
                record(
                        BOOK,
                        "245 00$aT",
                        "500 \\\\$aFirst note",
                        "500 \\\\$aSecond remark",
                        "650 \\4$aBees",
                        "700 1\\$aOlano"),
                record(BOOK, "020 \\\\$a1", "700 1\\$aOlano", "245 00$aT", "500 \\\\$aSecond remark, mended"));
        assertThat(IntStream.range(-1, 5)
                        .mapToObj(index -> comparison.follow(index).orElse(FieldComment.GONE)))
                .containsExactly(Comparison.LEADER, 2, FieldComment.GONE, 3, FieldComment.GONE, 1);
    }
}
