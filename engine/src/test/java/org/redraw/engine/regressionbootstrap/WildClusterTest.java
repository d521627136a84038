package org.redraw.engine.regressionbootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.redraw.engine.regression.Regressions.assertInverts;
import static org.redraw.engine.regression.Regressions.combination;
import static org.redraw.engine.regression.Regressions.constantColumn;
import static org.redraw.engine.regression.Regressions.doubledTail;
import static org.redraw.engine.regression.Regressions.ends;
import static org.redraw.engine.regression.Regressions.estimator;
import static org.redraw.engine.regression.Regressions.replicatesOf;
import static org.redraw.engine.regression.Regressions.residualsOn;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Analysis;
import org.redraw.engine.Result;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Models;
import org.redraw.engine.table.Table;

class WildClusterTest {
    private static final Analysis ANALYSIS = new RegressionBootstrap();
    private static final String WILD_CLUSTER = "response=y scheme=wild-cluster clusters=c ";
    private static final int ROWS = 21;
    private static final double[] X = gaussian(1, ROWS);
    private static final double[] Z = gaussian(2, ROWS);

    private static Table data(double[] y, int clusters) {
        return table(
                numbers("x", X),
                numbers("z", Z),
                numbers("y", y),
                numbers(
                        "c",
                        IntStream.range(0, ROWS)
                                .mapToDouble(row -> row % clusters)
                                .toArray()));
    }

    /** The cluster-robust t statistic of a combination of the coefficients, refitted from the rows. */
    private static double statistic(double[] y, double[] contrast, double[][] columns, int clusters) {
        double[] weights = estimator(columns).preMultiply(contrast);
        double[] residuals = residualsOn(y, columns);
        return Vectors.dot(weights, y)
                / Math.sqrt(Models.sum(
                        clusters,
                        cluster -> Math.pow(
                                Models.sum(ROWS, row -> row % clusters == cluster ? weights[row] * residuals[row] : 0),
                                2)));
    }

    private static double[] signed(double[] errors, int pattern, int clusters) {
        return IntStream.range(0, ROWS)
                .mapToDouble(row -> (pattern >> (row % clusters) & 1) == 0 ? errors[row] : -errors[row])
                .toArray();
    }

    /** The test that the coefficient of the first column has a value, over all sign patterns of 7 clusters. */
    private static double bruteForce(double[] y, double value, boolean restricted, double[]... columns) {
        double[] shifted = combination(y, -value, columns[0]);
        double[] errors = residualsOn(shifted, Arrays.copyOfRange(columns, restricted ? 1 : 0, columns.length));
        double[] first = Vectors.unit(columns.length, 0);
        double[] all = IntStream.range(0, 128)
                .mapToDouble(pattern -> statistic(signed(errors, pattern, 7), first, columns, 7))
                .toArray();
        return doubledTail(all, statistic(shifted, first, columns, 7));
    }

    @Property(tries = 8, seed = "1")
    void theTestAndItsIntervalAgreeWithRefittingOnAGrid(@ForAll long seed, @ForAll boolean restricted) {
        double[] y = gaussian(seed + 10, ROWS);
        Result result = run(ANALYSIS, data(y, 7), WILD_CLUSTER + "level=0.9 null-value=0.2 restricted=" + restricted);
        DoubleUnaryOperator pValue = value -> bruteForce(y, value, restricted, X, Z, constantColumn(ROWS));
        assertThat(number(result, "P-Value", 1)).isEqualTo(pValue.applyAsDouble(0.2));
        assertInverts(ends(result, 1), 0.1, pValue);
    }

    @Test
    void aModelWithNoOtherColumnResamplesTheResponseItself() {
        double[] y = gaussian(3, ROWS);
        Result result = run(ANALYSIS, data(y, 7), WILD_CLUSTER + "predictors=x intercept=false");
        assertThat(number(result, "P-Value")).isEqualTo(bruteForce(y, 0, true, X));
    }

