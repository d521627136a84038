package org.redraw.engine.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.settings;
import static org.redraw.engine.testing.Tables.values;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.redraw.engine.choice.OneWayScheme;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Notes;
import org.redraw.engine.scheme.SchemeMix;
import org.redraw.engine.statistic.Values;

/** The one-way samplers, by complete enumeration, against Table 1 and section 5 of McCullagh (2000). */
class OneWaySchemesTest {
    private static final double EXACT = 1e-9;
    private static final Grid UNEQUAL = new Grid(values(3, 8), values(1, 5, 12));
    private static final List<Grid> GRIDS =
            List.of(new Grid(values(1, 4, 9), values(7, 15, 8)), new Grid(values(2, 3), values(11, 5), values(20, 29)));

    private static ArrayDesign design(Grid grid, SchemeMix schemes, ArrayEstimand target) {
        return OneWayDesign.of(grid.blocks(1), schemes, target, new Notes());
    }

    private static double tabledForMean(Grid grid, OneWayScheme scheme) {
        double b = grid.rows().length;
        double n = grid.rows()[0].length;
        double between = grid.rowSquares();
        double within = grid.totalSquares() - between;
        double cell =
                switch (scheme) {
                    case GROUP -> 0;
                    case I, II -> n * between;
                    case III -> within;
                    case IV -> (2 - 1 / b) * within + n * between;
                    case V -> within + n * between;
                    case VI -> within + between;
                    case COMPOSITE -> Double.NaN;
                };
        return cell / (n * n * b * b);
    }

    /** With one treated position in each block. */
    private static double tabledForContrast(Grid grid, OneWayScheme scheme) {
        double b = grid.rows().length;
        double n = grid.rows()[0].length;
        double s2 = (grid.totalSquares() - grid.rowSquares()) / (b * (n - 1));
        double cell =
                switch (scheme) {
                    case GROUP, II -> s2;
                    case I -> (2 - 1 / b) * s2;
                    case III, V -> s2 * (n - 1) / n;
                    case IV -> (2 - 1 / b) * s2 * (n - 1) / n;
                    case VI -> grid.totalSquares() / (n * b);
                    case COMPOSITE -> Double.NaN;
                };
        return cell * n / (b * (n - 1));
    }

    @ParameterizedTest
    @EnumSource(names = "COMPOSITE", mode = EnumSource.Mode.EXCLUDE)
    void eachSamplerGivesTheMeanItsTabledVariance(OneWayScheme scheme) {
        for (Grid grid : GRIDS) {
            ArrayDesign design = design(grid, SchemeMix.of(scheme), ColumnStatistic.MEAN);
            double[] moments = Comparisons.moments(design, ColumnStatistic.MEAN, grid.mean());
            assertThat(moments[0]).isCloseTo(0, within(EXACT));
            assertThat(moments[1]).isCloseTo(tabledForMean(grid, scheme), within(EXACT));
            assertThat(Comparisons.varianceInUse(design)).isCloseTo(moments[1], within(EXACT));
        }
    }

    @ParameterizedTest
    @EnumSource(names = "COMPOSITE", mode = EnumSource.Mode.EXCLUDE)
    void eachSamplerCentresTheContrastOnZeroWithItsTabledVariance(OneWayScheme scheme) {
        for (Grid grid : GRIDS) {
            ArrayDesign design = design(grid, SchemeMix.of(scheme), Comparisons.CONTRAST);
            double[] moments = Comparisons.moments(design, Comparisons.CONTRAST, 0);
            assertThat(moments[0]).isCloseTo(0, within(EXACT));
            assertThat(moments[1]).isCloseTo(tabledForContrast(grid, scheme), within(EXACT));
            assertThat(Comparisons.varianceInUse(design)).isCloseTo(moments[1], within(EXACT));
        }
    }

    @Test
    void theUnbiasedRowsOfTheTableAreMet() {
        Grid grid = GRIDS.get(1);
        SchemeMix two = SchemeMix.of(OneWayScheme.II);
        assertThat(design(grid, two, ColumnStatistic.MEAN).comparison().unbiased())
                .isCloseTo(grid.rowSquares() / (2 * 3 * 2), within(EXACT));
        assertThat(design(grid, two, Comparisons.CONTRAST).comparison().unbiased())
                .isCloseTo((0.5 + 18 + 40.5) / 3 * 2 / 3, within(EXACT));
    }

