package org.redraw.engine.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DistributionTest {
    @Property(tries = 200, seed = "1")
    void ordersTiesOutliersAndExtremesAsComparingDoes(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int size, @ForAll @IntRange(max = 5) int shape) {
        Random random = new Random(seed);
        double[] values = DoubleStream.generate(() -> switch (shape) {
                    case 0 -> random.nextGaussian();
                    case 1 -> random.nextInt(7) / 3.0;
                    case 2 -> Math.exp(40 * random.nextGaussian());
                    case 3 -> random.nextInt(100) * Double.MIN_VALUE;
                    case 4 -> (2 * random.nextDouble() - 1) * Double.MAX_VALUE;
                    default -> 1.0 / random.nextInt(50);
                })
                .limit(size)
                .toArray();
        Distribution distribution = new Distribution(values);
        assertThat(IntStream.range(0, size).mapToDouble(distribution::at).toArray())
                .isEqualTo(Arrays.stream(values).sorted().toArray());
    }
}
