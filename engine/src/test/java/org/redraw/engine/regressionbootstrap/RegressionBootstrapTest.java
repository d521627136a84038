package org.redraw.engine.regressionbootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.regression.Regressions.CARS;
import static org.redraw.engine.regression.Regressions.WU_X;
import static org.redraw.engine.regression.Regressions.WU_Y;
import static org.redraw.engine.regression.Regressions.constantColumn;
import static org.redraw.engine.regression.Regressions.ends;
import static org.redraw.engine.regression.Regressions.estimator;
import static org.redraw.engine.regression.Regressions.rareLevel;
import static org.redraw.engine.regression.Regressions.replicatesOf;
import static org.redraw.engine.regression.Regressions.residualsOn;
import static org.redraw.engine.regression.Regressions.rowOf;
import static org.redraw.engine.regression.Regressions.wu;
import static org.redraw.engine.testing.ChiSquare.assertDrawsFit;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.settings;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.model.Models;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.WithReplacement;
import org.redraw.engine.table.Table;

class RegressionBootstrapTest {
    private static final Analysis ANALYSIS = new RegressionBootstrap();
    private static final String MANY = "response=dist replicates=49999 replicates-table=false ";

    @ParameterizedTest
    @CsvSource({"raw, 0", "leverage, 1", "deleted, 2"})
    void allSignPatternsGiveExactlyTheSandwich(String residuals, int power) {
        double[][] columns = {constantColumn(12), WU_X, numbersIn(wu(WU_Y), "x2")};
        double[] weights = estimator(columns).getRow(1);
        double[] fitted = residualsOn(WU_Y, columns);
        double variance = Models.sum(
                12,
                row -> Math.pow(weights[row] * fitted[row], 2)
                        / Math.pow(residualsOn(Vectors.unit(12, row), columns)[row], power));
        Result result = run(ANALYSIS, wu(WU_Y), "response=y residuals=" + residuals);
        assertThat(number(result, "Replicates", 1)).isEqualTo(4096);
        assertThat(number(result, "Std. Error", 1)).isCloseTo(Math.sqrt(variance), within(1e-10));
        assertThat(result.table(Output.COVARIANCE).column("Covariance").number(4))
                .isCloseTo(variance, within(1e-10));
    }

    // vcovHC(m, "HC2"), "HC0" and "HC3"; vcovBS(m, R = 49999); the residual scheme's closed form; solve(crossprod(X /
    // r))
    @ParameterizedTest
    @CsvSource({
        "multipliers=rademacher, 0.412802205248",
        "multipliers=mammen, 0.412802205248",
        "multipliers=webb, 0.412802205248",
        "multipliers=normal, 0.412802205248",
        "residuals=raw, 0.398680875607",
        "residuals=deleted, 0.427537219172",
        "scheme=pairs, 0.4124",
        "scheme=residual, 0.415456046827",
        "scheme=srivastava, 0.11855302233"
    })
    void theStandardErrorForCarsAgreesWithR(String options, double expected) {
        // The Monte Carlo error is 0.3%.
        assertThat(number(run(ANALYSIS, CARS, MANY + "interval=normal " + options), "Std. Error", 1))
                .isCloseTo(expected, withinPercentage(1.2));
    }

    @Test
    void thePairsIntervalsAgreeWithBootCi() {
        // boot.ci on 99,999 resamples of cars, with the HC0 variance and empinf(type = "jack"); the error is about
        // 0.008.
        Result result = run(ANALYSIS, CARS, MANY + "scheme=pairs interval=normal,basic,studentized,percentile,bca");
        assertThat(ends(result, rowOf(result, "speed", "normal")))
                .containsExactly(values(3.1293, 4.7417), within(0.025));
        assertThat(ends(result, rowOf(result, "speed", "basic")))
                .containsExactly(values(3.1007, 4.7159), within(0.025));
        assertThat(ends(result, rowOf(result, "speed", "studentized")))
                .containsExactly(values(3.1793, 4.9751), within(0.025));
        assertThat(ends(result, rowOf(result, "speed", "percentile")))
                .containsExactly(values(3.1489, 4.7642), within(0.025));
        assertThat(ends(result, rowOf(result, "speed", "BCa"))).containsExactly(values(3.2393, 4.8936), within(0.025));
        assertThat(text(result, "Notes")).contains("unconditional");
    }

