package org.redraw.engine.crossvalidation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.choice.ErrorMetric;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Table;

/** Other models than plain least squares, their metrics, and the schemes for classes and series. */
class ModelValidationTest {
    private static final String BIRTHS = "model=logistic response=low predictors=age,lwt,smoke,ht ";

    private static Result validate(Table table, String options) {
        return run(new CrossValidation(), table, options);
    }

    private static Result births(String options) {
        return validate(example("birthwt"), BIRTHS + options);
    }

    private static double[] predictions(Result result) {
        return numbersIn(result.table(Output.PREDICTIONS), "Prediction");
    }

    /** R: p <- sapply(1:189, function(i) predict(glm(low ~ age + lwt + smoke + ht, binomial, d[-i, ]), d[i, ], type = "response")). */
    @ParameterizedTest
    @CsvSource({
        "auc,0.655801825293",
        "brier,0.205861577112",
        "log-loss,0.599856309176",
        "accuracy,0.677248677249",
        "f1 threshold=0.3,0.533333333333"
    })
    void aLogisticModelsLeaveOneOutScoresAreRs(String metric, double expected) {
        Result result = births("scheme=leave-one-out metric=" + metric);
        assertThat(number(result, "Estimate"))
                .isCloseTo(expected, within(1e-7))
                .isStrictlyBetween(number(result, "Lower"), number(result, "Upper"));
    }

    /** R: the mean of 4,999 resamples' AUC on their own rows minus that on all rows is 0.02491, with an error of 0.0006. */
    @Test
    void theOptimismOfTheAucIsRs() {
        Result result = births("scheme=optimism metric=auc replicates=2999");
        assertThat(number(result, "Apparent Error")).isCloseTo(0.6960234681, within(1e-9));
        assertThat(number(result, "Optimism")).isCloseTo(0.02491, within(0.0025));
        assertThat(number(result, "Estimate"))
                .isCloseTo(0.6960234681 - Vectors.mean(numbersIn(result.replicates(), "Value")), within(1e-9));
        assertThat(text(result, "Method")).isEqualTo("optimism-corrected bootstrap, logistic");
    }

    /** With k coefficients, least squares' optimism is about 2 k / n of the error. */
    @Test
    void theOptimismOfAnErrorIsNegative() {
        Table table =
                table(numbers("y", gaussian(1, 400)), numbers("a", gaussian(2, 400)), numbers("b", gaussian(3, 400)));
        Result result = validate(table, "response=y scheme=optimism replicates=3999");
        assertThat(number(result, "Optimism") / number(result, "Apparent Error"))
                .isCloseTo(-6.0 / 400, within(0.005));
    }

    /** R: as above, with glm(breaks ~ wool * tension, poisson) and quantreg's rq(foodexp ~ income, 0.9). */
    @Test
    void otherModelsComeWithTheirOwnLoss() {
        Result counts = validate(
                example("warpbreaks"),
                "model=poisson response=breaks predictors=wool,tension interactions=wool:tension scheme=leave-one-out");

        assertThat(number(counts, "Estimate", 0)).isCloseTo(4.27069897578, within(1e-7));
        assertThat(number(counts, "Estimate", 1)).isCloseTo(134.65104166667, within(1e-7));
        Result upper = validate(example("engel"), "model=quantile quantile=0.9 response=foodexp scheme=leave-one-out");
        assertThat(text(upper, "Statistic")).isEqualTo("quantile loss");
        assertThat(number(upper, "Estimate")).isCloseTo(15.107408736, within(1e-6));
        assertThat(textsIn(births("").summary(), "Statistic")).containsExactly("AUC", "Brier score");
        assertThatThrownBy(() -> validate(example("cars"), "response=dist metric=auc"))
                .hasMessageContaining("'auc' scores only the model 'logistic'");
    }

    /** R: f <- lm(dist ~ speed, cars); 1 - sum((resid(f) / (1 - hatvalues(f)))^2) / sum((cars$dist - mean(cars$dist))^2). */
    @Test
    void theRSquaredIsThatOfThePredictions() {
        assertThat(number(validate(example("cars"), "response=dist scheme=leave-one-out metric=r-squared"), "Estimate"))
                .isCloseTo(0.621368869042, within(1e-9));
    }

    /** The values are R's for leave-one-out, as above. A single row has no R² and no F1 of its own. */
    @Test
    void smallSplitsArePooled() {
        String single = "scheme=monte-carlo test-fraction=0.001 replicates=2999 metric=";
        assertThat(number(validate(example("cars"), "response=dist " + single + "r-squared"), "Estimate"))
                .isCloseTo(0.621368869042, within(1e-9));
        Result classes = births(single + "f1 threshold=0.3");
        assertThat(number(classes, "Estimate")).isCloseTo(0.533333333333, within(1e-9));
        assertThat(classes.warnings()).isEmpty();
        assertThat(text(
                        births("scheme=monte-carlo test-fraction=0.1 replicates=199 metric=average-precision"),
                        "Warnings"))
                .contains("rare-events");
    }

