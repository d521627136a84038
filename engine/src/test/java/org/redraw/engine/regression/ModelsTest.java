package org.redraw.engine.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.regression.Regressions.ends;
import static org.redraw.engine.regression.SameResults.column;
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
import static org.redraw.engine.testing.Tables.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.regressionbootstrap.RegressionBootstrap;
import org.redraw.engine.regressionjackknife.RegressionJackknife;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Runs;

/** The models beyond least squares, and mediation, through the two analyses that take them. */
class ModelsTest {
    private static final Table BIRTHS = example("birthwt");
    private static final String LOGISTIC = "model=logistic response=low predictors=age,lwt,smoke,ht ";
    private static final String MARGINAL = "average marginal effect";

    private static Result bootstrap(Table table, String options) {
        return Runs.run(new RegressionBootstrap(), table, "replicates=399 " + options);
    }

    private static Result jackknife(Table table, String options) {
        return Runs.run(new RegressionJackknife(), table, options);
    }

    private static int row(Result result, String term, String statistic) {
        return IntStream.range(0, result.summary().rowCount())
                .filter(row -> text(result, "Term", row).equals(term)
                        && text(result, "Statistic", row).equals(statistic))
                .findFirst()
                .orElseThrow();
    }

    private static double estimate(Result result, String term, String statistic) {
        return number(result, "Estimate", row(result, term, statistic));
    }

    @Test
    void logisticPairsAgreeWithGlmFitOnResamples() {
        // 4,999 of glm.fit(X[i, ], low[i], family = binomial()); vcov(fit); vcovHC(fit, "HC2")
        Result result = bootstrap(BIRTHS, LOGISTIC + "replicates=4999 interval=percentile");
        assertThat(text(result, "Method", 2)).isEqualTo("logistic, pairs");
        assertThat(text(result, "Notes", 2))
                .contains("The wild scheme has no meaning for the model 'logistic'; the pairs scheme replaces it.");
        assertThat(number(result, "Std. Error", 2)).isCloseTo(0.008141, within(4e-4));
        assertThat(ends(result, 2)).containsExactly(values(-0.03607, -0.003734), within(1.5e-3));
        assertThat(number(result, "Classical Std. Error", 2)).isCloseTo(0.006622943045, within(1e-10));
        assertThat(number(result, "Sandwich Std. Error", 2)).isCloseTo(0.007460136356, within(1e-10));
    }

    @Test
    void anOddsRatioIsItsCoefficientsExponentialWithTheSameTest() {
        Result result = bootstrap(BIRTHS, LOGISTIC);
        int ratio = row(result, "ht", "odds ratio");
        assertThat(number(result, "Estimate", ratio)).isCloseTo(Math.exp(1.788156226), within(1e-7));
        assertThat(ends(result, ratio))
                .containsExactly(Arrays.stream(ends(result, 4)).map(Math::exp).toArray());
        assertThat(number(result, "P-Value", ratio)).isEqualTo(number(result, "P-Value", 4));
    }

    @Test
    void marginalEffectsAgreeWithPredictAndFollowInteractions() {
        // mean(predict(fit, transform(d, smoke = 1), "response") - predict(fit, transform(d, smoke = 0), "response")),
        // and so on
        Result plain = jackknife(BIRTHS, LOGISTIC);
        assertThat(estimate(plain, "smoke", MARGINAL)).isCloseTo(0.1364323026, within(1e-9));
        assertThat(estimate(plain, "lwt", MARGINAL)).isCloseTo(-0.003283539825, within(1e-11));
        Result crossed = jackknife(BIRTHS, "model=logistic response=low predictors=lwt,smoke interactions=lwt:smoke");
        assertThat(estimate(crossed, "smoke", MARGINAL)).isCloseTo(0.1430625206, within(1e-9));
        assertThat(estimate(crossed, "lwt", MARGINAL)).isCloseTo(-0.003186280393, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"intercept=true", "intercept=false"})
    void poissonGivesTheRatioAndTheDifferenceOfTwoMeans(String option) {
        // tapply(breaks, wool, mean) is 838 / 27 and 682 / 27
        Result result = bootstrap(example("warpbreaks"), "model=poisson response=breaks predictors=wool " + option);
        assertThat(estimate(result, "wool=B", "rate ratio"))
                .isCloseTo(option.endsWith("true") ? 682.0 / 838 : 682.0 / 27, within(1e-8));
        assertThat(estimate(result, "wool=B", MARGINAL)).isCloseTo(-156.0 / 27, within(1e-8));
    }

