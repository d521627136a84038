package org.redraw.engine.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Runs;
import org.redraw.engine.view.Figure;

class ScoreIntervalsTest {
    private static final String MARKERS = "truth=outcome positive=Poor predictions=s100b,ndka metric=auc ";

    private static Result score(Table table, String options) {
        return Runs.run(new ScoreIntervals(), table, "replicates=199 " + options);
    }

    private static Column column(String name, int rows, IntToDoubleFunction value) {
        return numbers(name, IntStream.range(0, rows).mapToDouble(value).toArray());
    }

    private static Table with(Table table, Column... more) {
        return new Table(
                Stream.concat(table.columns().stream(), Stream.of(more)).toList());
    }

    /** These rows of a table of numbers. */
    private static Table picked(Table table, int[] rows) {
        return new Table(table.columns().stream()
                .map(each -> column(each.name(), rows.length, row -> each.number(rows[row])))
                .toList());
    }

    private static void assertRefused(Table table, String options, String... parts) {
        assertThatThrownBy(() -> score(table, options))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(parts);
    }

    // a <- roc(d$outcome, d$s100b, levels = c("Good", "Poor"), direction = "<"), and b for ndka: auc(a), sqrt(var(a)),
    // roc.test(a, b).
    @Test
    void theMarkersHaveDeLongsErrorsAndNearlyHisTest() {
        Result result = score(example("asah"), MARKERS);

        assertThat(textsIn(result.summary(), "Term")).containsExactly("s100b", "ndka", "s100b - ndka");
        assertThat(number(result, "Estimate", 0)).isCloseTo(0.7313685637, within(1e-10));
        assertThat(number(result, "Estimate", 1)).isCloseTo(0.6119579946, within(1e-10));
        assertThat(number(result, "Studentizing Std. Error", 0)).isCloseTo(0.05165929207, within(1e-10));
        double z = number(result, "Estimate", 2) / number(result, "Studentizing Std. Error", 2);
        assertThat(2 * Normal.cumulative(-z)).isCloseTo(0.1642951752, within(1e-9));
        assertThat(number(result, "P-Value", 2)).isCloseTo(0.1643, within(0.01));
        assertThat(result.warnings()).isEmpty();
    }

    // boot(d, function(d, i) both areas, 19999, strata = d$outcome), with sd() and quantile() of the replicates.
    @Test
    void theClassesAreDrawnApartAsInBoot() {
        Result result = score(example("asah"), MARKERS + "interval=percentile replicates=19999");

        assertThat(text(result, "Method")).isEqualTo("ordinary bootstrap within classes");
        assertThat(number(result, "Std. Error", 0)).isCloseTo(0.05127, within(0.001));
        assertThat(number(result, "Lower", 0)).isCloseTo(0.6265, within(0.004));
        assertThat(number(result, "Upper", 0)).isCloseTo(0.8269, within(0.004));
        assertThat(number(result, "Std. Error", 2)).isCloseTo(0.08583, within(0.0018));
        assertThat(number(result, "Lower", 2)).isCloseTo(-0.05132, within(0.007));
        assertThat(number(result, "Upper", 2)).isCloseTo(0.2863, within(0.007));
    }

    // coords(a, specificity, "specificity", ret = "sensitivity"); the last lies between tied scores.
    @ParameterizedTest
    @CsvSource({"0.9, 0.39024390244", "0.8, 0.63414634146", "0.5, 0.7743902439"})
    void theSensitivityIsReadAsInProc(String specificity, double expected) {
        Result result =
                score(example("asah"), MARKERS + "metric=sensitivity-at-specificity specificity=" + specificity);

        assertThat(number(result, "Estimate")).isCloseTo(expected, within(1e-10));
    }

    // DeLong's interval of the AUC is 0.751 to 0.928, and F1's percentile interval 0.441 to 0.723.
    @Test
    void eachMetricTakesTheColumnThatSuitsIt() {
        Result result = score(caseFile("scores"), "metric=auc,f1 interval=automatic,percentile replicates=9999");

        assertThat(textsIn(result.summary(), "Term")).containsExactly("score", "score", "predicted", "predicted");
        assertThat(textsIn(result.summary(), "Interval"))
                .containsExactly("guarded t", "percentile", "score", "percentile");
        assertThat(numbersIn(result.summary(), "Estimate"))
                .containsExactly(new double[] {0.840, 0.840, 0.594, 0.594}, within(0.0005));
        assertThat(numbersIn(result.summary(), "Lower"))
                .containsExactly(new double[] {0.751, 0.751, 0.441, 0.441}, within(0.016));
        assertThat(numbersIn(result.summary(), "Upper"))
                .containsExactly(new double[] {0.928, 0.928, 0.723, 0.723}, within(0.012));
        assertThat(text(result, "Method", 2)).isEqualTo("ordinary bootstrap");
    }

