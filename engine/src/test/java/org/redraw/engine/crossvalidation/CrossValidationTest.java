package org.redraw.engine.crossvalidation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.settings;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Models;
import org.redraw.engine.scheme.Splits;
import org.redraw.engine.table.Table;

class CrossValidationTest {
    private static final CrossValidation ANALYSIS = new CrossValidation();
    private static final Table CARS = example("cars");
    private static final double[] SPEED = numbersIn(CARS, "speed");
    private static final double[] DIST = numbersIn(CARS, "dist");

    private static Result cars(String options) {
        return run(ANALYSIS, CARS, "response=dist predictors=speed " + options);
    }

    private static double[] predicted(Result result, String column) {
        return numbersIn(result.table(Output.PREDICTIONS), column);
    }

    private static double predict(double[] x, double[] y, int row, IntToDoubleFunction weight) {
        double[] line = Models.line(x, y, weight);
        return line[0] + line[1] * x[row];
    }

    @Test
    void leaveOneOutOnCarsAgreesWithR() {
        // m <- lm(dist ~ speed, cars); e <- resid(m) / (1 - hatvalues(m)); mean(e^2)
        Result result = cars("scheme=leave-one-out metric=mse,rmse,mae");
        assertThat(number(result, "Estimate")).isCloseTo(246.405415953, within(1e-8));
        assertThat(number(result, "Estimate", 1)).isCloseTo(Math.sqrt(246.405415953), within(1e-9));
        double[] errors = IntStream.range(0, 50)
                .mapToDouble(row -> DIST[row] - predict(SPEED, DIST, row, i -> i == row ? 0 : 1))
                .toArray();
        assertThat(predicted(result, "Error")).containsExactly(errors, within(1e-10));
        assertThat(number(result, "Estimate", 2))
                .isCloseTo(Models.sum(50, row -> Math.abs(errors[row])) / 50, within(1e-10));
        double se = Math.sqrt(Models.sum(50, row -> Math.pow(errors[row] * errors[row] - 246.405415953, 2)) / 49 / 50);
        assertThat(number(result, "Std. Error")).isCloseTo(se, within(1e-8));
        // L <- e^2; z <- (L - mean(L)) / sqrt(mean((L - mean(L))^2)); r <- sd(L) / mean(L) / sqrt(50); t <- qt(0.975,
        // 49)
        // s <- r * sqrt(2 * sqrt(mean(L) / mean(resid(m)^2)) - 1); u <- (2 * t^2 + 1) / 6 * mean(z^3) / sqrt(50) - t^2
        // / 2 * r
        // mean(L) * exp(s * c(-t, qt(0.975, 50 / (mean(z^4) - 1)) + u))
        assertThat(number(result, "Lower")).isCloseTo(147.289196141, within(1e-7));
        assertThat(number(result, "Upper")).isCloseTo(524.693728404, within(1e-7));
        assertThat(number(result, "Lower", 1)).isCloseTo(Math.sqrt(number(result, "Lower")), within(1e-10));
        assertThat(number(result, "Seed")).isNaN();
        assertThat(result.warnings()).isEmpty();
    }

    @Property(tries = 20, seed = "1")
    void weightedFoldsEqualRefitsFromTheStart(@ForAll long seed, @ForAll @IntRange(min = 2, max = 9) int folds) {
        double[] weights = Arrays.stream(gaussian(seed, 50)).map(Math::exp).toArray();
        Table table = table(numbers("x", SPEED), numbers("y", DIST), numbers("w", weights));
        Result result = run(ANALYSIS, table, "response=y weights=w folds=" + folds + " seed=" + seed);
        double[] fold = predicted(result, "Fold");
        double[] expected = IntStream.range(0, 50)
                .mapToDouble(row -> predict(SPEED, DIST, row, i -> fold[i] == fold[row] ? 0 : weights[i]))
                .toArray();
        assertThat(predicted(result, "Prediction")).containsExactly(expected, within(1e-9));
        double error = Models.sum(50, row -> weights[row] * Math.pow(DIST[row] - expected[row], 2))
                / Models.sum(50, row -> weights[row]);
        assertThat(number(result, "Estimate")).isCloseTo(error, within(1e-8));
        assertThat(result.replicates().rowCount()).isEqualTo(folds);
    }

