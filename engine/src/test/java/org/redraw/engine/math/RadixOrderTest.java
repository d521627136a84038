package org.redraw.engine.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RadixOrderTest {
    private static final double[] SPECIAL = {
        0, -0.0, 1, -1, Double.MIN_VALUE, -Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };

    @Property(tries = 60, seed = "1")
    void theOrderIsThatOfAStableSortByComparison(@ForAll long seed, @ForAll @IntRange(max = 6000) int size) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = IntStream.range(0, size)
                .mapToDouble(index -> switch (index % 3) {
                    case 0 -> SPECIAL[random.nextInt(SPECIAL.length)];
                    case 1 -> 1e9 + random.nextInt(100) * Math.ulp(1e9);
                    default -> random.nextGaussian() * Math.pow(10, random.nextInt(-300, 300));
                })
                .toArray();
        int[] expected = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> values[index] + 0.0))
                .mapToInt(index -> index)
                .toArray();
        RadixOrder order = new RadixOrder(size);
        IntStream.range(0, size).forEach(index -> order.set(index, values[index]));

        order.sort();

        assertThat(IntStream.range(0, size).map(order::item).toArray()).isEqualTo(expected);
        assertThat(IntStream.range(0, size)).allMatch(rank -> order.value(rank) == values[expected[rank]]);
    }
}
