package org.fitxa.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TermBufferTest {
    @Test
    void splitsAnyTextAsAQueryIsSplit() {
        Random random = new Random(8);
        TermBuffer terms = new TermBuffer();
        for (int round = 0; round < 3_000; round++) {
            StringBuilder text = new StringBuilder();
            for (int left = random.nextInt(12); left > 0; left--) {
                switch (random.nextInt(40)) {
                    case 0 ->
                        text.append(List.of("ñ", "É", "ß", "北", "𝄞", "\u0301").get(random.nextInt(6)));
                    case 1 -> text.append("A".repeat(random.nextInt(95, 105)));
                    default -> text.append((char) random.nextInt(128));
                }
            }
            int first = terms.count();
            terms.split(text.toString());

            assertThat(IntStream.range(first, terms.count())
                            .mapToObj(terms::text)
                            .toList())
                    .isEqualTo(Words.of(text.toString()));
        }
    }
}
