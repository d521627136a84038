package org.redraw.engine.replicates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RadixSortTest {
    private static final double[] SPECIAL = {
        0, -0.0, 1, -1, Double.MIN_VALUE, -Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };

    @Property(tries = 30, seed = "1")
    void theOrderIsThatOfAStableSortByComparison(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = IntStream.range(0, 1500)
                .mapToDouble(index -> switch (index % 3) {
                    case 0 -> SPECIAL[random.nextInt(SPECIAL.length)];
                    case 1 -> 1e9 + random.nextInt(100) * Math.ulp(1e9);
                    default -> random.nextGaussian() * Math.pow(10, random.nextInt(-300, 300));
                })
                .toArray();
        int[] expected = IntStream.range(7, 1400)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> values[index] + 0.0))
                .mapToInt(index -> index)
                .toArray();

        assertThat(RadixSort.order(values, 7, 1400)).isEqualTo(expected);
    }
}
