package org.redraw.engine.replicates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.jackknife.Jackknife;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Table;

class InfluenceTest {
    private static Estimate estimate(Statistic statistic, double[] x, double[] y) {
        StatisticSpec spec = new StatisticSpec(
                statistic, statistic == Statistic.QUANTILE ? 0.3 : 0.2, Optional.empty(), Contrast.DIFFERENCE);
        return Estimate.of(
                spec,
                new Values(x, statistic.is(Statistic.Trait.TWO_COLUMNS) ? y : Vectors.ones(x.length), 0, x.length));
    }

    @ParameterizedTest
    @MethodSource("org.redraw.engine.choice.Statistic#estimators")
    void aGroupThatDominatesTheSumsIsDeletedWithoutLosingDigits(Statistic statistic) {
        double[] x = Arrays.stream(gaussian(1, 60)).map(Math::exp).toArray();
        double[] y = Arrays.stream(gaussian(2, 60)).map(Math::exp).toArray();
        x[7] = 1e7;
        y[20] = 1e7;
        Estimate estimate = estimate(statistic, x, y);
        Units rows = Units.ofRows(0, 60);
        Units units = statistic == Statistic.SPEARMAN
                ? rows
                : rows.grouped(12, RandomStream.of(1).generator(0));
        Influence quick = Influence.byShortcut(estimate, units).orElseThrow();
        Estimator anew = estimate.estimator();
        for (int unit = 0; unit < units.count(); unit++) {
            double[] weights = Vectors.ones(60);
            Arrays.stream(units.members().of(unit)).forEach(row -> weights[row] = 0);
            double expected = anew.evaluate(weights) - estimate.value();
            assertThat(quick.change(unit))
                    .isCloseTo(expected, within(1e-9 * Math.abs(expected) + estimate.tolerance()));
        }
    }

    /** Without a shortcut these jackknives are refused as too long. */
    @ParameterizedTest
    @EnumSource(names = {"SPEARMAN", "MAD"})
    void theShortcutHoldsOnManyRows(Statistic statistic) {
        int size = 350_000;
        double[] x = gaussian(3, size);
        double[] y = gaussian(4, size);
        Arrays.setAll(y, row -> Math.rint(10 * (y[row] + x[row])));
        Estimate estimate = estimate(statistic, x, y);
        Influence quick = Influence.byShortcut(estimate, Units.ofRows(0, size)).orElseThrow();
        Estimator anew = estimate.estimator();
        for (int row = 0; row < 5; row++) {
            assertThat(quick.change(row))
                    .isCloseTo(anew.evaluateWithout(Vectors.ones(size), row) - estimate.value(), within(1e-11));
        }
    }

    @Test
    void changesThatAreOnlyRoundingAreNone() {
        // Every cluster has the mean 0.3, on paper.
        Table table =
                table(numbers("x", 0.1, 0.5, 0.2, 0.4, 0.3, 0.3, -0.1, 0.7), numbers("c", 1, 1, 2, 2, 3, 3, 4, 4));
        assertThat(number(run(new Jackknife(), table, "scheme=delete-a-group clusters=c"), "Std. Error"))
                .isZero();
    }
}
