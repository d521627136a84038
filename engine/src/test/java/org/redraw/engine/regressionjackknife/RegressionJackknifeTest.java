package org.redraw.engine.regressionjackknife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.regression.Regressions.CARS;
import static org.redraw.engine.regression.Regressions.PEAK;
import static org.redraw.engine.regression.Regressions.WU_X;
import static org.redraw.engine.regression.Regressions.WU_Y;
import static org.redraw.engine.regression.Regressions.constantColumn;
import static org.redraw.engine.regression.Regressions.estimator;
import static org.redraw.engine.regression.Regressions.rareLevel;
import static org.redraw.engine.regression.Regressions.replicatesOf;
import static org.redraw.engine.regression.Regressions.residualsOn;
import static org.redraw.engine.regression.Regressions.rowOf;
import static org.redraw.engine.regression.Regressions.wu;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Models;
import org.redraw.engine.table.Table;

class RegressionJackknifeTest {
    private static final Analysis ANALYSIS = new RegressionJackknife();

    // m <- lm(dist ~ speed, cars); vcovHC(m, "HC2"), vcovHC(m, "HC1"), 49^2 / 50 * cov(lm.influence(m)$coefficients)
    @ParameterizedTest
    @CsvSource({
        "weighted, 0.412802205248, is conditional",
        "hinkley, 0.406901964768, is conditional",
        "ordinary, 0.423240015548, unconditional"
    })
    void theSlopeOfCarsAgreesWithR(String scheme, double standardError, String note) {
        Result result = run(ANALYSIS, CARS, "response=dist predictors=speed scheme=" + scheme);
        int row = rowOf(result, "speed", "t");
        assertThat(number(result, "Estimate", row)).isCloseTo(3.93240875912, within(1e-10));
        assertThat(number(result, "Std. Error", row)).isCloseTo(standardError, within(1e-11));
        assertThat(number(result, "Classical Std. Error", row)).isCloseTo(0.415512776657, within(1e-11));
        // qt(0.975, 48)
        assertThat(number(result, "Upper", row))
                .isCloseTo(3.93240875912 + 2.010634757624 * standardError, within(1e-9));
        assertThat(text(result, "Notes", row)).contains(note);
        double[] pseudo = replicatesOf(result, "speed", "Pseudo-Value");
        double centre = scheme.equals("weighted")
                ? Vectors.dot(pseudo, replicatesOf(result, "speed", "Weight"))
                : Vectors.mean(pseudo);
        assertThat(centre).isCloseTo(number(result, "Corrected Estimate", row), within(1e-10));
    }

    @Test
    void theCovarianceMatrixIsHc2WithAndWithoutWeights() {
        assertThat(numbersIn(run(ANALYSIS, CARS, "response=dist").table(Output.COVARIANCE), "Covariance"))
                .containsExactly(
                        values(32.85980051292, -2.225448983969, -2.225448983969, 0.170405660658), within(1e-10));
        double[] inverse =
                Arrays.stream(numbersIn(CARS, "speed")).map(speed -> 1 / speed).toArray();
        Table weighted = table(CARS.column("speed"), CARS.column("dist"), numbers("w", inverse));
        // vcovHC(lm(dist ~ speed, cars, weights = 1 / speed), "HC2")
        assertThat(numbersIn(run(ANALYSIS, weighted, "response=dist weights=w").summary(), "Std. Error"))
                .containsExactly(values(4.409636600484, 0.338935977845), within(1e-10));
    }