    @Test
    void aPerfectScoreHasAnIntervalThatShrinksWithTheRows() {
        IntFunction<Table> perfect =
                rows -> table(column("truth", rows, row -> row % 2), column("score", rows, row -> row % 2 * 0.6 + 0.2));
        String metrics =
                "metric=recall,auc,average-precision,f1,kappa,mcc,macro-f1,balanced-accuracy,sensitivity-at-specificity";

        Result few = score(perfect.apply(20), metrics);
        Result many = score(perfect.apply(400), metrics);

        // Wilson's lower end for n of n is n / (n + z^2).
        assertThat(number(few, "Lower")).isCloseTo(10 / (10 + 3.841459), within(1e-6));
        assertThat(numbersIn(few.summary(), "Upper")).containsOnly(1);
        assertThat(Arrays.stream(numbersIn(few.summary(), "Lower")))
                .allSatisfy(lower -> assertThat(lower).isBetween(0.5, 0.85));
        assertThat(Arrays.stream(numbersIn(many.summary(), "Lower")))
                .allSatisfy(lower -> assertThat(lower).isBetween(0.97, 0.995));
        assertThat(few.warnings()).isEmpty();
        assertThat(text(score(perfect.apply(20), "interval=percentile"), "Warnings"))
                .contains("no-variation");
    }

    @Test
    void modelsThatAgreeOnEveryRowMayStillDiffer() {
        Table scores = caseFile("scores");
        Result result = score(
                with(scores, column("twin", 80, scores.column("predicted")::number)), "predictions=predicted,twin");

        assertThat(number(result, "P-Value", 2)).isEqualTo(1);
        // Tango's ends for no discordant pair among n are z^2 / (n + z^2) from 0.
        assertThat(number(result, "Upper", 2))
                .isCloseTo(3.84 / 83.84, within(0.004))
                .isCloseTo(-number(result, "Lower", 2), within(1e-12));
    }

    @Test
    void fewPositivesWidenTheIntervalAndTheFewestWarn() {
        IntFunction<Table> rare = positives -> table(
                column("truth", 200, row -> row < positives ? 1 : 0),
                column("score", 200, row -> gaussian(1, 200)[row] + (row < positives ? 3 : 0)));

        Result result = score(rare.apply(6), "interval=automatic,percentile");

        assertThat(number(result, "Lower", 0)).isLessThan(number(result, "Lower", 1) - 0.1);
        assertThat(text(result, "Warnings", 0)).isEmpty();
        assertThat(text(result, "Warnings", 1)).contains("rare-events");
        assertThat(text(score(rare.apply(1), ""), "Warnings")).isEqualTo("rare-events");
    }

    /** Fisher's test gives these rows a p-value of 0.38. */
    @Test
    void noHitWhereChanceExpectsFewIsNoSureDisagreement() {
        IntFunction<Table> firstPredicted = first -> table(
                column("truth", 400, row -> row % 21 == 0 && row < 399 ? 1 : 0),
                column("predicted", 400, row -> row % 21 == first || (row % 21 == 5 && row < 231) ? 1 : 0));

        assertThat(text(score(firstPredicted.apply(7), "metric=mcc"), "Warnings"))
                .contains("rare-events");
        assertThat(text(score(firstPredicted.apply(0), "metric=mcc"), "Warnings"))
                .doesNotContain("rare-events");
    }

