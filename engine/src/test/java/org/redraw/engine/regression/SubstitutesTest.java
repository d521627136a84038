package org.redraw.engine.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.regression.Regressions.CARS;
import static org.redraw.engine.regression.Regressions.combination;
import static org.redraw.engine.regression.Regressions.ends;
import static org.redraw.engine.regression.Regressions.rowOf;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Result;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Table;

/** The intervals that stand in where a scheme's own misses its level. */
class SubstitutesTest {
    private static final String JACKKNIFE = "regression-jackknife";
    private static final String BOOTSTRAP = "regression-bootstrap";

    private static Result fit(String command, Table table, String options) {
        return run(analysis(command), table, "response=y predictors=x " + options, 1);
    }

    private static double[] perRow(int rows, IntToDoubleFunction value) {
        return IntStream.range(0, rows).mapToDouble(value).toArray();
    }

    private static Table groups(int treated, double[] y) {
        return table(
                numbers("x", perRow(y.length, row -> row < treated ? 1 : 0)),
                numbers("y", y),
                numbers("c", perRow(y.length, row -> Math.floorDiv(row, 5))));
    }

    private static double size(int simulations, LongFunction<Result> simulation) {
        return LongStream.range(0, simulations)
                        .filter(seed -> number(simulation.apply(seed), "P-Value", 1) <= 0.05)
                        .count()
                / (double) simulations;
    }