    @ParameterizedTest
    @EnumSource(ValidationScheme.class)
    void everyMetricHasAnIntervalUnderEveryScheme(ValidationScheme scheme) {
        String metrics = Stream.of(ErrorMetric.values())
                .filter(metric -> metric.model().orElse(ModelType.LOGISTIC) == ModelType.LOGISTIC)
                .map(ErrorMetric::word)
                .collect(Collectors.joining(","));
        String more =
                switch (scheme) {
                    case GROUPED -> " clusters=bwt";
                    case REPEATED -> " repeats=2";
                    case MONTE_CARLO, BOOTSTRAP_632, BOOTSTRAP_632_PLUS, OPTIMISM -> " replicates=40";
                    case ROLLING_ORIGIN -> " order-by=lwt";
                    default -> "";
                };
        String options = BIRTHS + "firth=true threshold=0.3 metric=" + metrics + " scheme=" + scheme.word() + more;
        Result result = run(new CrossValidation(), example("birthwt"), options, 1);
        for (int row = 0; row < result.summary().rowCount(); row++) {
            assertThat(number(result, "Estimate", row))
                    .as(text(result, "Statistic", row))
                    .isBetween(number(result, "Lower", row), number(result, "Upper", row));
        }
        assertThat(numbersIn(
                        run(new CrossValidation(), example("birthwt"), options, 3)
                                .summary(),
                        "Upper"))
                .isEqualTo(numbersIn(result.summary(), "Upper"));
    }

    @Test
    void predictionsWithoutInformationHaveTheScoreOfGuessing() {
        Result result = births("scheme=632-plus replicates=50 metric=auc,kappa,mse,brier");
        assertThat(number(result, "No-Information Error", 0)).isCloseTo(0.5, within(1e-12));
        assertThat(number(result, "No-Information Error", 1)).isCloseTo(0, within(1e-12));
        assertThat(number(result, "No-Information Error", 3))
                .isCloseTo(number(result, "No-Information Error", 2), within(1e-12));
        assertThat(number(result, "Estimate", 0))
                .isBetween(number(result, "Out-of-Bag Error", 0), number(result, "Apparent Error", 0));
    }

    @Property(tries = 10, seed = "1")
    void stratifiedFoldsShareEachValueEvenly(@ForAll @LongRange(max = 1000) long seed) {
        for (String column : List.of("low", "smoke")) {
            Result result = births("seed=" + seed + (column.equals("low") ? "" : " strata=smoke"));
            double[] folds = numbersIn(result.table(Output.PREDICTIONS), "Fold");
            double[] marks = numbersIn(example("birthwt"), column);
            double[] counts = new double[10];
            IntStream.range(0, folds.length).forEach(row -> counts[(int) folds[row] - 1] += marks[row]);
            assertThat(Vectors.largest(counts) - Arrays.stream(counts).min().orElseThrow())
                    .isLessThanOrEqualTo(1);
            assertThat(text(result, "Method")).isEqualTo("stratified 10-fold, logistic");
        }
    }

    /** With one predictor of two values, every fit ranks the rows as the fit to all does. */
    @Test
    void tiedRowsDoNotLowerTheAucOrElseWarn() {
        Result dealt = births("predictors=smoke metric=auc scheme=repeated");
        assertThat(number(dealt, "Estimate")).isCloseTo(number(dealt, "Apparent Error"), within(0.01));
        Result single = births("predictors=smoke metric=auc scheme=leave-one-out");
        assertThat(number(single, "Estimate")).isLessThan(0.4);
        assertThat(text(single, "Warnings")).contains("ties");
    }

    @Test
    void separationIsCountedAndNeverHidden() {
        Table table = table(numbers("y", 0, 0, 0, 0, 1, 0, 1, 1, 1, 1), numbers("x", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10));
        Result result = validate(table, "model=logistic response=y scheme=leave-one-out metric=log-loss");
        assertThat(text(result, "Notes")).contains("Separation: in 2 of 10 fits", "'firth'");
        assertThat(number(result, "Estimate")).isNaN();
        assertThat(number(
                        validate(table, "model=logistic response=y scheme=leave-one-out metric=log-loss firth=true"),
                        "Estimate"))
                .isFinite();
    }

