package org.redraw.engine.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.samples;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Result;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Comparison;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Terms;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Runs;

class TwoSampleSplitsTest {
    private static double[] events(int hits, int rows) {
        return IntStream.range(0, rows)
                .mapToDouble(row -> row < hits ? 1000.3 : 1000.1)
                .toArray();
    }

    /** On two values the test is Fisher's, and many arrangements tie with the data. */
    @ParameterizedTest
    @CsvSource({"mean, 100, 900", "sum, 900, 100", "rank-sum, 500, 500", "pooled-t, 900, 100"})
    void largeSamplesOfTwoValuesGiveTheHypergeometricTail(String statistic, int first, int second) {
        int hits = first / 10 + 2;
        double exact = new HypergeometricDistribution(1000, hits + second / 10, first).upperCumulativeProbability(hits);
        Result result = run(
                new PermutationTest(),
                samples(events(hits, first), events(second / 10, second)),
                "samples=g alternative=greater shift-interval=never replicates=20000 statistic=" + statistic);
        assertThat(number(result, "P-Value")).isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / 20_000)));
    }

    /** A mean trimmed by 0 is read from the rows, and a plain one from the tables of sums. */
    @ParameterizedTest
    @CsvSource({"131, 200", "300, 3"})
    void tablesOfSumsGiveTheStatisticOfTheSameSplit(int first, int second) {
        Table table = samples(gaussian(1, first), gaussian(2, second));
        Result quick = run(new PermutationTest(), table, "samples=g replicates=199 statistic=mean");
        Result general = run(new PermutationTest(), table, "samples=g replicates=199 statistic=trimmed-mean trim=0");
        assertThat(numbersIn(quick.replicates(), "Value"))
                .containsExactly(numbersIn(general.replicates(), "Value"), within(1e-12));
        assertThat(number(quick, "Lower")).isCloseTo(number(general, "Lower"), within(1e-8));
    }

    /** Each split is also evaluated on its rows. */
    @ParameterizedTest
    @CsvSource({
        "T, NONE, 131, 200",
        "T, SKEW, 200, 64",
        "POOLED_T, NONE, 64, 300",
        "F, NONE, 300, 40",
        "SUM, NONE, 300, 3",
        "MEDIAN, NONE, 128, 131",
        "MEDIAN, NONE, 300, 1",
        "MEDIAN, STUDENTIZED, 40, 300"
    })
    void aShortcutGivesTheStatisticOfTheRowsAtAnyShift(
            Statistic statistic, Correction correction, int first, int second) {
        Table table = samples(Arrays.stream(gaussian(1, first)).map(Math::exp).toArray(), gaussian(2, second));
        Settings settings = Runs.settings(new PermutationTest(), "samples=g replicates=99 enumerate=never");
        Selection selection =
                Selection.forTest(new Roles(table.spec(), settings), settings, statistic, DesignColumns.NONE);
        Terms terms = new Terms(table, selection, Comparison.Arity.TWO);
        Sample sample = terms.extract(terms.all().get(0), new Notes()).sample();
        PermutationDesign design = PermutationDesign.of(selection).with(correction);
        Trials trials = new Trials(
                Optional.of(new TwoSampleSplits(sample)), sample.size(), settings, RandomStream.of(1), 1, false);
        SplitStatistic shortcut =
                SplitStatistic.of(design, sample.values(), trials).orElseThrow().get();

        for (double shift : new double[] {0, 1.6, -40}) {
            Hypothesis general = design.test(sample.values().shifted(shift), trials);
            assertThat(shortcut.observed(shift)).isCloseTo(general.observed().value(), withinPercentage(1e-9));
            assertThat(IntStream.range(0, 99)
                            .mapToDouble(shortcut.replication(shift).worker())
                            .toArray())
                    .containsExactly(
                            IntStream.range(0, 99)
                                    .mapToDouble(general.replication().get().worker())
                                    .toArray(),
                            within(1e-10));
        }
    }
}