    @Test
    void overdispersedCountsGetTheSandwichsErrorNotTheModels() {
        // sqrt(vcov(fit)[2, 2]) and sqrt(vcovHC(fit, "HC0")[2, 2]) for glm(breaks ~ wool + tension, poisson)
        Result result = bootstrap(example("warpbreaks"), "model=poisson response=breaks predictors=wool,tension");
        assertThat(number(result, "Classical Std. Error", 1)).isCloseTo(0.05157124278, within(1e-9));
        assertThat(number(result, "Std. Error", 1)).isCloseTo(0.1043213592, within(0.015));
        assertThat(number(result, "Upper", 1) - number(result, "Lower", 1)).isGreaterThan(0.38);
    }

    @Test
    void medianPairsAgreeWithBootRq() {
        // boot.rq(cbind(1, income), foodexp, 0.5, 19999, "xy")
        Result result =
                bootstrap(example("engel"), "model=quantile response=foodexp replicates=4999 interval=percentile");
        assertThat(number(result, "Std. Error", 1)).isCloseTo(0.03495, within(0.0015));
        assertThat(ends(result, 1)).containsExactly(values(0.4699, 0.6137), within(0.006));
    }

    @Test
    void theJackknifeAgreesWithRefittingGlm() {
        // j <- sapply(1:189, function(i) coef(glm(model, binomial, d[-i, ]))); sqrt(188 / 189 * rowSums((j -
        // rowMeans(j))^2))
        Result result = jackknife(BIRTHS, LOGISTIC);
        assertThat(text(result, "Method")).isEqualTo("logistic, ordinary");
        assertThat(number(result, "Std. Error", 2)).isCloseTo(0.00784199286, within(2e-5));
        assertThat(number(result, "Std. Error", 4)).isCloseTo(0.82675859749, within(2e-3));
    }

    @Test
    void manyRowsAreDeletedToFirstOrderAndNeedNoStudentizing() {
        double[] x = gaussian(1, 6000);
        Table table = table(
                numbers("x", x),
                numbers(
                        "y",
                        Arrays.stream(gaussian(2, 6000))
                                .map(value -> value > 0 ? 1 : 0)
                                .toArray()));
        Result deleted = jackknife(table, "model=logistic response=y");
        assertThat(text(deleted, "Notes", 1)).contains("6000 rows of small leverage");
        assertThat(number(deleted, "Std. Error", 1)).isCloseTo(number(deleted, "Sandwich Std. Error", 1), within(1e-4));
        Result drawn = bootstrap(table, "model=logistic response=y");
        assertThat(text(drawn, "Interval", 1)).isEqualTo("basic");
        assertThat(ends(drawn, 1)).containsExactly(ends(deleted, 1), within(0.012));
    }