    /** R: the mean squared error of lm(dist ~ speed, cars[1:k, ]) on the next five rows, for k = 25, 30, 35, 40 and 45. */
    @Test
    void aRollingOriginForecastsFromEarlierRowsAlone() {
        Table cars = example("cars");
        int[] shuffled = IntStream.range(0, 50).map(row -> 7 * row % 50).toArray();
        Table table = table(
                numbers("dist", Vectors.pick(numbersIn(cars, "dist"), shuffled)),
                numbers("speed", Vectors.pick(numbersIn(cars, "speed"), shuffled)),
                numbers("day", Arrays.stream(shuffled).asDoubleStream().toArray()));
        Result result = validate(table, "response=dist scheme=rolling-origin order-by=day folds=5");
        assertThat(number(result, "Estimate")).isCloseTo(357.122361092, within(1e-7));
        assertThat(Arrays.stream(predictions(result)).filter(Double::isNaN).count())
                .isEqualTo(25);
        assertThat(text(result, "Method")).isEqualTo("rolling origin, 5 folds of 5 rows");
        assertThat(text(result, "Warnings")).doesNotContain("few-replicates");
    }

    /** Sparse levels leave some held-out rows without a prediction, and both ways have to agree on which. */
    @Property(tries = 10, seed = "1")
    void absorbedEffectsPredictAsTheirColumnsDo(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = table(
                numbers("y", gaussian(seed, 36)),
                numbers("x", gaussian(seed + 1, 36)),
                numbers("w", random.doubles(36, 0.5, 2).toArray()),
                texts(
                        "firm",
                        IntStream.range(0, 36).mapToObj(row -> "f" + row / 3).toArray(String[]::new)),
                texts(
                        "year",
                        IntStream.range(0, 36).mapToObj(row -> "y" + row % 5).toArray(String[]::new)));
        for (String scheme : List.of("folds=3", "scheme=leave-one-out", "scheme=optimism replicates=5")) {
            String options = "response=y weights=w seed=" + random.nextInt(1000) + " " + scheme;
            double[] absorbed = predictions(validate(table, options + " predictors=x absorb=firm,year"));
            double[] listed = predictions(validate(table, options + " predictors=x,firm,year"));
            for (int row = 0; row < 36; row++) {
                if (!Double.isNaN(absorbed[row]) || scheme.contains("leave")) {
                    assertThat(absorbed[row]).as(scheme).isCloseTo(listed[row], within(1e-6));
                }
            }
            assertThat(Arrays.stream(absorbed).filter(Double::isFinite).count())
                    .as(scheme)
                    .isGreaterThan(10);
        }
    }

    @Test
    void aCountedRowIsHeldOutOneObservationAtATime() {
        Table counted = table(numbers("x", 1, 2, 3, 3), numbers("y", 1, 3, 2, 5), numbers("n", 2, 1, 3, 1));
        Table repeated = table(numbers("x", 1, 1, 2, 3, 3, 3, 3), numbers("y", 1, 1, 3, 2, 2, 2, 5));
        Result result = validate(counted, "response=y counts=n scheme=leave-one-out");
        Result expected = validate(repeated, "response=y scheme=leave-one-out");
        assertThat(number(result, "Upper")).isCloseTo(number(expected, "Upper"), within(1e-9));
        assertThat(predictions(result))
                .containsExactly(Vectors.pick(predictions(expected), new int[] {0, 2, 3, 6}), within(1e-9));
        assertThat(numbersIn(result.table(Output.PREDICTIONS), "Times Held Out"))
                .containsExactly(2, 1, 3, 1);
    }

    @Test
    void samplingWeightsWeighTheFitAndTheErrors() {
        Table table = table(
                numbers("x", gaussian(1, 30)),
                numbers("y", gaussian(2, 30)),
                numbers("w", new Random(3).doubles(30, 1, 90).toArray()));
        assertThat(number(validate(table, "response=y sampling-weights=w"), "Estimate"))
                .isCloseTo(number(validate(table, "response=y weights=w"), "Estimate"), within(1e-12));
    }

    /** Without its third row, the first group predicts a count of 0 for it. */
    @Test
    void aGroupWithoutAFiniteLossSinksNoOther() {
        Table table = table(
                numbers("x", 1, 2, 3, 1, 2, 3, 4, 5, 6, 7),
                numbers("y", 0, 0, 9, 2, 1, 4, 3, 6, 5, 9),
                numbers("g", 1, 1, 1, 2, 2, 2, 2, 2, 2, 2));
        Result result = validate(table, "model=poisson response=y group=g scheme=632-plus replicates=50");
        assertThat(text(result, "Warnings", 0)).contains("undefined");
        assertThat(number(result, "Estimate", 2)).isPositive();
    }
}