    @Test
    void longleysStandardErrorsHaveTenDigits() {
        // sqrt(colSums(lm.influence(m)$coefficients^2 * (1 - hatvalues(m))))
        double[] expected = {
            1202.3695126,
            0.0674920821498,
            0.036534050256,
            0.00553336714649,
            0.0020522087372,
            0.223236717958,
            0.617592955084
        };
        Result result = run(ANALYSIS, example("longley"), "response=Employed");
        for (int row = 0; row < expected.length; row++) {
            assertThat(number(result, "Std. Error", row)).isCloseTo(expected[row], withinPercentage(1e-8));
        }
        // Row 16 has leverage 0.69, but carries no term.
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void deletingASchoolAgreesWithR() {
        // The 65 fits of lm(normexam ~ standLRT) without a school: sqrt(diag(cov(.)) * 64^2 / 65); vcovCL(type = "HC1")
        Result result = run(
                ANALYSIS,
                example("exam"),
                "response=normexam predictors=standLRT scheme=delete-a-cluster clusters=school");
        assertThat(numbersIn(result.summary(), "Std. Error"))
                .containsExactly(values(0.0390869878939, 0.0236871004099), within(1e-12));
        assertThat(numbersIn(result.summary(), "Sandwich Std. Error"))
                .containsExactly(values(0.0388420544799, 0.0234588688168), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 6, 8, 9})
    void wusVarianceIsUnbiasedUnderEqualVariancesAndHisWeightsAverageToTheEstimate(int deleted) {
        // The variance is a quadratic form, so its mean under unit variances is its sum over the unit vectors.
        double mean = Models.sum(
                12,
                row -> Math.pow(
                        number(
                                run(ANALYSIS, wu(Vectors.unit(12, row)), "response=y delete=" + deleted),
                                "Std. Error",
                                1),
                        2));
        double[] weights =
                estimator(constantColumn(12), WU_X, numbersIn(wu(WU_Y), "x2")).getRow(1);
        assertThat(mean).isCloseTo(Vectors.dot(weights, weights), within(1e-10));
        Result result = run(ANALYSIS, wu(WU_Y), "response=y delete=" + deleted);
        assertThat(Vectors.dot(replicatesOf(result, "x", "Weight"), replicatesOf(result, "x", "Value")))
                .isCloseTo(Vectors.dot(weights, WU_Y), within(1e-10));
    }

    @Test
    void subsetsAsSmallAsTheModelGiveTheClassicalVariance() {
        Result result = run(ANALYSIS, wu(WU_Y), "response=y delete=9");
        assertThat(numbersIn(result.summary(), "Std. Error"))
                .containsExactly(numbersIn(result.summary(), "Classical Std. Error"), within(1e-10));
    }

    // In R, over combn(12, r) with det(crossprod(X[s, ])) and .lm.fit(X[s, ], y[s]).
    @ParameterizedTest
    @CsvSource({
        "1, external, 12, 0.12344381810212, -0.00545764883260",
        "1, internal, 12, 0.12460822217661, -0.00551373516407",
        "6, external, 924, 0.13150507045961, -0.00620121425080",
        "6, internal, 924, 0.12960976617693, -0.00611755560814"
    })
    void thePeakOfWusQuadraticAgreesWithR(int deleted, String scaling, int subsets, double standardError, double bias) {
        Result result = run(ANALYSIS, wu(WU_Y), PEAK + "delete=" + deleted + " scaling=" + scaling);
        assertThat(number(result, "Replicates", 3)).isEqualTo(subsets);
        assertThat(number(result, "Seed", 3)).isNaN();
        assertThat(number(result, "Std. Error", 3)).isCloseTo(standardError, within(1e-11));
        assertThat(number(result, "Bias", 3)).isCloseTo(bias, within(1e-11));
    }

    @Test
    void srivastavasPseudoValuesOverstateTheBiasOfSubsetsOfSix126Times() {
        Result result = run(ANALYSIS, wu(WU_Y), PEAK + "delete=6");
        double mean = Vectors.dot(
                replicatesOf(result, "-b1/(2*b2)", "Weight"), replicatesOf(result, "-b1/(2*b2)", "Pseudo-Value"));
        assertThat((number(result, "Estimate", 3) - mean) / number(result, "Bias", 3))
                .isCloseTo(126, within(1e-6));
    }

    @Test
    void randomSubsetsApproachAllSubsets() {
        String options = "response=dist functions=b0/b1 delete=3 replicates-table=false replicates=";
        Result all = run(ANALYSIS, CARS, options + 19_600);
        Result some = run(ANALYSIS, CARS, options + 15_000);
        assertThat(text(all, "Method")).contains("all subsets");
        assertThat(text(some, "Method")).contains("random subsets");
        assertThat(number(some, "Std. Error", 2)).isCloseTo(number(all, "Std. Error", 2), withinPercentage(3));
        assertThat(number(some, "Bias", 2)).isCloseTo(number(all, "Bias", 2), withinPercentage(6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"delete=1", "delete=2", "scheme=hinkley", "scheme=ordinary"})
    void aRowOfLeverageOneIsNamedAndSinksOnlyItsOwnTerm(String options) {
        Result result = run(ANALYSIS, rareLevel(), "response=y predictors=g " + options);
        assertThat(number(result, "Std. Error")).isPositive();
        assertThat(number(result, "Estimate", 1)).isCloseTo(-1, within(1e-12));
        assertThat(number(result, "Std. Error", 1)).isNaN();
        assertThat(text(result, "Notes", 1)).contains("row 5 ('Row4') with leverage 1");
    }

    @Test
    void singularSubsetsAreCountedAndTooManyDeletionsExplained() {
        // Of the 10 pairs, the 6 within level a are singular.
        assertThat(text(run(ANALYSIS, rareLevel(), "response=y predictors=g delete=3"), "Notes"))
                .contains("6 of 10 subsets are singular");
        assertThat(text(run(ANALYSIS, CARS, "response=dist delete=49"), "Notes"))
                .contains("at most 48");
    }

    @Test
    void aModelWithAnEffectForEachClusterKeepsItsSlope() {
        double[] x = gaussian(1, 12);
        double[] y = gaussian(2, 12);
        double[] c = IntStream.range(0, 12).mapToDouble(row -> row % 4).toArray();
        double[][] effects = IntStream.range(0, 4)
                .mapToObj(level ->
                        Arrays.stream(c).map(each -> each == level ? 1 : 0).toArray())
                .toArray(double[][]::new);
        Result full = run(
                ANALYSIS,
                table(numbers("x", x), numbers("y", y), numbers("c", c), numbers("f", c)),
                "response=y scheme=delete-a-cluster clusters=c categorical=f");
        Result centred = run(
                ANALYSIS,
                table(numbers("x", residualsOn(x, effects)), numbers("y", residualsOn(y, effects)), numbers("c", c)),
                "response=y scheme=delete-a-cluster clusters=c intercept=false");
        assertThat(number(full, "Std. Error", 1)).isCloseTo(number(centred, "Std. Error"), within(1e-10));
        assertThat(text(full, "Notes", 2)).contains("undefined without cluster '0', '1'");
    }
}