    @Test
    void separatedResamplesAreCountedForTheTermsThatTheyConcern() {
        Table table = table(
                numbers("x", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1),
                numbers("y", 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0));
        Result result = bootstrap(table, "model=logistic response=y");
        // A resample misses the one event of x = 1 with probability (23 / 24)^24 = 0.36.
        assertThat(number(result, "Undefined Replicates", 1)).isBetween(115.0, 175.0);
        assertThat(text(result, "Warnings", 1)).contains("separation");
        assertThat(text(result, "Interval", 1)).isEqualTo("profile likelihood");
        assertThat(number(result, "Undefined Replicates", 0)).isLessThan(3);
        assertThat(text(result, "Notes", 0)).contains("Separation in ");
        assertThat(numbersIn(result.replicates(), "Value")).contains(Double.NEGATIVE_INFINITY);
        assertThat(number(bootstrap(table, "model=logistic response=y interval=percentile"), "Lower", 1))
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aSeparatedTermHasNoEstimateUntilFirthsPenaltyGivesItOne() {
        // 0 of 30 against 19 of 370, where Fisher's test gives 0.38
        Result plain = bootstrap(caseFile("lpm"), "model=logistic response=y");
        assertThat(number(plain, "Estimate", 0)).isCloseTo(Math.log(19.0 / 351), within(1e-8));
        assertThat(number(plain, "Estimate", 1)).isNaN();
        assertThat(text(plain, "Warnings", 1)).contains("separation");
        assertThat(text(plain, "Notes", 1)).contains("minus infinity", "'firth'");
        Result penalized = bootstrap(caseFile("lpm"), "model=logistic response=y firth=true");
        assertThat(number(penalized, "Estimate", 1)).isCloseTo(Math.log(0.5 / 30.5 * 351.5 / 19.5), within(1e-7));
        assertThat(number(penalized, "P-Value", 1)).isBetween(0.2, 0.5);
        assertThat(text(penalized, "Notes", 1)).contains("standard error is far too small");
        Result complete = bootstrap(
                table(numbers("x", 1, 2, 3, 4, 5, 6), numbers("y", 0, 0, 0, 1, 1, 1)), "model=logistic response=y");
        assertThat(text(complete, "Warnings")).isEqualTo("separation, undefined");
    }

    @ParameterizedTest
    @CsvSource({"ht,coefficient,firth=false", "ht,coefficient,firth=true", "lwt,coefficient,alternative=less"})
    void theProfileIntervalEndsWhereItsTestRejects(String term, String statistic, String option) {
        Result result = jackknife(BIRTHS, LOGISTIC + option);
        int row = row(result, term, statistic);
        assertThat(text(result, "Interval", row)).endsWith("profile likelihood");
        Result atEnd = jackknife(BIRTHS, LOGISTIC + option + " null-value=" + number(result, "Upper", row));
        assertThat(number(atEnd, "P-Value", row)).isCloseTo(0.05, within(1e-5));
    }

    @Test
    void aMarginalEffectThatTheCoefficientsHardlyMoveTakesTheReplicatesError() {
        // At any steep slope the chance rises by 1 over the 30 rows.
        Table separated = table(
                numbers(
                        "x",
                        IntStream.range(0, 30).mapToDouble(row -> row * 7 % 30).toArray()),
                numbers(
                        "y",
                        IntStream.range(0, 30)
                                .mapToDouble(row -> row * 7 % 30 > 14 ? 1 : 0)
                                .toArray()));
        Result result = bootstrap(separated, "model=logistic response=y firth=true");
        int row = row(result, "x", MARGINAL);
        assertThat(number(result, "Upper", row) - number(result, "Lower", row))
                .isGreaterThan(3.9 * number(result, "Std. Error", row));
        assertThat(text(result, "Notes", 1)).contains("only the penalty keeps the coefficients finite");
    }

    @Test
    void reweightingWarnsOfTwoOutcomesAndOfSkewInASmallGroup() {
        assertThat(text(bootstrap(caseFile("lpm"), "model=reweighted response=y"), "Notes", 1))
                .contains("to 'logistic'");
        Table amounts = table(
                numbers(
                        "x",
                        IntStream.range(0, 220)
                                .mapToDouble(row -> row < 20 ? 1 : 0)
                                .toArray()),
                numbers("y", Arrays.stream(gaussian(1, 220)).map(Math::exp).toArray()));
        assertThat(text(bootstrap(amounts, "model=reweighted response=y"), "Warnings", 1))
                .contains("skew");
    }

    @Test
    void aNullValueOfOneWarnsThatItIsNoRatio() {
        Result result = jackknife(BIRTHS, LOGISTIC + "null-value=1");
        assertThat(text(result, "Notes", row(result, "ht", "odds ratio")))
                .contains("tests a ratio of 2.72", "Set it to 0");
    }

    @Test
    void theOutcomeIsGuessedOrNamed() {
        Column x = numbers("x", 1, 2, 3, 4, 5, 6, 7, 8);
        Table answers = table(x, texts("y", "YES", "no", "no", "YES", "no", "YES", "YES", "YES"));
        double slope = number(jackknife(answers, "model=logistic response=y"), "Estimate", 1);
        assertThat(slope).isPositive();
        assertThat(number(jackknife(answers, "model=logistic response=y positive=no"), "Estimate", 1))
                .isCloseTo(-slope, within(1e-9));
        Table three = table(x, texts("y", "a", "b", "c", "a", "c", "a", "a", "a"));
        assertThatThrownBy(() -> jackknife(three, "model=logistic response=y")).hasMessageContaining("'positive'");
        assertThat(number(jackknife(three, "model=logistic response=y positive=a"), "Estimate", 1))
                .isCloseTo(slope, within(1e-9));
    }

    @Test
    void countedRowsGiveTheResultOfRepeatedOnes() {
        Table counted = table(numbers("x", 0, 0, 1, 1), numbers("y", 0, 1, 0, 1), numbers("n", 60, 40, 30, 70));

        Result result = bootstrap(counted, "model=logistic response=y counts=n");
        assertThat(estimate(result, "x", "odds ratio")).isCloseTo(3.5, within(1e-8));
        double woolf = Math.sqrt(1 / 60.0 + 1 / 40.0 + 1 / 30.0 + 1 / 70.0);
        assertThat(number(result, "Classical Std. Error", 1)).isCloseTo(woolf, within(1e-8));
        assertThat(number(result, "Std. Error", 1)).isCloseTo(woolf, within(0.04));
        assertThat(text(result, "Warnings", 1)).isEmpty();
        // The jackknife repeats the rows, and the bootstrap keeps the counts.
        String penalized = "model=logistic response=y counts=n firth=true";
        assertThat(ends(bootstrap(counted, penalized), 1))
                .containsExactly(ends(jackknife(counted, penalized), 1), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"logistic", "poisson", "huber", "reweighted"})
    void billionsOfCountedRowsCostNoMoreThanAFew(String model) {
        Table counted = table(numbers("x", 0, 0, 1, 1), numbers("y", 0, 1, 0, 1), numbers("n", 6e8, 4e8, 4.5e8, 5.5e8));
        Result result = bootstrap(counted, "response=y counts=n model=" + model);
        double error = number(result, "Sandwich Std. Error", 1);
        assertThat(number(result, "Std. Error", 1)).isCloseTo(error, within(0.3 * error));
        assertThat(number(result, "Upper", 1) - number(result, "Lower", 1))
                .isCloseTo(3.92 * error, within(1.2 * error));
    }

    @Test
    void aSurveyAgreesWithSvyglm() {
        // svyglm(high ~ x, design, family = quasibinomial), with svydesign(~psu, strata = ~stratum, weights = ~wt, nest
        // = TRUE)
        // and with as.svrepdesign(design, "JKn", mse = TRUE)
        Table survey = caseFile("survey");
        List<Column> columns = new ArrayList<>(survey.columns());
        columns.add(numbers(
                "high",
                Arrays.stream(numbersIn(survey, "bmi"))
                        .map(bmi -> bmi > 26 ? 1 : 0)
                        .toArray()));
        columns.add(numbers(
                "x",
                IntStream.rangeClosed(1, survey.rowCount())
                        .mapToDouble(row -> row % 7)
                        .toArray()));
        String options = "model=logistic response=high predictors=x sampling-weights=wt strata=stratum clusters=psu";
        Result deleted = jackknife(new Table(columns), options);
        assertThat(number(deleted, "Estimate", 1)).isCloseTo(-0.03068182459, within(1e-9));
        assertThat(number(deleted, "Sandwich Std. Error", 1)).isCloseTo(0.04988613308, within(1e-8));
        assertThat(number(deleted, "Std. Error", 1)).isCloseTo(0.04999632682, within(1e-4));
        assertThat(number(bootstrap(new Table(columns), options), "Std. Error", 1))
                .isCloseTo(0.05, within(0.006));
    }

    @Test
    void clustersAreDrawnWhole() {
        double[] level = gaussian(1, 40);
        double[] effect = gaussian(2, 40);
        IntFunction<Table> copies = size -> table(
                numbers(
                        "x",
                        IntStream.range(0, 40 * size)
                                .mapToDouble(row -> level[row / size])
                                .toArray()),
                numbers(
                        "y",
                        IntStream.range(0, 40 * size)
                                .mapToDouble(row -> effect[row / size])
                                .toArray()),
                numbers(
                        "c",
                        IntStream.range(0, 40 * size)
                                .map(row -> row / size)
                                .asDoubleStream()
                                .toArray()));
        Result clustered = bootstrap(copies.apply(5), "model=huber response=y scheme=wild-cluster clusters=c");
        assertThat(text(clustered, "Method")).isEqualTo("Huber, cluster pairs");
        assertThat(number(clustered, "Std. Error", 1))
                .isCloseTo(
                        number(bootstrap(copies.apply(1), "model=huber response=y predictors=x"), "Std. Error", 1),
                        within(1e-6));
    }

    @Test
    void tiedResponsesWarnInAMedianRegression() {
        Table ratings = table(
                numbers("x", IntStream.range(0, 100).mapToDouble(row -> row % 2).toArray()),
                numbers("y", Arrays.stream(gaussian(1, 100)).map(Math::rint).toArray()));
        assertThat(text(bootstrap(ratings, "model=quantile response=y"), "Warnings", 1))
                .contains("ties");
    }

    @Test
    void mediationAgreesWithLmAndItsReplicatesAddUp() {
        // coef(lm(m ~ x))[2] * coef(lm(y ~ x + m))[3], and its percentiles over pairs
        Result result = bootstrap(example("mediation"), "response=y predictors=x mediator=m replicates=9999");
        assertThat(textsIn(result.summary(), "Term")).startsWith("x: indirect", "x: direct", "x: total");
        assertThat(Arrays.copyOf(numbersIn(result.summary(), "Estimate"), 3))
                .containsExactly(values(0.34096461816, 0.02576685235, 0.36673147051), within(1e-9));
        assertThat(text(result, "Interval")).isEqualTo("percentile");
        assertThat(ends(result, 0)).containsExactly(values(0.144, 0.584), within(0.012));
        double[] sums = Regressions.combination(
                Regressions.replicatesOf(result, "x: indirect", "Value"),
                1,
                Regressions.replicatesOf(result, "x: direct", "Value"));
        assertThat(sums).containsExactly(Regressions.replicatesOf(result, "x: total", "Value"), within(1e-9));
    }

    @Test
    void parallelMediatorsWithACovariateAgreeWithLm() {
        // b <- coef(lm(y ~ x + Species + m1 + m2)); coef(lm(m1 ~ x + Species))[2] * b["m1"], and the same for m2
        Result result = jackknife(
                example("iris"),
                "response=Sepal.Length predictors=Sepal.Width,Species mediator=Petal.Length,Petal.Width");
        assertThat(estimate(result, "Sepal.Width: indirect via Petal.Length", "indirect effect"))
                .isCloseTo(0.3970123784, within(1e-9));
        assertThat(estimate(result, "Sepal.Width: indirect", "indirect effect"))
                .isCloseTo(0.3970123784 - 0.08934041595, within(1e-9));
        assertThat(estimate(result, "Sepal.Width: direct", "direct effect")).isCloseTo(0.49588893839, within(1e-9));
    }

    @Test
    void theResultDoesNotDependOnTheThreads() {
        String options = LOGISTIC + "replicates=399 interval=studentized,bca";
        assertThat(numbersIn(
                        Runs.run(new RegressionBootstrap(), BIRTHS, options, 1).summary(), "Lower"))
                .isEqualTo(numbersIn(
                        Runs.run(new RegressionBootstrap(), BIRTHS, options, 3).summary(), "Lower"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            regression-bootstrap | model=logistic scheme=residual       | Scheme 'residual' serves a single least-squares fit
            regression-bootstrap | model=huber scheme=srivastava        | no meaning for the model 'huber'
            regression-bootstrap | model=poisson multipliers=webb       | Option 'multipliers' applies only to the model 'linear'
            regression-bootstrap | model=huber firth=true               | Option 'firth' applies only to the models 'logistic' and 'poisson'
            regression-bootstrap | model=logistic mediator=lwt          | Option 'mediator' applies only to the model 'linear'
            regression-bootstrap | mediator=low                         | Column 'low' is named by both
            regression-bootstrap | mediator=age                         | no predictor to act through them
            regression-bootstrap | mediator=lwt interactions=age:lwt    | has to enter as a plain number
            regression-bootstrap | mediator=lwt absorb=race             | does not go with mediation
            regression-jackknife | model=quantile                       | no valid standard error for the model 'quantile'
            regression-jackknife | model=logistic scheme=hinkley        | Scheme 'hinkley'
            regression-jackknife | model=logistic delete=2              | Option 'delete' applies only
            """)
    void whatHasNoMeaningIsRefusedByName(String command, String options, String message) {
        assertThatThrownBy(() -> Runs.run(Runs.analysis(command), BIRTHS, "response=low predictors=age " + options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The first twenty rows lack the large values that the others have. */
    @Test
    void aSmallGroupOfOverdispersedCountsGetsAWidenedInterval() {
        int[] counts = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 4, 6, 9, 14, 30};
        Table table = table(
                column("x", 120, row -> row < 20 ? 1 : 0),
                column("y", 120, row -> counts[row < 20 ? row % 16 : row % 20]));
        Result result = SameResults.run(table, "regression-jackknife model=poisson response=y");
        for (int row = 1; row < result.summary().rowCount(); row++) {
            if (text(result, "Term", row).equals("x")) {
                assertThat(text(result, "Interval", row)).isEqualTo("t, widened for skew");
                assertThat(number(result, "Upper", row) - number(result, "Estimate", row))
                        .isGreaterThan(1.5 * (number(result, "Estimate", row) - number(result, "Lower", row)));
            }
        }
    }

    /** R: integrate(function(x) 2 * dlogis(2 * x) * dnorm(x), -Inf, Inf). The profile alone covers 0.87. */
    @Test
    void theMeanSlopeOfSteepChancesIsCovered() {
        int covered = 0;
        for (int seed = 0; seed < 100; seed++) {
            double[] x = gaussian(seed, 40);
            double[] chances = new SplittableRandom(-1 - seed).doubles(40).toArray();
            Table table = table(
                    column("x", 40, row -> x[row]),
                    column("y", 40, row -> chances[row] < 1 / (1 + Math.exp(-2 * x[row])) ? 1 : 0));
            Result result = SameResults.run(table, "regression-jackknife model=logistic firth=true response=y");
            int row = row(result, "x", "average marginal effect");
            covered += number(result, "Lower", row) < 0.3028528 && 0.3028528 < number(result, "Upper", row) ? 1 : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(93);
    }

    @Test
    void theAnswerNamesWhatIsModelled() {
        Result chances = SameResults.run(
                example("birthwt"), "regression-jackknife model=logistic response=low predictors=smoke positive=0");
        assertThat(chances.view().answer().orElseThrow())
                .startsWith("The odds ratio of smoke in the model of low = 0 is");
        Result upper = SameResults.run(
                example("engel"), "regression-bootstrap replicates=399 model=quantile quantile=0.9 response=foodexp");
        assertThat(upper.view().answer().orElseThrow()).contains("in the model of the 0.9 quantile of foodexp");
        Result split =
                SameResults.run(example("birthwt"), "regression-jackknife response=bwt predictors=age mediator=lwt");
        assertThat(split.view().answer().orElseThrow()).startsWith("The indirect effect of age on bwt through lwt is");
    }

    /** Welch's degrees for equal variances are (1/12 + 1/108)² / (1/(12² × 11) + 1/(108² × 107)) = 13.6. */
    @ParameterizedTest
    @CsvSource({"1,13.6", "6,3"})
    void hubersRowsBeyondTheBendGiveNoDegreesOfFreedom(double spread, String degrees) {
        Table table = table(
                column("x", 120, row -> row < 12 ? 1 : 0),
                column("y", 120, row -> (row * 5 % 12 - 5.5) * (row < 12 ? spread : 1)));
        assertThat(text(SameResults.run(table, "regression-jackknife model=huber response=y"), "Notes", 1))
                .contains("on " + degrees + " degrees of freedom");
    }

    @Test
    void aProfileThatBendsBackGivesWayToStudentsInterval() {
        Result result = SameResults.run(
                caseFile("bent-profile"),
                "regression-jackknife model=logistic firth=true response=b predictors=x,h interactions=x:h"
                        + " sampling-weights=w strata=st clusters=cl group=arm");
        assertThat(IntStream.range(0, result.summary().rowCount()).boxed())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(number(result, "Estimate", row))
                        .isBetween(number(result, "Lower", row), number(result, "Upper", row)));
    }
}