    @Test
    void repeatsAverageTheErrorsOfTheirFolds() {
        Result result = cars("scheme=repeated folds=5 repeats=7");
        assertThat(numbersIn(result.replicates(), "Held-Out Rows")).hasSize(35).containsOnly(10);
        assertThat(predicted(result, "Times Predicted")).containsOnly(7);
        assertThat(number(result, "Estimate"))
                .isCloseTo(Vectors.mean(numbersIn(result.replicates(), "Value")), within(1e-9));
    }

    @Test
    void groupedFoldsNeverSplitAClusterAndTheStandardErrorCountsClusters() {
        double[] clusters = IntStream.range(0, 50).mapToDouble(row -> row % 10).toArray();
        Table table = table(numbers("x", SPEED), numbers("y", DIST), numbers("c", clusters));
        Result result = run(ANALYSIS, table, "response=y scheme=grouped clusters=c folds=4");
        double[] fold = predicted(result, "Fold");
        assertThat(IntStream.range(0, 50)).allMatch(row -> fold[row] == fold[row % 10]);
        double[] errors = predicted(result, "Error");
        double[] means = IntStream.range(0, 10)
                .mapToDouble(c -> Models.sum(5, i -> Math.pow(errors[c + 10 * i], 2)) / 5)
                .toArray();
        assertThat(number(result, "Std. Error")).isCloseTo(new Distribution(means).sd() / Math.sqrt(10), within(1e-9));
        assertThat(text(run(ANALYSIS, table, "response=y scheme=grouped clusters=c folds=12"), "Method"))
                .isEqualTo("leave-one-cluster-out");
    }

    @Test
    void monteCarloWithOneRowHeldOutIsLeaveOneOut() {
        assertThat(number(cars("scheme=monte-carlo test-fraction=0.001 replicates=999"), "Estimate"))
                .isCloseTo(246.405415953, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"mse,2", "mae,1"})
    void theBootstrapEstimatesFollowEfronAndTibshirani(String metric, int power) {
        String options = "replicates=200 metric=" + metric + " scheme=632";
        Splits splits = Splits.redrawn("", 50, settings(ANALYSIS, options));
        int[][] counts = new int[200][50];
        IntStream.range(0, 200)
                .forEach(round -> splits.draw().fill(RandomStream.of(1).generator(round), counts[round]));
        double outOfBag = Models.sum(
                        50,
                        row -> Arrays.stream(counts)
                                .filter(count -> count[row] == 0)
                                .mapToDouble(count ->
                                        Math.pow(Math.abs(DIST[row] - predict(SPEED, DIST, row, i -> count[i])), power))
                                .average()
                                .orElseThrow())
                / 50;
        double[] fitted = IntStream.range(0, 50)
                .mapToDouble(row -> predict(SPEED, DIST, row, i -> 1))
                .toArray();
        double apparent = Models.sum(50, row -> Math.pow(Math.abs(DIST[row] - fitted[row]), power)) / 50;
        double gamma = Models.sum(2500, pair -> Math.pow(Math.abs(DIST[pair / 50] - fitted[pair % 50]), power)) / 2500;
        double weight = 0.632 / (1 - 0.368 * (outOfBag - apparent) / (gamma - apparent));

        assertThat(number(cars(options), "Estimate")).isCloseTo(0.368 * apparent + 0.632 * outOfBag, within(1e-9));
        Result plus = cars(options + "-plus");
        assertThat(number(plus, "No-Information Error")).isCloseTo(gamma, within(1e-9));
        assertThat(number(plus, "Estimate")).isCloseTo((1 - weight) * apparent + weight * outOfBag, within(1e-9));
    }

    @Test
    void resamplesWithTooFewRowsForTheModelAreFlagged() {
        assertThat(run(ANALYSIS, example("longley"), "response=Employed scheme=632 replicates=50")
                        .warnings()
                        .toString())
                .contains("about 10 different rows for 7 coefficients");
    }