    // In R, 200,000 refits with the residual maker, each studentized by HC2 or by the classical formula.
    @ParameterizedTest
    @CsvSource({"wild, 3.0905, 4.7816", "residual, 3.1005, 4.7721"})
    void theStudentizedIntervalForFixedPredictorsAgreesWithR(String scheme, double lower, double upper) {
        Result result = run(ANALYSIS, CARS, MANY + "scheme=" + scheme);
        assertThat(ends(result, 1)).containsExactly(values(lower, upper), within(0.018));
        assertThat(text(result, "Notes")).contains("is conditional on X");
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "basic", "percentile", "studentized"})
    void thePValueCrossesTheLevelAtTheEndOfItsInterval(String interval) {
        String options = "response=dist scheme=pairs replicates=999 alternative=greater interval=" + interval;
        double[] ends = ends(run(ANALYSIS, CARS, options), 1);
        assertThat(ends[1]).isInfinite();
        assertThat(number(run(ANALYSIS, CARS, options + " null-value=" + (ends[0] - 1e-6)), "P-Value", 1))
                .isBetween(0.049, 0.05);
        assertThat(number(run(ANALYSIS, CARS, options + " null-value=" + (ends[0] + 1e-6)), "P-Value", 1))
                .isGreaterThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachPairsReplicateIsTheFitAndSandwichOfItsOwnRows(boolean clustered) {
        // Level b is in one cluster only, so many resamples are singular, and still determine the slope.
        double[] x = gaussian(1, 24);
        double[] y = gaussian(2, 24);
        double[] rare =
                IntStream.range(0, 24).mapToDouble(row -> row < 2 ? 1 : 0).toArray();
        int size = clustered ? 3 : 1;
        double[] cluster =
                IntStream.range(0, 24).map(row -> row / size).asDoubleStream().toArray();
        Table table = table(numbers("x", x), numbers("b", rare), numbers("y", y), numbers("c", cluster));
        Result result = run(
                ANALYSIS,
                table,
                "response=y predictors=b,x replicates=40 scheme=" + (clustered ? "cluster-pairs clusters=c" : "pairs"));
        assertThat(number(result, "Undefined Replicates", 1)).isPositive();
        for (int replicate = 0; replicate < 40; replicate++) {
            UniformRandomProvider random = RandomStream.of(1).generator(replicate);
            int[] rows = IntStream.generate(() -> random.nextInt(24 / size))
                    .limit(24 / size)
                    .flatMap(unit -> IntStream.range(unit * size, unit * size + size))
                    .toArray();
            double[][] columns = Stream.of(x, constantColumn(24), rare)
                    .map(column -> Vectors.pick(column, rows))
                    .filter(column -> Vectors.largest(column) > 0)
                    .toArray(double[][]::new);
            double[] weights = estimator(columns).getRow(0);
            double[] residuals = residualsOn(Vectors.pick(y, rows), columns);
            double slope = Vectors.dot(weights, Vectors.pick(y, rows));
            double error = Math.sqrt(Models.sum(
                    24 / size,
                    unit -> Math.pow(Models.sum(size, i -> weights[unit * size + i] * residuals[unit * size + i]), 2)));
            assertThat(replicatesOf(result, "x", "Value")[replicate]).isCloseTo(slope, within(1e-10));
            assertThat(replicatesOf(result, "x", "Studentized Value")[replicate])
                    .isCloseTo((slope - number(result, "Estimate", 2)) / error, within(1e-8));
        }
    }

    @Test
    void aModelTooLargeToTabulateGetsTheSameReplicatesAsAFreshFit() {
        int size = 10_000;
        Table table = new Table(IntStream.rangeClosed(0, 40)
                .mapToObj(index -> numbers(index == 0 ? "y" : "x" + index, gaussian(index, size)))
                .toList());
        Result result = run(ANALYSIS, table, "response=y scheme=pairs replicates=2");
        IntStream.Builder rows = IntStream.builder();
        new WithReplacement(Units.ofRows(0, size)).map(1, RandomStream.of(1).generator(1), rows);
        ModelMatrix drawn = Models.fit(table, "y").design().select(rows.build().toArray());
        LinearModel fresh = new LinearModel(drawn, () -> {});
        double error = Vectors.lengthOfProduct(fresh.rowWeights(Vectors.unit(41, 7)), fresh.residuals());
        assertThat(replicatesOf(result, "x7", "Studentized Value")[1])
                .isCloseTo((fresh.coefficients()[7] - number(result, "Estimate", 7)) / error, within(1e-9));
    }

    @Test
    void aThirdOfThePairsResamplesLackARareLevel() {
        Result result = run(ANALYSIS, rareLevel(), "response=y predictors=g scheme=pairs interval=percentile");
        // 0.8^5 lack b, and 0.2^5 lack a.
        assertThat(number(result, "Undefined Replicates", 1) / 9999).isCloseTo(0.328, within(0.015));
        assertThat(number(result, "Undefined Replicates")).isLessThan(15);
        assertThat(text(result, "Notes", 1)).contains("lack a level of a factor", "wild bootstrap");
    }

    @Test
    void theWildBootstrapNamesARowOfLeverageOne() {
        Result result = run(ANALYSIS, rareLevel(), "response=y predictors=g");
        assertThat(number(result, "Std. Error")).isCloseTo(Math.sqrt(38.0 / 3 / 4), within(1e-12));
        assertThat(number(result, "Std. Error", 1)).isNaN();
        assertThat(text(result, "Notes", 1)).contains("row 5 ('Row4') with leverage 1");
    }

    @Test
    void srivastavasVarianceIsHisFormulaAndComesWithAWarning() {
        double[][] columns = {constantColumn(12), WU_X, numbersIn(wu(WU_Y), "x2")};
        double[] residuals = residualsOn(WU_Y, columns);
        double[] inverse = IntStream.range(0, 12)
                .mapToDouble(row -> Math.sqrt(residualsOn(Vectors.unit(12, row), columns)[row]) / residuals[row])
                .toArray();
        double[][] scaled = new double[3][12];
        IntStream.range(0, 3).forEach(column -> Vectors.multiply(columns[column], inverse, scaled[column]));
        Result result = run(ANALYSIS, wu(WU_Y), "response=y scheme=srivastava");
        assertThat(number(result, "Std. Error", 1))
                .isCloseTo(Vectors.length(estimator(scaled).getRow(1)), within(1e-9));
        assertThat(result.warnings().toString()).contains("far too small");
        Table zero = table(numbers("x", 1, 2, 3, 4, 5), numbers("y", 2, 0, 3, 6, 4));
        assertThat(text(run(ANALYSIS, zero, "response=y scheme=srivastava"), "Notes"))
                .contains("0 in row 3");
    }

    @Test
    void multipliersHaveTheirExactDistributions() {
        double root = Math.sqrt(5);
        Map<String, Map<Double, Double>> laws = Map.of(
                "rademacher", Map.of(-1.0, 1.0, 1.0, 1.0),
                "mammen", Map.of((1 - root) / 2, root + 1, (1 + root) / 2, root - 1),
                "webb",
                        DoubleStream.of(0.5, 1, 1.5)
                                .map(Math::sqrt)
                                .flatMap(each -> DoubleStream.of(each, -each))
                                .boxed()
                                .collect(Collectors.toMap(each -> each, each -> 1.0)));
        laws.forEach((kind, law) -> {
            Map<List<Double>, Double> triples = new HashMap<>();
            law.forEach((a, p) ->
                    law.forEach((b, q) -> law.forEach((c, r) -> triples.put(List.of(a, b, c), p * q * r))));
            Multipliers multipliers =
                    new Multipliers(settings(ANALYSIS, "multipliers=" + kind), 65, 65, RandomStream.of(1));
            double[] weights = new double[65];
            assertDrawsFit(triples, 20_000, replicate -> {
                multipliers.fill(replicate, weights);
                return List.of(weights[0], weights[63], weights[64]);
            });
        });
    }
}
