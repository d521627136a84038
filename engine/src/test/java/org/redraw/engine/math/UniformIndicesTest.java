package org.redraw.engine.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.testing.ChiSquare;

class UniformIndicesTest {
    /** 36 indices below 3 come from one word, so the triple at 34 spans two. */
    @ParameterizedTest
    @ValueSource(ints = {0, 20, 33, 34})
    void allTriplesOfNeighbouringIndicesAreEquallyLikely(int first) {
        Map<Integer, Integer> odds =
                IntStream.range(0, 27).boxed().collect(Collectors.toMap(triple -> triple, triple -> 1));
        ChiSquare.assertDrawsFit(odds, 27_000, draw -> {
            int[] indices = new int[40];
            new UniformIndices(3).fill(RandomStream.of(1).generator(draw), 0, indices, 0, indices.length);
            return 9 * indices[first] + 3 * indices[first + 1] + indices[first + 2];
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 1000, 65_537, Integer.MAX_VALUE - 7})
    void theIndicesAreTheDigitsOfAWordThatIsNotRejected(int bound) {
        long word = 0xfedcba9876543211L;
        // 0 is the word that Lemire's method rejects whenever it rejects any.
        Deque<Long> words = new ArrayDeque<>(Integer.bitCount(bound) == 1 ? List.of(word) : List.of(0L, word));
        int[] indices = new int[3];
        new UniformIndices(bound).fill(words::remove, 7, indices, 1, 2);
        int digit = new BigInteger(Long.toUnsignedString(word))
                .multiply(BigInteger.valueOf(bound))
                .shiftRight(64)
                .intValueExact();
        assertThat(indices).containsExactly(0, 7 + digit, 0);
    }
}