    @Test
    void aCompositeHasTheAverageVarianceOfItsSchemes() {
        Grid grid = GRIDS.get(1);
        SchemeMix mix =
                SchemeMix.of(settings(new OneWayBootstrap(), "scheme=composite probabilities=V=0.5,group=0.2,i=0.3"));
        ArrayDesign design = design(grid, mix, ColumnStatistic.MEAN);
        double expected = 0.3 * tabledForMean(grid, OneWayScheme.I) + 0.5 * tabledForMean(grid, OneWayScheme.V);
        assertThat(Comparisons.moments(design, ColumnStatistic.MEAN, grid.mean(), 0, 0.2, 0.5, 1)[1])
                .isCloseTo(expected, within(EXACT));
        assertThat(Comparisons.varianceInUse(design)).isCloseTo(expected, within(EXACT));
    }

    @ParameterizedTest
    @EnumSource(names = {"II", "V", "VI"})
    void theMeanSquareBetweenResampledBlocksIsUnbiasedWhereBlocksStayIndependent(OneWayScheme scheme) {
        for (Grid grid : GRIDS) {
            double[] moments = Comparisons.moments(
                    design(grid, SchemeMix.of(scheme), ColumnStatistic.MEAN), ColumnStatistic.MEAN, grid.mean());
            assertThat(moments[2]).isCloseTo(moments[1], within(EXACT));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GROUP", "III", "IV"})
    void thatIdentityFailsWhereTheyDoNot(OneWayScheme scheme) {
        Grid grid = GRIDS.get(1);
        double[] moments = Comparisons.moments(
                design(grid, SchemeMix.of(scheme), ColumnStatistic.MEAN), ColumnStatistic.MEAN, grid.mean());
        assertThat(Math.abs(moments[2] - moments[1])).isGreaterThan(0.5);
    }

    @ParameterizedTest
    @EnumSource(names = {"GROUP", "III", "VI"})
    void theClosedFormsStayExactForUnequalBlocksThatAreNotDrawn(OneWayScheme scheme) {
        ArrayDesign mean = design(UNEQUAL, SchemeMix.of(scheme), ColumnStatistic.MEAN);
        assertThat(Comparisons.moments(mean, ColumnStatistic.MEAN, UNEQUAL.mean())[1])
                .isCloseTo(Comparisons.varianceInUse(mean), within(EXACT));
        ArrayDesign contrast = design(UNEQUAL, SchemeMix.of(scheme), Comparisons.CONTRAST);
        assertThat(Comparisons.moments(contrast, Comparisons.CONTRAST, 0)[1])
                .isCloseTo(Comparisons.varianceInUse(contrast), within(EXACT));
    }

    @Test
    void aDrawnBlockBringsAllItsValuesHoweverManyTheyAre() {
        double[] moments = Comparisons.moments(
                design(UNEQUAL, SchemeMix.of(OneWayScheme.II), ColumnStatistic.MEAN), ColumnStatistic.MEAN, 0);
        assertThat(moments[0]).isCloseTo(5.5 / 4 + 5.8 / 2 + 6.0 / 4, within(EXACT));
    }

    @Test
    void aBlockDrawnTwiceCountsTwice() {
        ArraySample sample = design(
                        new Grid(values(0, 0), values(3, 3), values(9, 9)),
                        SchemeMix.of(OneWayScheme.II),
                        ColumnStatistic.MEAN)
                .sample();
        Deque<Integer> firstFirstThird = new ArrayDeque<>(List.of(0, 0, 2));
        sample.draw(new UniformRandomProvider() {
            @Override
            public int nextInt(int bound) {
                return firstFirstThird.remove();
            }

            @Override
            public long nextLong() {
                throw new UnsupportedOperationException();
            }
        });
        assertThat(sample.mean().value()).isEqualTo(3);
        assertThat(sample.weights()).containsExactly(2, 2, 0, 0, 1, 1);
    }

    @ParameterizedTest
    @EnumSource(names = "COMPOSITE", mode = EnumSource.Mode.EXCLUDE)
    void theWeightsThatOtherStatisticsReadDescribeTheSameResample(OneWayScheme scheme) {
        Grid grid = new Grid(values(3, 8), values(1, 5, 12, 7, 7, 30), values(4));
        ArraySample sample =
                design(grid, SchemeMix.of(scheme), ColumnStatistic.MEAN).sample();
        for (int replicate = 0; replicate < 50; replicate++) {
            sample.draw(RandomStream.of(1).generator(replicate));
            assertThat(ColumnStatistic.MEAN
                            .spec()
                            .bind(Values.of(sample.pool()))
                            .evaluate(sample.weights()))
                    .isCloseTo(sample.mean().value(), within(EXACT));
            assertThat(sample.varianceOfMean(sample.pool()))
                    .isCloseTo(sample.mean().variance(), within(EXACT));
        }
    }
}
