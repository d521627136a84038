package org.redraw.engine.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

class PairedDrawsTest {
    /** About one draw in a thousand is rejected. */
    private static final int OFTEN_REJECTED = (1 << 22) + 1;

    private static final double[] VALUES =
            IntStream.rangeClosed(0, OFTEN_REJECTED).asDoubleStream().toArray();

    @Property(tries = 200, seed = "1")
    void drawsWhatTheLibrarysGeneratorDoes(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int size, @ForAll @IntRange(max = 3000) int draws) {
        UniformRandomProvider own = new PairedDraws(seed, 1);
        UniformRandomProvider library = new XoRoShiRo128PlusPlus(seed, 1);
        double[] counts = new double[size + 1];
        double[] expected = new double[size + 1];

        PairedDraws.count(own, 1, size, draws, counts);
        IntStream.range(0, draws).forEach(draw -> expected[1 + library.nextInt(size)]++);
        assertThat(counts).isEqualTo(expected);
        assertThat(PairedDraws.sum(own, 1, OFTEN_REJECTED, draws, VALUES))
                .isEqualTo(IntStream.range(0, draws)
                        .mapToDouble(draw -> 1 + library.nextInt(OFTEN_REJECTED))
                        .sum());
        assertThat(List.of(own.nextInt(), own.nextLong())).isEqualTo(List.of(library.nextInt(), library.nextLong()));
    }
}
