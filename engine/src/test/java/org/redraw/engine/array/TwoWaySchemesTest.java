package org.redraw.engine.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Tables.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.redraw.engine.choice.TwoWayScheme;
import org.redraw.engine.math.RandomStream;

/** The two-way samplers, by complete enumeration, against sections 4 and 5 of McCullagh (2000). */
class TwoWaySchemesTest {
    private static final double EXACT = 1e-7;
    private static final double NO = Double.NaN;
    /** Both effects exceed the noise. */
    private static final Grid STRONG = new Grid(values(1, 6, 14), values(9, 17, 20));
    /** Only the rows' effects do. */
    private static final Grid WEAK = new Grid(values(1, 4), values(12, 10));

    private static final Grid SPARSE =
            new Grid(values(3, NO, 5, 1), values(NO, 9, 14, NO), values(2, 4, NO, NO), values(NO, 11, 8, 7));

    /** The analysis of variance of a complete array. */
    private record Anova(double m, double n, double rows, double columns, double residual) {
        static Anova of(Grid grid) {
            double rows = grid.rowSquares();
            double columns = grid.transposed().rowSquares();
            return new Anova(
                    grid.rows().length, grid.rows()[0].length, rows, columns, grid.totalSquares() - rows - columns);
        }

        double share() {
            return residual / (rows + columns + residual);
        }

        double error() {
            return residual / ((m - 1) * (n - 1));
        }

        double unbiased() {
            return (rows / (m - 1) + columns / (n - 1) - error()) / (m * n);
        }

        double variance(TwoWayScheme scheme) {
            return switch (scheme) {
                case I -> (rows + columns + residual) / (m * n) / (m * n);
                case II, HYBRID -> (rows / m + columns / n + residual / (m * n)) / (m * n);
                case MIXTURE -> share() * variance(TwoWayScheme.I) + (1 - share()) * variance(TwoWayScheme.II);
                case SHRUNK, AUTOMATIC ->
                    (Math.max(0, rows / (m - 1) - error()) + Math.max(0, columns / (n - 1) - error()) + error())
                            / (m * n);
            };
        }
    }

    private static Observations unlabelled(Grid grid) {
        return grid.crossed((row, column) -> 0);
    }

    private static CrossedFit fit(Observations data) {
        return new TwoWaySample(data, new Cells(data), Optional.empty(), true).fitted();
    }

    @ParameterizedTest
    @EnumSource(names = "AUTOMATIC", mode = EnumSource.Mode.EXCLUDE)
    void eachSamplerGivesTheMeanItsTabledVarianceAndMeetsTheIdentityOfSectionFive(TwoWayScheme scheme) {
        for (Grid grid : List.of(STRONG, WEAK)) {
            Anova anova = Anova.of(grid);
            TwoWayDesign design = new TwoWayDesign(unlabelled(grid), scheme, ColumnStatistic.MEAN);
            TwoWaySample sample = design.sample();
            double mean = grid.mean();
            double[] moments = EveryDraw.expect(
                    random -> {
                        sample.draw(random);
                        CrossedFit fit = sample.fitted();
                        double distance = fit.mean() - mean;
                        return values(distance, distance * distance, fit.unbiased(fit.loadingsOfMean()));
                    },
                    0,
                    anova.share(),
                    1);
            assertThat(moments)
                    .containsExactly(values(0, anova.variance(scheme), anova.variance(scheme)), within(EXACT));
            assertThat(Comparisons.varianceInUse(design)).isCloseTo(anova.variance(scheme), within(EXACT));
        }
    }