    @Test
    void differencesComeFromTheSameResamplesAndAreAdjustedTogether() {
        Result pair = score(example("asah"), MARKERS);
        Result three = score(example("asah"), MARKERS + "predictions=s100b,ndka,age");

        double[] values = numbersIn(pair.replicates(), "Value");
        IntStream.range(0, 199)
                .forEach(each ->
                        assertThat(values[398 + each]).isCloseTo(values[each] - values[199 + each], within(1e-12)));
        assertThat(textsIn(three.summary(), "Term")).endsWith("s100b - ndka", "s100b - age", "ndka - age");
        assertThat(number(three, "Std. Error", 3)).isEqualTo(number(pair, "Std. Error", 2));
        assertThat(number(three, "Adjusted P-Value", 3))
                .isCloseTo(1 - Math.pow(1 - number(pair, "P-Value", 2), 3), within(1e-9));
        assertThat(text(three, "Interval", 3)).isEqualTo("guarded t, simultaneous");
        assertThat(three.view().answer().orElseThrow()).contains("adjusted for their number");
        assertThat(number(three, "Lower", 3)).isLessThan(number(pair, "Lower", 2));
        assertThat(textsIn(
                        score(example("asah"), MARKERS + "predictions=s100b,ndka,age reference=s100b")
                                .summary(),
                        "Term"))
                .endsWith("age", "ndka - s100b", "age - s100b");
    }

