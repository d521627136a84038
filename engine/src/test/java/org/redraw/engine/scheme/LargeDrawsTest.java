package org.redraw.engine.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.engine.testing.ChiSquare.assertDrawsFit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.sample.Units;

/** The ways of drawing that only large samples take, against their exact distributions. */
class LargeDrawsTest {
    private static final RandomStream STREAM = RandomStream.of(13);
    private static final int ROWS = 2500;

    /** Rows of the first block, of the remainder, and across the borders of blocks. */
    @ParameterizedTest
    @CsvSource({
        "0, 1024, 2500",
        "2048, 2500, 2500",
        "1000, 2100, 2500",
        "1023, 1025, 2500",
        "0, 1024, 400",
        "2048, 2304, 2500",
        "2300, 2440, 2500",
        "2499, 2500, 2500"
    })
    void theDrawsThatFallInARangeAreBinomial(int from, int to, int draws) {
        BinomialDistribution exact = new BinomialDistribution(draws, (double) (to - from) / ROWS);
        int lowest = exact.inverseCumulativeProbability(0.005);
        int highest = exact.inverseCumulativeProbability(0.995);
        Map<Integer, Double> odds = new HashMap<>();
        IntStream.rangeClosed(0, draws)
                .forEach(count ->
                        odds.merge(Math.max(lowest, Math.min(highest, count)), exact.probability(count), Double::sum));
        double[] inside = IntStream.range(0, ROWS)
                .mapToDouble(row -> row >= from && row < to ? 1 : 0)
                .toArray();
        DrawnSums count = new WithReplacement(Units.ofRows(0, ROWS), new int[] {draws})
                .sums(inside)
                .get(0);
        assertDrawsFit(
                odds,
                30_000,
                replicate -> Math.max(lowest, Math.min(highest, (int) count.sum(STREAM.generator(replicate)))));
    }

    @Test
    void listingCountingAndAddingDrawTheSameRows() {
        Units units = Units.ofRows(0, 7, ROWS, 2 * ROWS);
        WithReplacement scheme = new WithReplacement(units);
        double[] values = new Random(1).ints(2 * ROWS, 0, 1000).asDoubleStream().toArray();
        for (int replicate = 0; replicate < 100; replicate++) {
            double[] listed = new double[2 * ROWS];
            double[] counted = new double[2 * ROWS];
            scheme.map(replicate, STREAM.generator(replicate), row -> listed[row]++);
            scheme.count(STREAM.generator(replicate), counted);
            UniformRandomProvider random = STREAM.generator(replicate);
            assertThat(listed).isEqualTo(counted);
            assertThat(Arrays.stream(counted, 7, ROWS).sum()).isEqualTo(ROWS - 7);
            assertThat(scheme.sums(values).stream()
                            .mapToDouble(cell -> cell.sum(random))
                            .sum())
                    .isEqualTo(IntStream.range(0, values.length)
                            .mapToDouble(row -> counted[row] * values[row])
                            .sum());
        }
    }

    @Test
    void everyRowIsListedEquallyOftenAndInNoOrder() {
        WithReplacement scheme = new WithReplacement(Units.ofRows(0, ROWS));
        List<Integer> drawn = new ArrayList<>();
        IntStream.range(0, 100).forEach(replicate -> scheme.map(replicate, STREAM.generator(replicate), drawn::add));
        Map<Integer, Integer> even = IntStream.range(0, ROWS).boxed().collect(Collectors.toMap(row -> row, row -> 1));
        assertDrawsFit(even, drawn.size(), drawn::get);
        assertDrawsFit(even, drawn.size() / 2, pair -> drawn.get(2 * pair) / 50 * 50 + drawn.get(2 * pair + 1) / 50);
    }

    @ParameterizedTest
    @CsvSource({"7, 3", "8, 4", "6, 5", "64, 1", "70, 2", "130, 1"})
    void bitsAreEverySubsetEquallyOften(int size, int chosen) {
        Map<BitSet, Integer> subsets = new HashMap<>();
        for (int index = 0; index < Subsets.count(size, chosen); index++) {
            BitSet subset = new BitSet();
            Subsets.list(size, chosen, index, subset::set);
            subsets.put(subset, 1);
        }
        long[] bits = new long[BitSubsets.words(size)];
        assertDrawsFit(subsets, 40_000, replicate -> {
            BitSubsets.draw(size, chosen, STREAM.generator(replicate), bits);
            return BitSet.valueOf(bits);
        });
    }
}