    @Test
    void aRatioIsStudentizedByEachReplicatesOwnGradient() {
        double[] y = combination(gaussian(3, ROWS), 4, Z);
        double[][] columns = {X, Z, constantColumn(ROWS)};
        double[] fitted = estimator(columns).operate(y);
        double[] pivots =
                replicatesOf(run(ANALYSIS, data(y, 4), WILD_CLUSTER + "functions=x/z"), "x/z", "Studentized Value");
        for (int pattern = 0; pattern < 16; pattern++) {
            double[] errors = signed(residualsOn(y, columns), pattern, 4);
            double[] moved = combination(fitted, 1, estimator(columns).operate(errors));
            double[] gradient = {1 / moved[1], -moved[0] / moved[1] / moved[1], 0};
            double error = Vectors.dot(estimator(columns).preMultiply(gradient), errors)
                    / statistic(errors, gradient, columns, 4);
            double expected = pattern % 15 == 0 ? 0 : (moved[0] / moved[1] - fitted[0] / fitted[1]) / error;
            assertThat(pivots[pattern]).isCloseTo(expected, within(1e-8));
        }
    }

    @Test
    void fourClustersAreEnumeratedWithAWarningAndWebbsWeightsHelp() {
        Table table = data(gaussian(3, ROWS), 4);
        Result result = run(ANALYSIS, table, WILD_CLUSTER);
        assertThat(number(result, "Replicates", 1)).isEqualTo(16);
        assertThat(ends(result, 1)).containsExactly(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        assertThat(result.warnings().toString()).contains("only 16 patterns", "Webb", "unbounded");
        Result webb = run(ANALYSIS, table, WILD_CLUSTER + "multipliers=webb");
        assertThat(number(webb, "Replicates", 1)).isEqualTo(1296);
        assertThat(number(webb, "Upper", 1)).isFinite();
        assertThat(number(webb, "Std. Error", 1)).isCloseTo(number(result, "Std. Error", 1), within(1e-12));
    }

    @Test
    void theStandardErrorsForSchoolsAgreeWithR() {
        String model =
                "response=normexam predictors=standLRT clusters=school interval=percentile replicates-table=false scheme=";
        // vcovCL(m, ~school, type = "HC0", cadjust = FALSE); vcovBS(m, ~school, R = 5000)
        assertThat(number(run(ANALYSIS, example("exam"), model + "wild-cluster replicates=49999"), "Std. Error", 1))
                .isCloseTo(0.0232748482362, withinPercentage(1.2));
        assertThat(number(run(ANALYSIS, example("exam"), model + "cluster-pairs"), "Std. Error", 1))
                .isCloseTo(0.02263, withinPercentage(4));
    }

    /** The data are too large for examples/; docs/building.md says how to export them from R. */
    @Test
    void petersensFirmsAgreeWithR() {
        assumeTrue(Files.exists(Path.of("..", "examples", "petersen.csv")), "examples/petersen.csv is absent");
        Result result = run(
                ANALYSIS,
                example("petersen"),
                "response=y predictors=x scheme=wild-cluster clusters=firm interval=normal replicates=49999");
        assertThat(number(result, "Estimate", 1)).isCloseTo(1.03483343946, within(1e-10));
        // vcovCL(m, ~firm, type = "HC1"), and with type = "HC0", cadjust = FALSE
        assertThat(number(result, "Sandwich Std. Error", 1)).isCloseTo(0.050595725884, within(1e-11));
        assertThat(number(result, "Std. Error", 1)).isCloseTo(0.0505400490605, withinPercentage(1.2));
    }

    @Test
    void aSingleTreatedClusterIsFlagged() {
        double[] clusters = IntStream.range(0, 200).mapToDouble(row -> row % 20).toArray();
        Table table = table(
                numbers(
                        "treated",
                        Arrays.stream(clusters).map(c -> c == 0 ? 1 : 0).toArray()),
                numbers("y", gaussian(1, 200)),
                numbers("c", clusters));
        Result result = run(ANALYSIS, table, WILD_CLUSTER + "replicates=999");
        // The 19 others carry a twentieth of the variance.
        assertThat(text(result, "Notes", 1)).contains("cluster '0'", "only 5% of its variance");
    }
}
