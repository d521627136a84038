package org.redraw.engine.resample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Host;
import org.redraw.engine.Result;
import org.redraw.engine.array.OneWayBootstrap;
import org.redraw.engine.array.TwoWayBootstrap;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.crossvalidation.CrossValidation;
import org.redraw.engine.jackknife.Jackknife;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.permutation.PermutationTest;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** A loop around a statistic against the analysis that has the statistic built in. */
class LoopResultsTest {
    private static Settings settings(List<Option<?>> options, String pairs) {
        Settings settings = Settings.defaults();
        for (String pair : pairs.isBlank() ? new String[0] : pairs.strip().split(" +")) {
            String[] parts = pair.split("=", 2);
            settings = settings.withText(
                    options.stream()
                            .filter(each -> each.key().equals(parts[0]))
                            .findFirst()
                            .orElseThrow(),
                    parts[1]);
        }
        return settings;
    }

    private static Result loop(Table data, String start, String end, Function<RowMap, Table> body) {
        Resamples resamples = new Resampler(data.spec(), settings(ResampleOptions.LOOP, "seed=1 " + start)).draw(data);
        LoopResults results = new LoopResults(
                body.apply(resamples.iteration(0)).spec(), settings(SummaryOptions.LOOP, end), resamples);
        while (results.next() < results.iterations()) {
            results.add(body.apply(resamples.iteration(results.next())));
        }
        return results.finish(Host.withThreads(1));
    }

    private static double mean(Column column, int[] rows) {
        return Arrays.stream(rows).mapToDouble(column::number).average().orElse(Double.NaN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            counts | items | counts=count                                    | ordinary       | bootstrap replicates=199
            counts | items | counts=count                                    | jackknife      | jackknife
            survey | bmi   | sampling-weights=wt strata=stratum clusters=psu | survey         | bootstrap replicates=199
            survey | bmi   | sampling-weights=wt strata=stratum clusters=psu | delete-a-group | jackknife
            survey | bmi   | sampling-weights=wt strata=stratum              | delete-a-group | jackknife scheme=delete-a-group
            survey | bmi   | sampling-weights=wt strata=stratum              | jackknife      | jackknife
            """)
    void aLoopAroundAWeightedMeanGivesTheNumbersOfCountsAndSurveys(
            String file, String column, String design, String scheme, String command) {
        Table data = caseFile(file);
        Result looped = loop(
                data, design + " scheme=" + scheme + (command.contains("199") ? " replicates=199" : ""), "", map -> {
                    double sum = Arrays.stream(map.rows())
                            .mapToDouble(
                                    row -> map.amount(row) * data.column(column).number(row))
                            .sum();
                    return table(numbers(
                            "mean",
                            sum
                                    / Arrays.stream(map.rows())
                                            .mapToDouble(map::amount)
                                            .sum()));
                });
        String[] words = (command + " ").split(" ", 2);
        Result direct = run(analysis(words[0]), data, words[1] + " columns=" + column + " " + design);

        assertThat(text(looped, "Method")).startsWith(text(direct, "Method"));
        for (String name : List.of("Estimate", "Std. Error", "Rows")) {
            assertThat(number(looped, name)).as(name).isCloseTo(number(direct, name), within(1e-9));
        }
        // A loop's survey interval is Student's about the bootstrap's own error.
        double upper = scheme.equals("survey")
                ? number(direct, "Estimate") + 2.131449546 * number(direct, "Std. Error")
                : number(direct, "Upper");
        assertThat(number(looped, "Upper")).isCloseTo(upper, within(1e-7));
    }

    @Test
    void aLoopThatIgnoresTheWeightsIsToldSo() {
        Table data = caseFile("survey");
        Result result = loop(
                data,
                "sampling-weights=wt replicates=20",
                "",
                map -> table(numbers("mean", mean(data.column("bmi"), map.rows()))));
        assertThat(text(result, "Notes")).contains("Use that column as the weight");
    }

    @Test
    void aNewLoopEndClosesALoopOfFolds() {
        Table data = example("cars");
        Result result = loop(
                data,
                "scheme=k-fold",
                "interval=automatic",
                map -> table(numbers("mean", mean(data.column("dist"), map.leftOut()))));
        assertThat(number(result, "Estimate")).isCloseTo(42.98, within(1e-9));
    }

    private static void assertAgree(Result loop, Result analysis, String... columns) {
        assertThat(textsIn(loop.summary(), "Method")).isEqualTo(textsIn(analysis.summary(), "Method"));
        for (String column : columns) {
            assertThat(numbersIn(loop.summary(), column))
                    .as(column)
                    .containsExactly(numbersIn(analysis.summary(), column), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aircondit   | hours  | scheme=ordinary
            aircondit   | hours  | scheme=balanced
            plantgrowth | weight | strata=group
            dyestuff    | Yield  | scheme=cluster clusters=Batch
            plantgrowth | weight | scheme=m-out-of-n strata=group
            aircondit   | hours  | scheme=subsampling resample-size=5 rate=1
            cars        | dist   | scheme=circular-block block-length=4
            cars        | dist   | scheme=stationary-block block-length=4
            """)
    void aLoopAroundTheMeanGivesTheBootstrapsNumbers(String file, String column, String scheme) {
        Table data = example(file);
        String intervals = "interval=bca,percentile,normal,basic";

        Result loop = loop(
                data, scheme + " replicates=199", intervals, map -> oneSample(mean(data.column(column), map.donors())));

        assertAgree(
                loop,
                run(new Bootstrap(), data, scheme + " replicates=199 columns=" + column + " " + intervals),
                "Estimate",
                "Bias",
                "Std. Error",
                "Lower",
                "Upper");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "scheme=delete-d replicates=99",
                "scheme=delete-d delete=1",
                "scheme=delete-a-group random-groups=7",
                "scheme=delete-a-group clusters=speed"
            })
    void aLoopAroundARatioGivesTheJackknifesNumbers(String scheme) {
        Table cars = table(
                example("cars").column("speed"),
                example("cars").column("dist"),
                numbers("x", numbersIn(example("cars"), "speed")));

        Result loop = loop(
                cars,
                scheme.isEmpty() ? "scheme=jackknife" : scheme,
                "",
                map -> oneSample(mean(cars.column("dist"), map.rows()) / mean(cars.column("x"), map.rows())));

        assertAgree(
                loop,
                run(new Jackknife(), cars, "statistic=ratio-of-means columns=dist with=x " + scheme),
                "Estimate",
                "Bias",
                "Std. Error",
                "Lower",
                "Upper");
    }

