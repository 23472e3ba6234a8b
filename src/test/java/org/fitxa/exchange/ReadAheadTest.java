package org.fitxa.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
    @Test
    void givesEveryItemInOrder() {
        try (ReadAhead<Integer> ahead = new ReadAhead<>(List.of(1, 2, 3).iterator())) {
            assertThat(Stream.generate(ahead::next).limit(5)).containsExactly(1, 2, 3, null, null);
        }
    }

    @Test
    void aFaultComesAfterWhatWasReadBeforeIt() {
        try (ReadAhead<Integer> ahead =
                new ReadAhead<>(Stream.of("1", "two").map(Integer::valueOf).iterator())) {
            assertThat(ahead.next()).isOne();
            assertThatThrownBy(ahead::next).isInstanceOf(NumberFormatException.class);
        }
    }
}