    @ParameterizedTest
    @CsvSource({
        "regression-bootstrap, replicates=999",
        "regression-bootstrap, replicates=999 scheme=pairs interval=automatic",
        "regression-jackknife, scheme=weighted"
    })
    void aGroupWithoutEventsGetsPearsonsTest(String command, String options) {
        Result result = fit(command, caseFile("lpm"), options);
        // prop.test(c(0, 19), c(30, 370), correct = FALSE)
        assertThat(number(result, "P-Value", 1)).isCloseTo(0.203459537023, within(1e-9));
        assertThat(text(result, "Interval", 1)).isEqualTo("score");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void anIntervalThatIsAskedForByNameWarnsOfRareEvents() {
        Result result = fit(BOOTSTRAP, caseFile("lpm"), "replicates=999 interval=percentile");
        assertThat(text(result, "Warnings", 1)).isEqualTo("rare-events");
    }

    @ParameterizedTest
    @CsvSource({BOOTSTRAP, JACKKNIFE})
    void aShareWithoutEventsGetsWilsonsInterval(String command) {
        Result result = fit(command, groups(50, perRow(100, row -> row < 9 ? 1 : 0)), "");
        // prop.test(0, 50, correct = FALSE): z^2 / (50 + z^2)
        assertThat(ends(result, 0)).containsExactly(values(0, 3.841458820694 / 53.841458820694), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"0, two-sided", "1, two-sided", "0, greater", "1, less"})
    void aSubstitutesEndsAreWhereItsTestRejects(int end, String alternative) {
        double[] normal = gaussian(1, 220);
        for (Table table : List.of(caseFile("lpm"), groups(20, perRow(220, row -> Math.exp(normal[row]))))) {
            Result result = fit(JACKKNIFE, table, "alternative=" + alternative);
            assertThat(text(result, "Interval", 1)).isIn("score", "t, widened for skew");
            Result atEnd = fit(JACKKNIFE, table, "alternative=" + alternative + " null-value=" + ends(result, 1)[end]);
            assertThat(number(atEnd, "P-Value", 1)).isCloseTo(0.05, within(1e-7));
        }
    }

    @Test
    void zeroInflatedRevenueKeepsItsLevel() {
        assertThat(size(300, seed -> {
                    SplittableRandom random = new SplittableRandom(seed);
                    double[] y = perRow(500, row -> random.nextDouble() < 0.1 ? Math.exp(random.nextGaussian()) : 0);
                    return fit(JACKKNIFE, groups(50, y), "replicates-table=false");
                }))
                .isLessThan(0.07);
    }

    @Test
    void theAutomaticJackknifeHasBellAndMcCaffreysDegreesOfFreedom() {
        Result result = run(analysis(JACKKNIFE), CARS, "response=dist interval=automatic");
        // X <- cbind(1, cars$speed); A <- solve(crossprod(X), t(X)); M <- diag(50) - X %*% A
        // l <- eigen(crossprod(M %*% diag(A[2, ] / sqrt(diag(M)))))$values; qt(0.975, sum(l)^2 / sum(l^2))
        assertThat((number(result, "Upper", 1) - number(result, "Estimate", 1)) / number(result, "Std. Error", 1))
                .isCloseTo(2.08936789951, within(1e-9));
        assertThat(text(run(analysis(JACKKNIFE), CARS, "response=dist"), "Interval", 1))
                .isEqualTo("t");
    }

    @ParameterizedTest
    @CsvSource({
        "regression-jackknife, scheme=delete-a-cluster",
        "regression-bootstrap, scheme=cluster-pairs replicates=199",
        "regression-bootstrap, scheme=wild-cluster restricted=false interval=automatic replicates=199"
    })
    void fewTreatedClustersGetWelchsIntervalOfTheClustersMeans(String command, String options) {
        double[] y = gaussian(1, 150);
        double[] means = perRow(30, cluster -> Vectors.mean(Arrays.copyOfRange(y, 5 * cluster, 5 * cluster + 5)));
        double error = Math.hypot(
                new Distribution(Arrays.copyOf(means, 3)).sd() / Math.sqrt(3),
                new Distribution(Arrays.copyOfRange(means, 3, 30)).sd() / Math.sqrt(27));
        // Satterthwaite's degrees of freedom for equal variances.
        double degrees = Math.pow(1 / 3.0 + 1 / 27.0, 2) / (1 / (9.0 * 2) + 1 / (729.0 * 26));
        Result result = fit(command, groups(15, y), options + " clusters=c");
        assertThat(number(result, "Upper", 1) - number(result, "Estimate", 1))
                .isCloseTo(StudentT.quantile(0.975, degrees) * error, within(1e-9));
    }

    @Test
    void theAutomaticWildClusterIntervalInvertsTheRestrictedTest() {
        Table table = groups(50, gaussian(1, 150));
        String options = "scheme=wild-cluster clusters=c replicates=499";
        Result result = fit(BOOTSTRAP, table, options + " interval=automatic");
        assertThat(text(result, "Method", 1)).startsWith("wild cluster, restricted");
        assertThat(ends(result, 1)).isEqualTo(ends(fit(BOOTSTRAP, table, options), 1));
        assertThat(text(fit(BOOTSTRAP, table, options + " interval=double"), "Notes", 1))
                .contains("replaces it");
    }

    @Test
    void automaticPermutationGivesWayToUnequalVariances() {
        double[] normal = gaussian(1, 120);
        Table table = groups(30, perRow(120, row -> normal[row] * (row < 30 ? 3 : 1)));
        Result result = fit("residual-permutation", table, "replicates=999 interval=automatic");
        assertThat(ends(result, 1)).isEqualTo(ends(fit(JACKKNIFE, table, "interval=automatic"), 1));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aDenominatorNearZeroLeavesNoOneSidedFinding() {
        double[] x = gaussian(1, 50);
        Table table =
                table(numbers("x", x), numbers("y", combination(gaussian(2, 50), 5, Regressions.constantColumn(50))));
        Result slope = fit(JACKKNIFE, table, "");
        double t = Math.abs(number(slope, "Estimate", 1) / number(slope, "Classical Std. Error", 1));
        String side = number(slope, "Estimate", 1) > 0 ? "greater" : "less";
        Result result = fit(BOOTSTRAP, table, "functions=b0/b1 replicates=999 interval=automatic alternative=" + side);
        assertThat(number(result, "P-Value", rowOf(result, "b0/b1", "Fieller")))
                .isCloseTo(StudentT.cumulative(-t, 48), within(1e-10));
        int robust = rowOf(result, "b0/b1", "Fieller, sandwich");
        assertThat(ends(result, robust)).containsExactly(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        assertThat(number(result, "P-Value", robust)).isGreaterThan(0.05);
    }

    @Test
    void anEnumeratedConditionalPValueIsNeverZero() {
        Table table = table(numbers("x", 1, 2, 3, 4, 5, 6), numbers("y", 1.1, 1.9, 3.2, 3.9, 5.1, 5.8));
        // Twice one in 6! arrangements.
        assertThat(number(fit("residual-permutation", table, "scheme=conditional"), "P-Value", 1))
                .isEqualTo(2.0 / 720);
    }
}