    @ParameterizedTest
    @ValueSource(strings = {"I", "II", "III", "IV", "V", "VI"})
    void aLoopDrawsTheOneWayArraysResamples(String scheme) {
        Table data = example("dyestuff");

        Result loop = loop(
                data,
                "scheme=one-way block=Batch replicates=99 one-way-scheme=" + scheme,
                "interval=percentile",
                map -> oneSample(mean(data.column("Yield"), map.donors())));

        assertAgree(
                loop,
                run(new OneWayBootstrap(), data, "block=Batch replicates=99 interval=percentile scheme=" + scheme),
                "Std. Error",
                "Lower",
                "Upper");
    }

    @ParameterizedTest
    @ValueSource(strings = {"I", "II"})
    void aLoopDrawsTheTwoWayArraysResamples(String scheme) {
        Table data = example("penicillin");
        String shared = "row=plate column=sample replicates=99 ";

        Result loop = loop(
                data,
                shared + "scheme=two-way two-way-scheme=" + scheme,
                "interval=percentile",
                map -> oneSample(mean(data.column("diameter"), map.donors())));

        assertAgree(
                loop,
                run(new TwoWayBootstrap(), data, shared + "interval=percentile scheme=" + scheme),
                "Std. Error",
                "Lower",
                "Upper");
    }

    private static Function<RowMap, Table> products(Column staying, Column moving) {
        return map -> oneSample(IntStream.range(0, map.rows().length)
                .mapToDouble(place -> staying.number(map.rows()[place]) * moving.number(map.donors()[place]))
                .sum());
    }

    @Test
    void aFewRowsArePermutedInEveryWayAndRoundingBreaksNoTie() {
        Table data = table(
                numbers("x", 1000.1, 1000.2, 1000.4, 1000.3, 1000.0, 1000.1), numbers("sign", 1, 1, 1, -1, -1, -1));

        Result loop = loop(
                data,
                "scheme=permutation columns=x",
                "alternative=greater",
                products(data.column("sign"), data.column("x")));

        // Six of the 20 splits have a difference at least as large.
        assertThat(number(loop, "P-Value")).isEqualTo(0.3);
        assertThat(number(loop, "Replicates")).isEqualTo(720);
    }

    @Test
    void randomPermutationsAreThoseOfThePermutationTest() {
        Table data = table(numbers("x", gaussian(1, 25)), numbers("y", gaussian(2, 25)));

        Result loop = loop(
                data, "scheme=permutation columns=y replicates=199", "", products(data.column("x"), data.column("y")));

        assertAgree(
                loop,
                run(new PermutationTest(), data, "statistic=covariance replicates=199"),
                "P-Value",
                "Extreme Count");
    }

