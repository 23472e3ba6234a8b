package org.fitxa.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CyclesTest {
    @Test
    void aRecordIsInACycleExactlyWhenItReachesItself() {
        Random random = new Random(6);
        for (int round = 0; round < 300; round++) {
            int size = 1 + random.nextInt(9);
            boolean[][] reaches = new boolean[size][size];
            List<Cycles.Arrow> arrows = Stream.generate(
                            () -> new Cycles.Arrow(random.nextInt(size), random.nextInt(size)))
                    .limit(random.nextInt(12))
                    .toList();
            arrows.forEach(arrow -> reaches[arrow.from()][arrow.to()] = true);
            for (int via = 0; via < size; via++) {
                for (int pair = 0; pair < size * size; pair++) {
                    reaches[pair / size][pair % size] |= reaches[pair / size][via] && reaches[via][pair % size];
                }
            }
            List<List<Integer>> expected = IntStream.range(0, size)
                    .mapToObj(one -> IntStream.range(0, size)
                            .filter(other -> reaches[one][other] && reaches[other][one])
                            .boxed()
                            .toList())
                    .filter(group -> !group.isEmpty())
                    .distinct()
                    .toList();

            assertThat(Cycles.among(arrows)).as("%s", arrows).isEqualTo(expected);
        }
    }

    @Test
    void aVeryLongChainDoesNotOverflowTheStack() {
        List<Cycles.Arrow> ring = IntStream.range(0, 50_000)
                .mapToObj(i -> new Cycles.Arrow(i, (i + 1) % 50_000))
                .toList();

        assertThat(Cycles.among(ring))
                .singleElement()
                .satisfies(group -> assertThat(group).hasSize(50_000));
    }
}
