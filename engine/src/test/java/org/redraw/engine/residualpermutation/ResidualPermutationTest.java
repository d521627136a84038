package org.redraw.engine.residualpermutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.regression.Regressions.CARS;
import static org.redraw.engine.regression.Regressions.assertInverts;
import static org.redraw.engine.regression.Regressions.combination;
import static org.redraw.engine.regression.Regressions.constantColumn;
import static org.redraw.engine.regression.Regressions.doubledTail;
import static org.redraw.engine.regression.Regressions.ends;
import static org.redraw.engine.regression.Regressions.estimator;
import static org.redraw.engine.regression.Regressions.replicatesOf;
import static org.redraw.engine.regression.Regressions.residualsOn;
import static org.redraw.engine.regression.Regressions.rowOf;
import static org.redraw.engine.testing.ChiSquare.assertDrawsFit;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Models;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Runs;
import org.redraw.engine.testing.Tables;
import org.redraw.engine.view.Figure;

class ResidualPermutationTest {
    private static final Analysis ANALYSIS = new ResidualPermutation();
    private static final Table PHONES = example("phones");

    /** All maps of 0 … size - 1 to themselves, or the permutations among them. */
    private static List<int[]> maps(int size, boolean replacing) {
        return IntStream.range(0, (int) Math.pow(size, size))
                .mapToObj(code -> IntStream.range(0, size)
                        .map(digit -> code / (int) Math.pow(size, digit) % size)
                        .toArray())
                .filter(map -> replacing || Arrays.stream(map).distinct().count() == size)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "permutation, 6, false, true, 1",
        "permutation, 6, false, false, 2",
        "permutation, 6, true, true, 3",
        "with-replacement, 5, false, true, 4",
        "with-replacement, 5, true, true, 5",
        "projected, 6, false, true, 6",
        "projected, 6, false, true, 7",
    })
    void theInvertedIntervalAgreesWithABruteForceGrid(
            String scheme, int size, boolean corrected, boolean intercept, long seed) {
        // z has ties, so some permutations leave it unchanged.
        double[] z = Arrays.copyOf(values(0, 0, 1, 3, 4, 4), size);
        double[] x = gaussian(seed, size);
        double[] y = gaussian(seed + 10, size);
        double[][] others = intercept ? new double[][] {x, constantColumn(size)} : new double[][] {x};
        double[] column = residualsOn(z, others);
        boolean replacing = scheme.equals("with-replacement");
        List<int[]> maps = maps(size, replacing);
        double factor = corrected ? Math.sqrt((size - (replacing ? 0.0 : 1.0)) / (size - others.length)) : 1;
        DoubleUnaryOperator pValue = value -> {
            double[] errors = residualsOn(combination(y, -value, z), others);
            double[] all = maps.stream()
                    .map(map -> Vectors.pick(errors, map))
                    .mapToDouble(moved -> Vectors.dot(moved, column)
                            * (scheme.equals("projected")
                                    ? Vectors.length(errors) / Vectors.length(residualsOn(moved, others))
                                    : factor))
                    .toArray();
            return doubledTail(all, Vectors.dot(errors, column));
        };
        Result result = run(
                ANALYSIS,
                table(numbers("x", x), numbers("z", z), numbers("y", y)),
                "response=y level=0.75 null-value=0.1 scheme=" + scheme + " correct-variance=" + corrected
                        + " intercept=" + intercept);
        int row = rowOf(result, "z", "test inversion");
        assertThat(number(result, "Replicates", row)).isEqualTo(maps.size());
        assertThat(number(result, "P-Value", row)).isEqualTo(pValue.applyAsDouble(0.1));
        assertInverts(ends(result, row), 0.25, pValue);
    }

    @Test
    void aPermutationThatKeepsThePredictorTiesAtEveryValue() {
        Table table = table(numbers("z", 1, 1, 1, 0, 0, 0), numbers("y", 121, 118, 110, 34, 12, 22));
        Result result = run(ANALYSIS, table, "response=y alternative=greater");
        assertThat(number(result, "P-Value", 1)).isEqualTo(0.05);
        assertThat(ends(result, 1)).containsExactly(values(110 - 34, Double.POSITIVE_INFINITY), within(1e-9));
        Result twoSided = run(ANALYSIS, table, "response=y");
        assertThat(ends(twoSided, 1)).containsExactly(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        assertThat(text(twoSided, "Notes", 1)).contains("unbounded");
    }

    @Test
    void aProjectionThatLeavesNothingIsCountedAsUndefined() {
        // In a 2 by 2 design a third of the permutations turn the interaction into x, which is projected off.
        Table table = table(numbers("x", 1, 1, -1, -1), numbers("z", 1, -1, 1, -1), numbers("y", 6, 4, -1, 1));
        assertThat(number(run(ANALYSIS, table, "response=y scheme=projected"), "Undefined Replicates", 3))
                .isEqualTo(8);
    }

    @Test
    void rotationConvergesToTheTInterval() {
        Result result =
                run(ANALYSIS, PHONES, "response=calls scheme=rotation replicates=399999 replicates-table=false");
        // confint(lm(calls ~ year, phones)); the Monte Carlo error of the slope's ends is 0.008.
        double[] slope = {1.603126481, 8.47983004074};
        assertThat(ends(result, rowOf(result, "year", "t"))).containsExactly(slope, within(1e-8));
        assertThat(ends(result, rowOf(result, "year", "test inversion"))).containsExactly(slope, within(0.025));
        assertThat(ends(result, 0)).containsExactly(values(-472.853131444, -47.2653613093), within(1.5));
    }

    @ParameterizedTest
    @CsvSource({"scheme=permutation, 15", "scheme=with-replacement, 16", "correct-variance=true, 10"})
    void theNormalApproximationEndsWhereMcCullaghsInequalityDoes(String options, int factor) {
        Result result = run(ANALYSIS, example("longley"), "response=Employed replicates=99 " + options);
        int row = rowOf(result, "Year", "normal approximation");
        for (double end : ends(result, row)) {
            double ratio =
                    Math.pow((end - number(result, "Estimate", row)) / number(result, "Classical Std. Error", row), 2);
            // qchisq(0.95, 1)
            assertThat(factor * ratio / (9 + ratio)).isCloseTo(3.841458820694, within(1e-9));
        }
    }

    @Test
    void theInterceptGetsNoIntervalAndNoWarning() {
        Result result = run(ANALYSIS, CARS, "response=dist");
        assertThat(ends(result, 0)[0]).isNaN();
        assertThat(text(result, "Notes")).contains("nothing about the intercept");
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyMapIsEquallyLikely(boolean replacing) {
        Map<String, Integer> odds = maps(4, replacing).stream().collect(Collectors.toMap(Arrays::toString, map -> 1));
        RowMaps random = new RowMaps(4, replacing, 2, RandomStream.of(1));
        int[] map = new int[4];
        assertDrawsFit(odds, 20_000, replicate -> {
            random.fill(replicate, map);
            return Arrays.toString(map);
        });
    }

    @Test
    void theThreePointRegressionOfLePageAndPodgorskiHasItsSixValues() {
        Table table = table(numbers("x", -0.75, -0.25, 1), numbers("y", -0.5, 2.25, 3.75));
        Result result = run(ANALYSIS, table, "response=y scheme=conditional level=0.5");
        double[] errors =
                Arrays.stream(replicatesOf(result, "x", "Deviation")).sorted().toArray();
        assertThat(errors).containsExactly(values(-0.8269, -0.5089, -0.4453, 0, 0.8269, 0.9541), within(5e-5));
        assertThat(number(result, "Std. Error", 1)).isCloseTo(Vectors.length(errors) / Math.sqrt(6), within(1e-12));
        assertThat(ends(result, 1))
                .containsExactly(
                        combination(values(-errors[4], -errors[1]), number(result, "Estimate", 1), values(1, 1)),
                        within(1e-12));
    }

    @Test
    void theReportedRelativeErrorIsThatOfAllArrangementsOfTheErrors() {
        double[][] columns = {gaussian(1, 5), gaussian(2, 5), constantColumn(5)};
        double[] errors = {-3, 0.5, 1, 2, 40};
        double[] weights = estimator(columns).getRow(0);
        List<int[]> permutations = maps(5, false);
        double missed = 0;
        double whole = 0;
        for (int[] arrangement : permutations) {
            double[] arranged = Vectors.pick(errors, arrangement);
            double[] lost = combination(arranged, -1, residualsOn(arranged, columns));
            for (int[] map : permutations) {
                missed += Math.pow(Vectors.dot(weights, Vectors.pick(lost, map)), 2);
                whole += Math.pow(Vectors.dot(weights, Vectors.pick(arranged, map)), 2);
            }
        }
        Result result = run(
                ANALYSIS,
                table(numbers("x", columns[0]), numbers("z", columns[1]), numbers("y", errors)),
                "response=y scheme=conditional");
        assertThat(number(result, "Relative MSE", 1)).isCloseTo(missed / whole, within(1e-12));
    }

    @Test
    void oneHugeErrorGivesTwoIntervalsAndItsRemovalOne() {
        // Their Example 1: the slope's error is near plus or minus a / n = 1.
        double[] x =
                IntStream.range(0, 400).mapToDouble(row -> row < 200 ? 1 : -1).toArray();
        double[] y = gaussian(1, 400);
        y[0] += 400;
        Table table = table(numbers("x", x), numbers("y", y));
        String options = "response=y scheme=conditional interval=highest-density replicates=3999";
        Result full = run(ANALYSIS, table, options);
        assertThat(numbersIn(full.summary(), "Piece")).containsExactly(Double.NaN, 1, 2);
        // Each hump is normal, with the noise and the fitted slope of 1 as its variance.
        double reach = 1.96 * Math.sqrt(2.0 / 400);
        double estimate = number(full, "Estimate", 1);
        assertThat(ends(full, 1)).containsExactly(values(estimate - 1 - reach, estimate - 1 + reach), within(0.03));
        assertThat(ends(full, 2)).containsExactly(values(estimate + 1 - reach, estimate + 1 + reach), within(0.03));

        Result reduced = run(ANALYSIS, table, options + " reduce=automatic");
        assertThat(textsIn(reduced.table(Output.REMOVED_ROWS), "Row ID")).containsExactly("Row0");
        assertThat(numbersIn(reduced.summary(), "Piece")).containsExactly(Double.NaN, 1);
        assertThat(number(reduced, "Upper", 1) - number(reduced, "Lower", 1))
                .isCloseTo(2 * 1.96 / 20, withinPercentage(10));
    }

    @Test
    void theJointRegionHoldsItsShareOfTheReplicates() {
        double[] x = gaussian(1, 60);
        Table table =
                table(numbers("x", x), numbers("z", combination(gaussian(2, 60), 2, x)), numbers("y", gaussian(3, 60)));
        Result result = run(ANALYSIS, table, "response=y scheme=conditional interval=joint replicates=1999");
        double[] v = numbersIn(result.table(Output.COVARIANCE), "Covariance");
        DoubleBinaryOperator distance =
                (a, b) -> (a * a * v[8] - 2 * a * b * v[5] + b * b * v[4]) / (v[4] * v[8] - v[5] * v[5]);
        double[] first = replicatesOf(result, "x", "Deviation");
        double[] second = replicatesOf(result, "z", "Deviation");
        int row = rowOf(result, "x, z", "joint region");
        double radius = number(result, "Estimate", row);
        assertThat(IntStream.range(0, 1999)
                        .filter(each -> distance.applyAsDouble(first[each], second[each]) <= radius + 1e-9))
                .hasSize(1900);
        double observed = distance.applyAsDouble(number(result, "Estimate", 1), number(result, "Estimate", 2));
        long farther = IntStream.range(0, 1999)
                .filter(each -> distance.applyAsDouble(first[each], second[each]) >= observed)
                .count();
        assertThat(number(result, "P-Value", row)).isEqualTo((farther + 1) / 2000.0);
        assertThat(number(result, "Upper", 1))
                .isCloseTo(number(result, "Estimate", 1) + Math.sqrt(radius * v[4]), within(1e-9));
        assertThat(result.view().figures()).last().isInstanceOf(Figure.Region.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reduce=automatic", "reduce=counts highest=6", "scheme=conditional reduce=automatic"})
    void theYearsInWhichMinutesWereCountedAreRemovedFromPhones(String options) {
        Result result = run(ANALYSIS, PHONES, "response=calls " + options);
        Table removed = result.table(Output.REMOVED_ROWS);
        assertThat(IntStream.range(0, removed.rowCount()).mapToObj(removed::rowId))
                .containsExactly("Row14", "Row15", "Row16", "Row17", "Row18", "Row19");
        // coef(lm(calls ~ year, phones[-(15:20), ]))
        assertThat(number(result, "Estimate", 1)).isCloseTo(1.30405719392, within(1e-10));
        assertThat(removed.column("Prediction").number(0))
                .isCloseTo(-63.48164432529 + 64 * 1.30405719392, within(1e-8));
        assertThat(number(result, "Rows", 1)).isEqualTo(18);
    }

    @Test
    void aReducedModelPermutesItsDeletedResiduals() {
        double[] x = {1, 2, 3, 5, 9, 4};
        double[] y = {1.2, 1.7, 3.4, 4.9, 9.3, 500};
        Result result = run(
                ANALYSIS, table(numbers("x", x), numbers("y", y)), "response=y scheme=conditional reduce=automatic");
        double[] deleted = IntStream.range(0, 5)
                .mapToDouble(row -> {
                    double[] line = Models.line(x, y, other -> other == row || other == 5 ? 0 : 1);
                    return y[row] - line[0] - line[1] * x[row];
                })
                .toArray();
        assertThat(number(result, "Std. Error", 1))
                .isCloseTo(new Distribution(deleted).sd() / Math.sqrt(40), within(1e-10));
    }

    @Test
    void stableRanksRemoveRowsThatLeadAtBothEndsOfTheRegion() {
        double[] x = IntStream.rangeClosed(-50, 50).asDoubleStream().toArray();
        double[] y = IntStream.range(0, 101)
                .mapToDouble(row -> row % 2 == 0 ? 1 : -1)
                .toArray();
        y[10] = 300;
        y[70] = 20;
        y[40] = -25;
        Result result = run(
                ANALYSIS, table(numbers("x", x), numbers("y", y)), "response=y scheme=conditional reduce=stable-ranks");
        assertThat(textsIn(result.table(Output.REMOVED_ROWS), "Row ID")).containsExactly("Row10", "Row40", "Row70");
        assertThat(result.warnings().toString()).contains("covers too little");
    }

    @Test
    void trimmingOrdinaryRowsOrAllRowsIsExplained() {
        assertThat(text(run(ANALYSIS, CARS, "response=dist reduce=counts lowest=2"), "Notes"))
                .contains("cover too little");
        assertThat(text(run(ANALYSIS, CARS, "response=dist reduce=counts lowest=30 highest=30"), "Notes"))
                .contains("too little is left");
        assertThat(text(run(ANALYSIS, CARS, "response=dist reduce=automatic"), "Notes"))
                .contains("No row is extreme enough");
    }

    @Test
    void aRegionOfTheConditionalSchemeIsReplacedWithANoteInAnother() {
        Result result = run(ANALYSIS, Tables.example("cars"), "response=dist interval=joint replicates=199");
        assertThat(Runs.text(result, "Interval", 1)).isEqualTo("test inversion");
        assertThat(Runs.text(result, "Notes", 1)).contains("The joint interval is not valid");
    }
}