    /** The squared error of the training rows' line on the held-out rows. */
    private static Function<RowMap, Table> lineError(Table cars) {
        Column x = cars.column("speed");
        Column y = cars.column("dist");
        return map -> {
            double xMean = mean(x, map.rows());
            double yMean = mean(y, map.rows());
            double slope = Arrays.stream(map.rows())
                            .mapToDouble(row -> (x.number(row) - xMean) * y.number(row))
                            .sum()
                    / Arrays.stream(map.rows())
                            .mapToDouble(row -> Math.pow(x.number(row) - xMean, 2))
                            .sum();
            return oneSample(Arrays.stream(map.leftOut())
                    .mapToDouble(row -> Math.pow(y.number(row) - yMean - slope * (x.number(row) - xMean), 2))
                    .average()
                    .orElse(Double.NaN));
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"k-fold", "repeated repeats=3 folds=5", "leave-one-out", "monte-carlo replicates=20"})
    void aLoopAroundALineGivesTheCrossValidationsScores(String scheme) {
        Table cars = example("cars");

        Result loop = loop(cars, "scheme=" + scheme, "", lineError(cars));

        Result analysis = run(new CrossValidation(), cars, "response=dist scheme=" + scheme);
        assertAgree(loop, analysis);
        assertThat(numbersIn(loop.replicates(), "Value"))
                .containsExactly(numbersIn(analysis.replicates(), "Value"), within(1e-8));
        assertThat(number(loop, "Apparent Value")).isCloseTo(number(analysis, "Apparent Error"), within(1e-8));
    }

    @Test
    void theOutOfBagErrorOfAMeanScoreIsThatOfAMeanOfAllRows() {
        Table data = oneSample(gaussian(3, 200));

        Result loop = loop(
                data, "scheme=out-of-bag replicates=4000", "", map -> oneSample(mean(data.column("x"), map.leftOut())));

        // With scores that do not depend on the model, the truth is sd / sqrt(n).
        assertThat(number(loop, "Std. Error"))
                .isCloseTo(new Distribution(numbersIn(data, "x")).sd() / Math.sqrt(200), withinPercentage(4));
    }

    @Test
    void manyRowsAreDeletedInGroupsAndOnlyForBca() {
        Table data = oneSample(Arrays.stream(gaussian(4, 600)).map(Math::exp).toArray());
        AtomicInteger calls = new AtomicInteger();
        Function<RowMap, Table> body = map -> {
            calls.incrementAndGet();
            return oneSample(mean(data.column("x"), map.rows()));
        };

        Result grouped = loop(data, "replicates=50 acceleration-groups=100", "", body);
        assertThat(calls.getAndSet(0)).isEqualTo(2 + 50 + 100);
        loop(data, "replicates=50", "interval=percentile", body);

        assertThat(calls.get()).isEqualTo(2 + 50);
        assertThat(text(grouped, "Notes")).contains("100 random groups");
        assertThat(number(grouped, "Acceleration"))
                .isCloseTo(number(run(new Bootstrap(), data, "replicates=50"), "Acceleration"), within(0.012));
    }

    @Test
    void aKeyThatIsAbsentIsCountedAndNotZeroed() {
        Table data = oneSample(5, 6, 7, 8);
        Function<RowMap, Table> body = map -> map.weight(0) > 0
                ? table(texts("k", "all", "first"), numbers("v", 1, 5))
                : table(texts("k", "all"), numbers("v", 1));

        Result loop = loop(data, "replicates=1000", "group=k interval=percentile", body);

        // A resample lacks a row with probability (3/4)^4; the bound is three standard deviations.
        assertThat(number(loop, "Undefined Replicates", 1)).isCloseTo(316.4, within(45.0));
        assertThat(number(loop, "Lower", 1)).isEqualTo(5);
        assertThat(text(loop, "Notes", 1)).contains("The key is absent");
    }

    @Test
    void severalRowsNeedAKeyAndIntervalsNeedABootstrap() {
        assertThatThrownBy(() -> loop(oneSample(1, 2, 3), "", "", map -> oneSample(1, 2)))
                .hasMessageContaining("Iteration 0 has 2 rows");
        assertThatThrownBy(() -> loop(oneSample(1, 2, 3), "scheme=jackknife", "interval=basic", map -> oneSample(1)))
                .hasMessageContaining("only to bootstrap replicates");
    }

    @Test
    void theAutomaticIntervalIsBcaAtTheLevelThatWidensTheNormalIntervalIntoStudents() {
        Table data = example("aircondit");
        Function<RowMap, Table> body = map -> oneSample(mean(data.column("hours"), map.donors()));

        Result automatic = loop(data, "replicates=999", "interval=automatic", body);

        // 1 - 2 * pnorm(qt(0.025, 11) * sqrt(12 / 11))
        Result bca = loop(data, "replicates=999", "interval=bca level=0.9784867702", body);
        assertThat(textsIn(automatic.summary(), "Interval")).containsExactly("expanded BCa");
        assertThat(number(automatic, "Upper")).isCloseTo(number(bca, "Upper"), within(1e-3));
    }
}
