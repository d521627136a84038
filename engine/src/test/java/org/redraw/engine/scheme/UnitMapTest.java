package org.redraw.engine.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.ChiSquare.assertDrawsFit;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Tables.example;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.sample.Units;

/** Each map's draws against its exact distribution, which is listed from the scheme's definition. */
class UnitMapTest {
    private static final int DRAWS = 30_000;
    private static final RandomStream STREAM = RandomStream.of(7);

    private static List<Integer> draw(UnitMap map, int replicate, UniformRandomProvider random) {
        List<Integer> drawn = new ArrayList<>();
        map.map(replicate, random, drawn::add);
        return drawn;
    }

    private static void assertFits(UnitMap map, int units, int length, ToDoubleFunction<List<Integer>> odds) {
        assertDrawsFit(
                sequences(units, length, odds), DRAWS, replicate -> draw(map, replicate, STREAM.generator(replicate)));
    }

    private static Map<List<Integer>, Double> sequences(int units, int length, ToDoubleFunction<List<Integer>> odds) {
        return IntStream.range(0, (int) Math.pow(units, length))
                .mapToObj(code -> IntStream.range(0, length)
                        .mapToObj(place -> code / (int) Math.pow(units, place) % units)
                        .toList())
                .filter(sequence -> odds.applyAsDouble(sequence) > 0)
                .collect(Collectors.toMap(sequence -> sequence, odds::applyAsDouble));
    }

    @Test
    void theOrdinaryBootstrapDrawsEveryMapEquallyOften() {
        assertFits(new WithReplacement(Units.ofRows(0, 4)), 4, 4, rows -> 1);
    }

    @Test
    void strataDrawOnlyTheirOwnRows() {
        assertFits(
                new WithReplacement(Units.ofRows(0, 2, 5)),
                5,
                5,
                rows -> IntStream.range(0, 5).allMatch(place -> place < 2 == rows.get(place) < 2) ? 1 : 0);
    }

    @Test
    void strataOf2And2And46RowsKeepThoseSizesInEveryResample() {
        Units units = Units.ofRows(0, 2, 4, 50);
        for (UnitMap map : List.of(
                new WithReplacement(units), new Balanced(units, 200, STREAM), WrappingBlocks.stationary(units, 3))) {
            for (int replicate = 0; replicate < 200; replicate++) {
                int[] sizes = new int[3];
                map.map(replicate, STREAM.generator(replicate), row -> sizes[Math.min(2, row / 2)]++);
                assertThat(sizes).containsExactly(2, 2, 46);
            }
        }
    }

    @Test
    void smallerResamplesDrawEveryMapOrEverySubsetEquallyOften() {
        Units units = Units.ofRows(0, 6);
        assertFits(new WithReplacement(units, new int[] {2}), 6, 2, rows -> 1);
        assertFits(
                new WithoutReplacement(units, new int[] {3}),
                6,
                3,
                rows -> rows.get(0) < rows.get(1) && rows.get(1) < rows.get(2) ? 1 : 0);
    }

    @Test
    void theBalancedBootstrapDrawsEveryShuffleOfItsCopiesEquallyOften() {
        Map<List<Integer>, Double> shuffles = sequences(
                3, 6, rows -> IntStream.range(0, 3).allMatch(row -> Collections.frequency(rows, row) == 2) ? 1 : 0);
        assertDrawsFit(shuffles, DRAWS, seed -> {
            Balanced map = new Balanced(Units.ofRows(0, 3), 2, RandomStream.of(seed));
            return Stream.of(0, 1)
                    .flatMap(replicate -> draw(map, replicate, STREAM.generator(0)).stream())
                    .toList();
        });
    }

    @Test
    void aLongBalancedRunUsesEveryRowEquallyAndItsResamplesAreNearlyOrdinary() {
        int replicates = 200_000;
        Balanced map = new Balanced(Units.ofRows(0, 3), replicates, STREAM);
        int[] uses = new int[3];
        assertDrawsFit(sequences(3, 3, rows -> 1), replicates, replicate -> {
            List<Integer> rows = draw(map, replicate, STREAM.generator(0));
            rows.forEach(row -> uses[row]++);
            return rows;
        });
        assertThat(uses).containsOnly(replicates);
    }

    @Test
    void movingBlocksStartAnywhereThatTheyFit() {
        assertFits(
                new MovingBlocks(Units.ofRows(0, 5), 2),
                5,
                5,
                rows -> rows.get(1) == rows.get(0) + 1 && rows.get(3) == rows.get(2) + 1 && rows.get(4) < 4 ? 1 : 0);
    }

    @Test
    void circularBlocksStartAnywhereAndWrap() {
        assertFits(
                WrappingBlocks.circular(Units.ofRows(0, 5), 2),
                5,
                5,
                rows -> rows.get(1) == (rows.get(0) + 1) % 5 && rows.get(3) == (rows.get(2) + 1) % 5 ? 1 : 0);
    }

    @Test
    void stationaryBlocksAreAMarkovChain() {
        assertFits(
                WrappingBlocks.stationary(Units.ofRows(0, 4), 3),
                4,
                4,
                rows -> IntStream.range(1, 4)
                        .mapToDouble(place ->
                                1.0 / 12 + (rows.get(place) == (rows.get(place - 1) + 1) % 4 ? 2.0 / 3 : 0))
                        .reduce(1, (product, step) -> product * step));
    }

    @Test
    void listedSubsetsAreAllDifferent() {
        Set<List<Integer>> subsets = new HashSet<>();
        for (int index = 0; index < Subsets.count(12, 6); index++) {
            List<Integer> subset = new ArrayList<>();
            Subsets.list(12, 6, index, subset::add);
            assertThat(subset).hasSize(6).isSorted().doesNotHaveDuplicates().allMatch(member -> member < 12);
            subsets.add(subset);
        }
        assertThat(subsets).hasSize(924);
    }

    @Test
    void randomGroupsAreEverySplitEquallyOften() {
        Map<List<Integer>, Double> splits = sequences(2, 5, groups -> Collections.frequency(groups, 0) == 3 ? 1 : 0);
        assertDrawsFit(splits, 5000, index -> {
            Units groups = Units.ofRows(0, 5).grouped(2, STREAM.generator(index));
            return IntStream.range(0, 5).mapToObj(groups::unitOf).toList();
        });
    }

    // R: np::b.star(Nile), np::b.star(diff(Nile)) and np::b.star(cars$dist)
    @Test
    void theAutomaticBlockLengthAgreesWithR() {
        double[] flow = numbersIn(example("nile"), "flow");
        double[] steps = IntStream.range(1, flow.length)
                .mapToDouble(year -> flow[year] - flow[year - 1])
                .toArray();
        assertThat(BlockLength.optimal(flow, true)).isCloseTo(12.3334942582826, within(1e-10));
        assertThat(BlockLength.optimal(flow, false)).isCloseTo(14.1183265379059, within(1e-10));
        assertThat(BlockLength.optimal(steps, true)).isCloseTo(16.3925385515374, within(1e-10));
        assertThat(BlockLength.optimal(numbersIn(example("cars"), "dist"), false))
                .isCloseTo(8.5857539323915, within(1e-10));
    }
}