    @ParameterizedTest
    @CsvSource({"two-sided", "greater"})
    void theIntervalEndsAtZeroAtTheLevelThatThePValueGives(String alternative) {
        String options = MARKERS + "alternative=" + alternative;
        double p = number(score(example("asah"), options), "P-Value", 2);

        assertThat(number(score(example("asah"), options + " level=" + (1 - p)), "Lower", 2))
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void countsAreRepeatedRows() {
        Table scores = with(caseFile("scores"), column("n", 80, row -> 1 + row % 3));
        Table repeated = picked(
                scores,
                IntStream.range(0, 80)
                        .flatMap(row -> IntStream.range(0, 1 + row % 3).map(copy -> row))
                        .toArray());
        String options = "metric=auc,average-precision,f1,kappa,brier replicates=1999";

        Result counted = score(scores, options + " counts=n");
        Result listed = score(repeated, options);

        for (String column : List.of("Estimate", "Lower", "Upper")) {
            assertThat(numbersIn(counted.summary(), column))
                    .containsExactly(numbersIn(listed.summary(), column), within(1e-9));
        }
        assertThat(numbersIn(counted.summary(), "Std. Error"))
                .containsExactly(numbersIn(listed.summary(), "Std. Error"), within(0.005));
    }

    @Test
    void copiesOfARowInOneClusterTellNoMoreThanTheRow() {
        Table scores = with(caseFile("scores"), column("id", 80, row -> row));
        Table fivefold =
                picked(scores, IntStream.range(0, 400).map(row -> row / 5).toArray());

        Result clustered = score(fivefold, "metric=auc,kappa clusters=id");

        assertThat(text(clustered, "Method")).isEqualTo("cluster bootstrap within classes");
        assertThat(numbersIn(clustered.summary(), "Lower"))
                .containsExactly(numbersIn(score(scores, "metric=auc,kappa").summary(), "Lower"), within(1e-9));
        assertThat(text(score(fivefold, "metric=auc"), "Warnings")).isEqualTo("dependence");
    }

    @Test
    void samplingWeightsGiveThePopulationsValueAndTheSamplesError() {
        Table scores = caseFile("scores");
        Table weighted =
                with(scores, column("w", 80, row -> scores.column("truth").number(row) == 1 ? 100 : 1000));

        Result result = score(weighted, "metric=precision,auc sampling-weights=w");

        assertThat(number(result, "Estimate", 0)).isCloseTo(19.0 / (19 + 200), within(1e-12));
        assertThat(number(result, "Studentizing Std. Error", 1)).isCloseTo(0.04499, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 500})
    void theUnitOfSamplingWeightsChangesNoInterval(double factor) {
        String options = "metric=sensitivity-at-specificity,auc,mcc sampling-weights=w";
        Result plain = score(with(caseFile("scores"), column("w", 80, row -> 1 + row % 3)), options);
        Result scaled = score(with(caseFile("scores"), column("w", 80, row -> factor * (1 + row % 3))), options);

        for (String end : List.of("Lower", "Upper")) {
            assertThat(numbersIn(scaled.summary(), end)).containsExactly(numbersIn(plain.summary(), end), within(1e-9));
        }
    }

    /** Satterthwaite's count of 79 weights of 1 and one of 10 is (79 + 100)² / (79 + 10,000). */
    @Test
    void oneHeavyWeightCostsDegreesOfFreedom() {
        Table weighted = with(caseFile("scores"), column("w", 80, row -> row == 0 ? 10 : 1));

        assertThat(number(score(weighted, "metric=accuracy sampling-weights=w"), "Degrees of Freedom"))
                .isCloseTo(1.5 * 179 * 179 / 10_079, within(1e-9));
    }

    @Test
    void theClassesCanBeTheStrata() {
        Table scores = caseFile("scores");
        Table copied = with(scores, column("s", 80, scores.column("truth")::number));

        assertThat(number(score(scores, "metric=precision strata=truth"), "Lower"))
                .isEqualTo(number(score(copied, "metric=precision strata=s"), "Lower"));
    }

    @Test
    void errorsThatBatchesShareWarnButATableSortedByItsTruthDoesNot() {
        double[] levels = gaussian(1, 20);
        double[] noise = gaussian(2, 240);
        double[] signal = gaussian(3, 240);
        Column predicted = numbers("predicted", signal);
        Table batched = table(column("truth", 240, row -> signal[row] + levels[row / 12] + noise[row]), predicted);
        Table independent = table(column("truth", 240, row -> signal[row] + noise[row]), predicted);
        Ordering rising = new Ordering(numbersIn(independent, "truth"), 0, 240);
        Table sorted =
                picked(independent, IntStream.range(0, 240).map(rising::row).toArray());

        assertThat(text(score(batched, "metric=rmse"), "Warnings")).contains("dependence");
        assertThat(text(score(sorted, "metric=rmse"), "Warnings")).doesNotContain("dependence");
    }

    @Test
    void strataOfOneRowWarn() {
        assertThat(text(score(example("asah"), MARKERS + "strata=age"), "Warnings"))
                .contains("thin-strata");
    }

    @Test
    void aGroupWithOneClassSinksNoOther() {
        Table scores = caseFile("scores");
        Result result = score(
                with(
                        scores,
                        column(
                                "site",
                                80,
                                row -> row < 20 && scores.column("truth").number(row) == 0 ? 1 : 2)),
                "predictions=score group=site");

        assertThat(text(result, "Notes", 0)).contains("both positive and negative rows");
        assertThat(number(result, "Lower", 1)).isBetween(0.6, 0.9);
    }

    @Test
    void withoutAPositiveClassEachClassHasItsRow() {
        Result result = score(
                table(
                        texts("class", "a", "a", "a", "b", "b", "c", "c", "c"),
                        texts("Prediction (class)", "a", "a", "b", "b", "c", "a", "c", "c")),
                "metric=recall");

        assertThat(textsIn(result.summary(), "Statistic"))
                .containsExactly("recall for a", "recall for b", "recall for c");
        assertThat(numbersIn(result.summary(), "Estimate"))
                .containsExactly(new double[] {2.0 / 3, 0.5, 2.0 / 3}, within(1e-12));
    }

    @Test
    void aPredictorsColumnsAreFoundByTheirNames() {
        Table predicted = table(
                texts("churn", "stay", "go", "stay", "go"),
                numbers("score", 1, 2, 3, 4),
                numbers("P (churn=go)", 0.1, 0.9, 0.6, 0.5),
                numbers("P (churn=stay)", 0.9, 0.1, 0.4, 0.5),
                texts("Prediction (churn)", "stay", "go", "go", "go"));

        Result result = score(predicted, "positive=go");

        assertThat(textsIn(result.summary(), "Term")).containsExactly("P (churn=go)", "Prediction (churn)");
        assertThat(textsIn(result.summary(), "Statistic")).containsExactly("AUC", "accuracy");
        assertThatThrownBy(() -> new ScoreIntervals()
                        .run(
                                predicted,
                                Runs.settings(new ScoreIntervals(), "positive=go")
                                        .with(ScoreOptions.PREDICTIONS, List.of("P (churn=stay)")),
                                Host.withThreads(1)))
                .hasMessageContaining("is the probability of 'stay', but the positive class is 'go'");
    }

    @Test
    void numbersGetTheirErrorAndAWarningOfOutliers() {
        double[] truth = gaussian(1, 60);
        double[] noise = gaussian(2, 60);
        Table table = table(
                numbers("y", truth),
                column("good", 60, row -> truth[row] + noise[row] / 4),
                column("wild", 60, row -> truth[row] + noise[row] / 4 + (row == 7 ? 30 : 0)));

        Result result = score(table, "predictions=good,wild");

        assertThat(textsIn(result.summary(), "Statistic")).containsOnly("RMSE");
        assertThat(text(result, "Warnings", 0)).isEmpty();
        assertThat(text(result, "Notes", 1)).contains("Outliers", "'mae'");
        assertThat(text(result, "Warnings", 2)).contains("outliers");
    }

    @Test
    void aThirdValueIsNamedWithItsRow() {
        Table table = table(
                texts("truth", "yes", "no", "yes", "unknown", "no"),
                numbers("score", 0.9, 0.2, 0.7, 0.5, 0.8),
                texts("predicted", "yes", "no", "yes", "no", "yes"));

        assertRefused(
                table,
                "positive=yes metric=auc",
                "needs two classes",
                "The rarest, 'unknown', is first in row",
                "'against-rest'");
        assertThat(number(score(table, "positive=yes metric=auc against-rest=true"), "Estimate"))
                .isCloseTo(5.0 / 6, within(1e-12));
        assertThat(text(score(table, "positive=yes metric=f1 predictions=predicted"), "Notes"))
                .contains("the truth also holds unknown");
    }

    @Test
    void scoresThatRunTheWrongWayAreNotTurnedRoundInSilence() {
        Result result = score(example("asah"), MARKERS + "positive=Good predictions=s100b");

        assertThat(number(result, "Estimate")).isCloseTo(1 - 0.7313685637, within(1e-10));
        assertThat(result.warnings()).singleElement().asString().contains("run the wrong way", "'positive'");
    }

    @Test
    void badColumnsAreRefusedWithTheWayOut() {
        Table asah = example("asah");

        assertRefused(asah, MARKERS + "metric=brier", "probabilities from 0 to 1", "'s100b' is 2.07 in row");
        assertRefused(asah, MARKERS + "metric=f1", "'threshold'");
        assertRefused(asah, MARKERS + "metric=rmse,auc", "needs a truth of numbers");
        assertRefused(asah, MARKERS + "positive=poor", "differs only in case", "'Poor'");
        assertRefused(asah, MARKERS + "reference=age", "none of the predictions");
        assertRefused(asah, "truth=outcome predictions=s100b", "Set option 'positive' to one of Good, Poor");
        assertRefused(asah, "truth=ndka predictions=s100b metric=auc", "holds measurements");
        assertRefused(
                table(texts("truth", "Yes", "No"), texts("predicted", "yes", "no")),
                "",
                "differs only in case",
                "'no'",
                "'No'");
        assertRefused(
                table(texts("truth", "Yes", "No", "yes"), numbers("score", 0.1, 0.2, 0.3)), "", "differs only in case");
        assertRefused(
                table(texts("truth", "Yes", "No"), texts("predicted", "Y", "N")), "", "Give both the same labels");
    }

    @Test
    void aProbabilityOfZeroForTheTruthLeavesTheLogLossUndefined() {
        Result result =
                score(table(numbers("truth", 1, 0, 1, 0), numbers("score", 0.9, 0.2, 0, 0.4)), "metric=log-loss");

        assertThat(number(result, "Estimate")).isNaN();
        assertThat(text(result, "Notes")).contains("infinite", "Brier score");
    }

    @Test
    void theViewHasBothCurvesWithBandsAroundThem() {
        Result result = score(example("asah"), MARKERS);

        List<Figure.Curves> figures = result.view().figures().stream()
                .filter(Figure.Curves.class::isInstance)
                .map(Figure.Curves.class::cast)
                .toList();

        assertThat(figures).extracting(Figure.Curves::yAxis).containsExactly("Sensitivity", "Precision");
        assertThat(figures.get(0).curves().get(0).points().get(10).y()).isCloseTo(0.39024390244, within(1e-10));
        assertThat(figures.get(1).curves())
                .hasSize(2)
                .flatExtracting(Figure.Curve::points)
                .allSatisfy(point -> assertThat(point.y()).isBetween(point.lower(), point.upper()));
        assertThat(result.view().answer().orElseThrow())
                .startsWith("The difference in AUC (s100b minus ndka) is 0.12")
                .contains("too little evidence");
    }

    @Test
    void theThreadsChangeNothing() {
        String options = MARKERS + "metric=auc,average-precision replicates=3000";

        assertThat(numbersIn(
                        Runs.run(new ScoreIntervals(), example("asah"), options, 1)
                                .replicates(),
                        "Value"))
                .containsExactly(numbersIn(
                        Runs.run(new ScoreIntervals(), example("asah"), options, 3)
                                .replicates(),
                        "Value"));
    }
}
