package org.redraw.engine.statistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Table;

/** Measures of effect and of association, from the table to the summary row. */
class ContrastsTest {
    private static final Analysis BOOTSTRAP = analysis("bootstrap");
    private static final Analysis JACKKNIFE = analysis("jackknife");

    // R: t.test(a, b, var.equal = TRUE)$statistic * sqrt(1 / 20 + 1 / 40); wilcox.test(a, b)$statistic / 800
    @ParameterizedTest
    @CsvSource({
        "standardized, y: a - b, Cohen's d, 0.625082035304",
        "superiority, y: a > b, P(X > Y), 0.68125",
        "relative-change, y: a / b - 1, mean, 5"
    })
    void eachContrastHasRsValue(String contrast, String term, String statistic, double expected) {
        Result result = run(JACKKNIFE, caseFile("cohen"), "samples=g contrast=" + contrast);

        assertThat(List.of(text(result, "Term"), text(result, "Statistic"))).containsExactly(term, statistic);
        assertThat(number(result, "Estimate")).isCloseTo(expected, within(1e-11));
    }

    @Test
    void cohensDHasBootsPercentileInterval() {
        Result result = run(BOOTSTRAP, caseFile("cohen"), "samples=g contrast=standardized interval=percentile");

        assertThat(number(result, "Lower")).isCloseTo(0.164, within(0.03));
        assertThat(number(result, "Upper")).isCloseTo(1.153, within(0.03));
    }