    @Test
    void anUnseenLevelIsCountedAndTheOtherRowsOfItsFoldArePredicted() {
        Table table =
                table(texts("g", "a", "a", "a", "a", "b"), numbers("y", 1, 2, 4, 9, 3), numbers("c", 1, 1, 2, 2, 2));
        Result alone = run(ANALYSIS, table, "response=y predictors=g scheme=leave-one-out");
        assertThat(predicted(alone, "Prediction")[4]).isNaN();
        assertThat(number(alone, "Undefined Predictions")).isEqualTo(1);
        assertThat(number(alone, "Estimate")).isCloseTo(38.0 / 4 * 16 / 9, within(1e-12));
        assertThat(alone.warnings().toString()).contains("1 of 5 predictions are undefined (Row4)");

        double[] grouped =
                predicted(run(ANALYSIS, table, "response=y predictors=g scheme=grouped clusters=c"), "Prediction");
        assertThat(Arrays.copyOf(grouped, 4)).containsExactly(values(6.5, 6.5, 1.5, 1.5), within(1e-12));
        assertThat(grouped[4]).isNaN();
    }

    @Test
    void aRowOfExtremeLeverageIsPredictedFromTheOthersAlone() {
        double[] x = gaussian(1, 30);
        double[] y = gaussian(2, 30);
        x[7] = 1e6;
        Result result = run(ANALYSIS, table(numbers("x", x), numbers("y", y)), "response=y scheme=leave-one-out");
        assertThat(predicted(result, "Prediction")[7])
                .isCloseTo(predict(x, y, 7, i -> i == 7 ? 0 : 1), withinPercentage(1e-7));
        assertThat(result.warnings().toString()).contains("Row 'Row7' alone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"repeated", "monte-carlo", "632-plus"})
    void threadsChangeNoDigit(String scheme) {
        Table table = table(numbers("x", gaussian(1, 3000)), numbers("y", gaussian(2, 3000)));
        String options =
                "response=y scheme=" + scheme + (scheme.equals("repeated") ? " repeats=30" : " replicates=800");
        Result one = run(ANALYSIS, table, options, 1);
        Result eight = run(ANALYSIS, table, options, 8);
        assertThat(number(eight, "Estimate")).isEqualTo(number(one, "Estimate"));
        assertThat(predicted(eight, "Prediction")).isEqualTo(predicted(one, "Prediction"));
        assertThat(numbersIn(eight.replicates(), "Value")).isEqualTo(numbersIn(one.replicates(), "Value"));
    }

    @Test
    void predictionsKeepTheInputsRowsWhateverBecomesOfTheirGroups() {
        Table table = new Table(
                List.of(
                        texts("g", "b", "a", "b", "b", "b", "b"),
                        numbers("x", 1, 1, 2, Double.NaN, 3, 4),
                        numbers("y", 0.3, 1, 0.5, 7, 0.7, 0.9)),
                row -> "id" + row);
        Result result = run(ANALYSIS, table, "response=y group=g");
        assertThat(text(result, "Notes")).contains("as many coefficients as rows");
        assertThat(text(result, "Notes", 1)).contains("Left out 1 row");
        assertThat(text(result, "Method", 1)).isEqualTo("leave-one-out");
        assertThat(values(number(result, "Estimate", 1), number(result, "Std. Error", 1), number(result, "Upper", 1)))
                .containsOnly(0);
        assertThat(result.table(Output.PREDICTIONS).rowId(5)).isEqualTo("id5");
        assertThat(predicted(result, "Times Predicted")).containsExactly(1, 0, 1, 0, 1, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "folds=3, 'response'",
        "response=dist scheme=grouped, 'clusters'",
        "response=dist scheme=leave-one-out folds=3, 'folds'",
        "response=dist replicates=10, 'replicates'",
        "response=dist predictors=dist, one role",
        "response=dist categorical=dist, not a predictor"
    })
    void badSettingsAreRefusedByName(String options, String message) {
        assertThatThrownBy(() -> ANALYSIS.plan(CARS.spec(), settings(ANALYSIS, options)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