    @Property(tries = 50, seed = "1")
    void theUnbiasedAndConventionalEstimatesAreThoseOfTheTable(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int m, @ForAll @IntRange(min = 2, max = 6) int n) {
        Grid grid = Grid.gaussian(seed, m, n);
        SchemeComparison comparison =
                new TwoWayDesign(unlabelled(grid), TwoWayScheme.II, ColumnStatistic.MEAN).comparison();
        assertThat(comparison.unbiased()).isCloseTo(Anova.of(grid).unbiased(), within(1e-12));
        assertThat(comparison.conventional()).isCloseTo(Anova.of(grid).variance(TwoWayScheme.SHRUNK), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(names = "AUTOMATIC", mode = EnumSource.Mode.EXCLUDE)
    void eachSamplerCentresAContrastOnZeroWithItsClosedFormVariance(TwoWayScheme scheme) {
        ArrayDesign design =
                new TwoWayDesign(WEAK.crossed((row, column) -> row * column), scheme, Comparisons.CONTRAST);
        double[] moments = Comparisons.moments(
                design, Comparisons.CONTRAST, 0, 0, Anova.of(WEAK).share(), 1);
        assertThat(moments[0]).isCloseTo(0, within(EXACT));
        assertThat(moments[1]).isCloseTo(Comparisons.varianceInUse(design), within(EXACT));
    }

    @ParameterizedTest
    @EnumSource(names = "AUTOMATIC", mode = EnumSource.Mode.EXCLUDE)
    void aComponentsReplicatesAverageToTheCentreThatItsIntervalUses(TwoWayScheme scheme) {
        for (Component component : List.of(Component.ROW, Component.COLUMN, Component.RESIDUAL)) {
            ArrayDesign design = new TwoWayDesign(unlabelled(WEAK), scheme, component);
            assertThat(
                            Comparisons.moments(
                                    design, component, 0, 0, Anova.of(WEAK).share(), 1)[0])
                    .isCloseTo(design.centre(Double.NaN).orElseThrow(), within(EXACT));
        }
    }

    @Test
    void theFirstOrderVarianceOfASparseArrayIsExactForTheWeightedSumOfDeviations() {
        Observations data = withRepeats(unlabelled(SPARSE));
        TwoWayDesign design = new TwoWayDesign(data, TwoWayScheme.II, ColumnStatistic.MEAN);
        ArraySample sample = design.sample();
        double mean = Arrays.stream(data.values()).average().orElseThrow();
        double[] square = EveryDraw.expect(random -> {
            sample.draw(random);
            double[] weights = sample.weights();
            double sum = 0;
            for (int at = 0; at < weights.length; at++) {
                sum += weights[at] * (data.values()[at] - mean) / weights.length;
            }
            return values(sum * sum);
        });
        assertThat(Comparisons.varianceInUse(design)).isCloseTo(square[0], within(EXACT));
    }

    /** Repeats three values' cells, with other values. */
    private static Observations withRepeats(Observations data) {
        Observations more = data.select(IntStream.concat(IntStream.range(0, data.size()), IntStream.of(0, 0, 4))
                .toArray());
        for (int at = data.size(); at < more.size(); at++) {
            more.values()[at] += at % 5 + 1;
        }
        return Observations.arrange(more.values(), more.rows(), more.columns(), more.treated(), more.names());
    }

    /** A quadratic form's expectation is its sum over data that are 1 on one level of a random factor, else 0. */
    @Test
    void theComponentsOfAnArrayWithEmptyAndRepeatedCellsAreUnbiased() {
        Observations layout = withRepeats(unlabelled(SPARSE));
        IntUnaryOperator cell = at -> 4 * layout.rows()[at] + layout.columns()[at];
        assertUnbiased(layout, at -> layout.rows()[at], values(1, 0, 0));
        assertUnbiased(layout, at -> layout.columns()[at], values(0, 1, 0));
        assertUnbiased(layout, cell, values(0, 0, 1));
        assertUnbiased(layout, at -> at, values(0, 0, 1));
    }

    private static void assertUnbiased(Observations layout, IntUnaryOperator factor, double[] truth) {
        Components expected = new Components(0, 0, 0);
        double error = 0;
        for (int level :
                IntStream.range(0, layout.size()).map(factor).distinct().toArray()) {
            double[] indicator = IntStream.range(0, layout.size())
                    .mapToDouble(at -> factor.applyAsInt(at) == level ? 1 : 0)
                    .toArray();
            CrossedFit fit =
                    fit(new Observations(indicator, layout.rows(), layout.columns(), layout.treated(), layout.names()));
            expected = expected.plus(fit.variances());
            error += fit.unbiased(fit.loadingsOfMean()) - fit.mean() * fit.mean();
        }
        assertThat(values(expected.rows(), expected.columns(), expected.residual()))
                .containsExactly(truth, within(EXACT));
        assertThat(error).isCloseTo(0, within(EXACT));
    }

    @Property(tries = 100, seed = "1")
    void weightsGiveWhatTheWrittenOutResampleGives(@ForAll long seed) {
        Observations data = withRepeats(SPARSE.crossed((row, column) -> (row + column) % 2));
        TwoWaySample weighted = new TwoWayDesign(data, TwoWayScheme.II, Comparisons.CONTRAST).sample();
        weighted.draw(RandomStream.of(seed).generator(0));
        Observations copy = writtenOut(data, weighted.fitted());
        if (copy.size() == 0) {
            assertThat(weighted.mean().value()).isNaN();
            return;
        }
        TwoWaySample plain = new TwoWaySample(copy, new Cells(copy), Optional.empty(), true);
        for (ArrayEstimand target :
                List.of(ColumnStatistic.MEAN, Comparisons.CONTRAST, Component.ROW, Component.RESIDUAL)) {
            Reading actual = target.bind(weighted, true).get();
            Reading expected = target.bind(plain, true).get();
            assertThat(values(actual.value(), actual.variance()))
                    .containsExactly(values(expected.value(), expected.variance()), within(EXACT));
        }
    }

    private static Observations writtenOut(Observations data, CrossedFit fit) {
        List<int[]> copies = new ArrayList<>();
        for (int at = 0; at < data.size(); at++) {
            int row = data.rows()[at];
            int column = data.columns()[at];
            for (int rowCopy = 0; rowCopy < fit.rows.copies[row]; rowCopy++) {
                for (int columnCopy = 0; columnCopy < fit.columns.copies[column]; columnCopy++) {
                    copies.add(new int[] {at, 10 * row + rowCopy, 10 * column + columnCopy});
                }
            }
        }
        IntFunction<int[]> field =
                index -> copies.stream().mapToInt(copy -> copy[index]).toArray();
        Observations values = data.select(field.apply(0));
        return Observations.arrange(values.values(), field.apply(1), field.apply(2), values.treated(), values.names());
    }

    /**
     * Normal arrays of 30 x 30 with unit noise. The expected figures come from another program's 4,000 arrays, so the
     * allowance is for the Monte Carlo error of both simulations. The tests above tie each sampler to its closed form.
     */
    @ParameterizedTest
    @CsvSource({
        "0,    1.00, 0.954, 2.87, 1.000, 1.21, 0.970",
        "0.18, 0.36, 0.771, 1.61, 0.990, 1.00, 0.950",
        "1,    0.05, 0.319, 1.00, 0.947, 1.00, 0.947"
    })
    void aSimulationReproducesTheCoverageTable(
            double sd, double ratioOne, double coverOne, double ratioTwo, double coverTwo, double ratio, double cover) {
        int arrays = 4000;
        Observations layout = unlabelled(Grid.gaussian(1, 30, 30));
        Cells cells = new Cells(layout);
        Random random = new Random(1);
        double truth = (60 * sd * sd + 1) / 900;
        double[] ratios = new double[4];
        double[] covered = new double[4];
        for (int array = 0; array < arrays; array++) {
            double[] effects = DoubleStream.generate(() -> sd * random.nextGaussian())
                    .limit(60)
                    .toArray();
            Arrays.setAll(layout.values(), at -> effects[at / 30] + effects[30 + at % 30] + random.nextGaussian());
            TwoWaySample sample = new TwoWaySample(layout, cells, Optional.empty(), true);
            SchemeComparison comparison = new TwoWayVariances(layout, cells, sample).ofMean(TwoWayScheme.SHRUNK);
            IntToDoubleFunction ofScheme =
                    index -> comparison.schemes().get(index).variance();
            double[] variances = values(
                    ofScheme.applyAsDouble(0),
                    ofScheme.applyAsDouble(1),
                    comparison.conventional(),
                    ofScheme.applyAsDouble(4));
            for (int index = 0; index < variances.length; index++) {
                ratios[index] += variances[index] / truth / arrays;
                covered[index] +=
                        Math.abs(sample.mean().value()) <= 1.96 * Math.sqrt(variances[index]) ? 1.0 / arrays : 0;
            }
        }
        assertThat(ratios).containsExactly(values(ratioOne, ratioTwo, ratio, ratio), within(0.03));
        double[] expected = values(coverOne, coverTwo, cover, cover);
        for (int index = 0; index < expected.length; index++) {
            double error = Math.sqrt(2 * expected[index] * (1 - expected[index]) / arrays);
            assertThat(covered[index]).isCloseTo(expected[index], within(3 * error + 0.002));
        }
    }
}