    @Test
    void aRatioMetricIsComparedBetweenArms() {
        Result result = run(
                BOOTSTRAP,
                caseFile("ab-test"),
                "columns=revenue with=sessions statistic=ratio-of-means samples=arm reference=control interval=percentile");

        assertThat(number(result, "Estimate")).isCloseTo(0.5218259257, within(1e-9));
        assertThat(number(result, "Std. Error")).isCloseTo(0.257, withinPercentage(2));
        assertThat(number(result, "Lower")).isCloseTo(0.0668, within(0.02));
        assertThat(number(result, "Upper")).isCloseTo(1.066, within(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"statistic=mean", "statistic=median", "scheme=poisson"})
    void aRelativeChangeIsTheRatioLessOne(String more) {
        String options =
                "columns=weight samples=group labels=ctrl,trt2 replicates=99 interval=automatic,percentile " + more;
        Table ratio = run(BOOTSTRAP, example("plantgrowth"), options + " contrast=ratio")
                .summary();
        Table change = run(BOOTSTRAP, example("plantgrowth"), options + " contrast=relative-change")
                .summary();

        for (String column : List.of("Estimate", "Lower", "Upper")) {
            assertThat(numbersIn(change, column))
                    .containsExactly(
                            Arrays.stream(numbersIn(ratio, column))
                                    .map(value -> value - 1)
                                    .toArray(),
                            within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ordinary", "poisson"})
    void anOddsRatioHasTheScoreInterval(String scheme) {
        Result result = run(
                BOOTSTRAP, caseFile("risk-ratio"), "samples=arm contrast=odds-ratio replicates=99 scheme=" + scheme);

        assertThat(number(result, "Estimate")).isCloseTo(24 * 148 / 126.0 / 2, within(1e-12));
        // R: the offsets at which Pearson's statistic of a binomial glm reaches qchisq(0.95, 1).
        assertThat(number(result, "Lower")).isCloseTo(3.61116660211, within(1e-6));
        assertThat(number(result, "Upper")).isCloseTo(54.72628192768, within(1e-5));
    }

    @Test
    void aCorrelationOfEventsWarnsOfAnEmptyCell() {
        assertThat(text(run(JACKKNIFE, caseFile("lpm"), "columns=y with=x statistic=kendall"), "Warnings"))
                .contains("rare-events");
    }

    @Test
    void anInfiniteOddsRatioKeepsItsLowerEnd() {
        Result result = run(
                JACKKNIFE,
                samples(values(1, 1, 1, 1, 1, 1), values(1, 0, 0, 0, 0, 0)),
                "samples=g contrast=odds-ratio");
        Result mirrored = run(
                JACKKNIFE,
                samples(values(1, 0, 0, 0, 0, 0), values(1, 1, 1, 1, 1, 1)),
                "samples=g contrast=odds-ratio");

        assertThat(number(result, "Upper")).isInfinite();
        assertThat(number(result, "Lower"))
                .isGreaterThan(1)
                .isCloseTo(1 / number(mirrored, "Upper"), withinPercentage(1e-8));
    }

    @Test
    void samplesThatDoNotOverlapLeaveSuperiorityUnsure() {
        Result result =
                run(JACKKNIFE, samples(values(7, 8, 9, 10), values(1, 2, 3, 4, 5)), "samples=g contrast=superiority");

        // prop.test(4, 4, correct = FALSE)$conf.int
        assertThat(number(result, "Lower")).isCloseTo(0.5101091635, within(1e-9));
        assertThat(number(result, "Upper")).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"samples=region", "with=region", "columns=choice,region"})
    void theSamplesMayBeTheSecondColumnOfCramersV(String second) {
        Result result = run(BOOTSTRAP, caseFile("commute"), "statistic=cramers-v replicates=99 " + second);

        assertThat(number(result, "Estimate")).isCloseTo(Math.sqrt(18.34285714 / 72), within(1e-9));
    }

    @Test
    void cramersVInvertsTheNoncentralChiSquare() {
        Table cells = table(
                texts("x", "a", "b", "c", "a", "b", "c"),
                texts("y", "u", "u", "u", "v", "v", "v"),
                numbers("n", 560, 500, 440, 440, 500, 560));
        Result result = run(JACKKNIFE, cells, "statistic=cramers-v counts=n");

        // sqrt(uniroot(function(l) pchisq(28.8, 2, l) - p, c(0, 199))$root / 3000)
        assertThat(number(result, "Lower")).isCloseTo(0.06002448, within(3e-4));
        assertThat(number(result, "Upper")).isCloseTo(0.13229853, within(3e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "statistic=gini",
                "statistic=kendall with=y",
                "statistic=cramers-v with=y",
                "statistic=pearson with=y samples=g",
                "samples=g contrast=standardized",
                "samples=g contrast=superiority",
                "samples=g contrast=relative-change",
                "samples=g contrast=odds-ratio statistic=proportion value=2",
                "with=y",
                "expression=sum(x)/sd(y)"
            })
    void countsGiveWhatTheirRowsGive(String statistic) {
        double[] counts = {3, 1, 4, 1, 5, 9, 2, 6, 5, 3};
        int[] rows = IntStream.range(0, counts.length)
                .flatMap(row -> IntStream.range(0, (int) counts[row]).map(copy -> row))
                .toArray();
        String options = "columns=x interval=automatic " + statistic;
        Result repeated = run(JACKKNIFE, measures(rows, new double[rows.length]), options);
        int[] once = IntStream.range(0, counts.length).toArray();
        Result counted = run(JACKKNIFE, measures(once, counts), options + " counts=n");
        Result billions = run(
                JACKKNIFE,
                measures(once, Arrays.stream(counts).map(count -> count * 1e9).toArray()),
                options + " counts=n");
        Result millions = run(
                JACKKNIFE,
                measures(once, Arrays.stream(counts).map(count -> count * 1e5).toArray()),
                options + " counts=n");

        for (String column : List.of("Estimate", "Std. Error", "Lower", "Upper")) {
            assertThat(number(counted, column)).as(column).isCloseTo(number(repeated, column), withinPercentage(1e-6));
        }
        assertThat(relativeWidth(billions) * 100).isCloseTo(relativeWidth(millions), withinPercentage(1));
    }

    private static double relativeWidth(Result result) {
        return (number(result, "Upper") - number(result, "Lower")) / number(result, "Estimate");
    }

    private static Table measures(int[] rows, double[] weights) {
        return table(
                numbers("x", Vectors.pick(values(1, 2, 2, 3, 5, 1, 2, 3, 3, 5), rows)),
                numbers("y", Vectors.pick(values(0, 1, 0, 2, 2, 1, 0, 1, 2, 1), rows)),
                numbers("g", Vectors.pick(values(1, 1, 1, 1, 1, 2, 2, 2, 2, 2), rows)),
                numbers("n", weights));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "statistic=gini",
                "statistic=kendall with=y",
                "statistic=cramers-v with=y",
                "samples=g contrast=superiority"
            })
    void samplingWeightsWeighLikeCountsButAddNoPrecision(String statistic) {
        Table table =
                measures(IntStream.range(0, 10).toArray(), values(300, 100, 400, 100, 500, 900, 200, 600, 500, 300));
        String options = "columns=x replicates=199 interval=automatic " + statistic;
        Result counted = run(BOOTSTRAP, table, options + " counts=n");
        Result survey = run(BOOTSTRAP, table, options + " sampling-weights=n");

        assertThat(number(survey, "Estimate")).isCloseTo(number(counted, "Estimate"), within(1e-9));
        assertThat(relativeWidth(survey)).isGreaterThan(10 * relativeWidth(counted));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            contrast=standardized statistic=median | The contrast 'standardized' does not go with the statistic 'median'
            contrast=superiority scheme=poisson    | 'superiority'
            contrast=ratio pairs=ID                | Option 'contrast' applies only to independent samples
            with=ID                                | Options 'samples' and 'with' both name
            contrast=odds-ratio scheme=smoothed    | needs zeros and ones
            statistic=cramers-v scheme=moving-block | does not suit the statistic 'cramers-v'
            """)
    void whatHasNoMeaningIsRefusedByName(String options, String message) {
        assertThatThrownBy(() -> run(BOOTSTRAP, example("sleep"), "columns=extra samples=group " + options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theIntraclassCorrelationSaysWhichItIs() {
        Table judges = table(
                numbers("a", 9, 6, 8, 7, 10, 6),
                numbers("b", 2, 1, 4, 1, 5, 2),
                numbers("c", 5, 3, 6, 2, 6, 4),
                numbers("d", 8, 2, 8, 6, 9, 7));
        Result result = run(analysis("two-way"), judges, "statistic=icc,icc-consistency replicates=99");

        // From R's mean squares: (rows - error) / (rows + 3 * error + 4 * (columns - error) / 6), and without the last.
        assertThat(number(result, "Estimate", 0)).isCloseTo(0.289763779528, within(1e-11));
        assertThat(text(result, "Notes", 0)).contains("ICC(2,1)");
        assertThat(number(result, "Estimate", 2)).isCloseTo(0.714840714841, within(1e-11));
        assertThat(text(result, "Notes", 2)).contains("ICC(3,1)");
        assertThatThrownBy(() -> run(
                        analysis("one-way"), example("dyestuff"), "value=Yield block=Batch statistic=icc-consistency"))
                .hasMessageContaining("'icc-consistency'");
    }
}
