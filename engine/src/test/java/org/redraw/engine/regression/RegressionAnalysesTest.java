package org.redraw.engine.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.regression.Regressions.PEAK;
import static org.redraw.engine.regression.Regressions.WU_X;
import static org.redraw.engine.regression.Regressions.WU_Y;
import static org.redraw.engine.regression.Regressions.combination;
import static org.redraw.engine.regression.Regressions.constantColumn;
import static org.redraw.engine.regression.Regressions.ends;
import static org.redraw.engine.regression.Regressions.rowOf;
import static org.redraw.engine.regression.Regressions.wu;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;
import static org.redraw.engine.testing.Tables.values;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.regressionjackknife.RegressionJackknife;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** What all regression analyses share. The R values come from q <- lm(y ~ x + I(x^2)) on Wu's design. */
class RegressionAnalysesTest {
    private static final String RATIO = "-b1/(2*b2)";

    static Stream<String> methods() {
        return Stream.of(
                "regression-bootstrap scheme=wild multipliers=normal replicates=300",
                "regression-bootstrap scheme=pairs replicates=300",
                "regression-bootstrap scheme=residual replicates=300",
                "regression-bootstrap scheme=wild-cluster clusters=c replicates=300",
                "regression-bootstrap scheme=cluster-pairs clusters=c replicates=300",
                "regression-jackknife delete=3 replicates=300",
                "regression-jackknife scheme=delete-a-cluster clusters=c",
                "residual-permutation scheme=permutation replicates=300",
                "residual-permutation scheme=projected replicates=300",
                "residual-permutation scheme=rotation replicates=300",
                "residual-permutation scheme=conditional reduce=automatic replicates=300");
    }

    private static Result runMethod(String method, Table table, String options, int threads) {
        String[] words = method.split(" ", 2);
        Analysis analysis = analysis(words[0]);
        return run(analysis, table, "response=y " + words[1] + " " + options, threads);
    }

    private static Column clusters(int size) {
        return numbers(
                "c", IntStream.range(0, size).mapToDouble(row -> row % 40).toArray());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void threadsChangeNoDigit(String method) {
        Table table = table(numbers("x", gaussian(1, 1000)), numbers("y", gaussian(2, 1000)), clusters(1000));
        Result one = runMethod(method, table, "predictors=x", 1);
        Result eight = runMethod(method, table, "predictors=x", 8);
        assertThat(numbersIn(eight.replicates(), "Value")).isNotEmpty().isEqualTo(numbersIn(one.replicates(), "Value"));
        assertThat(numbersIn(eight.summary(), "Upper")).isEqualTo(numbersIn(one.summary(), "Upper"));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void wellBehavedDataRaiseNoWarning(String method) {
        Table table = table(numbers("x", gaussian(1, 200)), numbers("y", gaussian(2, 200)), clusters(200));
        assertThat(runMethod(method.replace("=300", "=999"), table, "predictors=x", 2)
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aContrastEqualsTheCoefficientOfTheRewrittenModel(String method) {
        double[] x = gaussian(1, 80);
        double[] z = gaussian(2, 80);
        Table table = table(
                numbers("x", x),
                numbers("z", z),
                numbers("sum", combination(x, 1, z)),
                numbers("y", gaussian(3, 80)),
                clusters(80));
        Result stated = runMethod(method, table, "predictors=x,z functions=x-z+5 null-value=5.1", 2);
        Result rewritten = runMethod(method, table, "predictors=x,sum null-value=0.1", 2);
        int row = textsIn(stated.summary(), "Term").indexOf("x-z+5");
        assertThat(combination(ends(stated, row), -5, values(1, 1)))
                .containsExactly(
                        ends(rewritten, textsIn(rewritten.summary(), "Term").indexOf("x")), within(1e-8));
        assertThat(number(stated, "P-Value", row))
                .isCloseTo(
                        number(
                                rewritten,
                                "P-Value",
                                textsIn(rewritten.summary(), "Term").indexOf("x")),
                        within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anExactFitAnAliasedColumnAndATinyGroupAreEachExplained(String method) {
        double[] x = {1, 2, 3, 5, 8, 9, 11, 4};
        Table table = table(
                texts("g", "a", "a", "a", "a", "a", "a", "a", "b"),
                numbers("x", x),
                numbers("twice", combination(x, 1, x)),
                numbers("y", combination(constantColumn(8), 0.1, x)),
                clusters(8));
        Result result = runMethod(method, table, "predictors=x,twice group=g", 1);
        assertThat(ends(result, rowOf(result, "x", "exact fit"))).containsExactly(values(0.1, 0.1), within(1e-14));
        assertThat(number(result, "Std. Error", 1)).isZero();
        assertThat(text(result, "Notes", 2)).contains("Aliased", "twice");
        assertThat(text(result, "Notes", 3)).contains("as many coefficients as rows");
    }

    @Test
    void fiellerAndTheDeltaMethodAgreeWithR() {
        Result result = run(new RegressionJackknife(), wu(WU_Y), PEAK);
        // uniroot on (b1 + 2 t b2)^2 / its variance = qt(0.975, 9)^2
        assertThat(ends(result, rowOf(result, RATIO, "Fieller")))
                .containsExactly(values(3.67075912796, 4.28200216149), within(1e-9));
        // sqrt(g %*% vcov(q) %*% g), and with vcovHC(q, "HC2")
        assertThat(number(result, "Std. Error", rowOf(result, RATIO, "delta method")))
                .isCloseTo(0.132320619458, within(1e-11));
        assertThat(number(result, "Std. Error", rowOf(result, RATIO, "delta method, sandwich")))
                .isCloseTo(0.123112685085, within(1e-11));
        assertThat(text(result, "Notes", rowOf(result, RATIO, "t, Bell-McCaffrey")))
                .contains("b1 is 'x', b2 is 'x2'");
    }

    @Property(tries = 60, seed = "1")
    void fiellersSetHoldsExactlyTheValuesThatTheTTestAccepts(
            @ForAll long seed, @ForAll @IntRange(min = -12, max = 12) int value) {
        Table table = wu(combination(gaussian(seed, 12), 0.6, WU_X));
        Result result = run(new RegressionJackknife(), table, PEAK + "level=0.8 null-value=" + value);
        Result test = run(new RegressionJackknife(), table, "response=y functions=b1+" + 2 * value + "*b2");
        // qt(0.9, 9)
        boolean accepted =
                Math.abs(number(test, "Estimate", 3) / number(test, "Classical Std. Error", 3)) < 1.383028738397;
        boolean inside = IntStream.range(0, result.summary().rowCount())
                .filter(row -> text(result, "Interval", row).equals("Fieller"))
                .anyMatch(row -> number(result, "Lower", row) <= value && value <= number(result, "Upper", row));
        assertThat(inside)
                .isEqualTo(accepted)
                .isEqualTo(number(result, "P-Value", rowOf(result, RATIO, "Fieller")) > 0.2);
    }

    @Test
    void aDoubtfulDenominatorGivesTwoRaysOrTheWholeLine() {
        Table table = wu(combination(gaussian(1, 12), 5, WU_X));
        Result rays = run(new RegressionJackknife(), table, PEAK);
        int first = rowOf(rays, RATIO, "Fieller");
        assertThat(values(number(rays, "Lower", first), number(rays, "Upper", first + 1)))
                .containsExactly(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        assertThat(number(rays, "Upper", first)).isLessThan(number(rays, "Lower", first + 1));
        assertThat(rays.warnings().toString()).contains("A denominator may be 0");
        Result line = run(new RegressionJackknife(), wu(gaussian(1, 12)), PEAK + "level=0.999");
        assertThat(ends(line, rowOf(line, RATIO, "Fieller")))
                .containsExactly(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Test
    void unequalVariancesAreReportedWhereTheSchemeAssumesEqualOnes() {
        double[] x = gaussian(1, 300);
        double[] y = gaussian(2, 300);
        Vectors.multiply(x, y, y);
        Table table = table(numbers("x", x), numbers("y", y));
        assertThat(runMethod("regression-bootstrap scheme=residual", table, "replicates=999", 2)
                        .warnings()
                        .toString())
                .contains("equal variances");
        assertThat(runMethod("residual-permutation scheme=rotation", table, "replicates=999", 2)
                        .warnings()
                        .toString())
                .contains("equal variances");
        assertThat(runMethod("regression-bootstrap scheme=wild", table, "replicates=999", 2)
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "regression-bootstrap scheme=wild-cluster, 'clusters'",
        "regression-bootstrap clusters=x, 'clusters'",
        "regression-bootstrap scheme=pairs multipliers=webb, 'multipliers'",
        "regression-bootstrap restricted=false, 'restricted'",
        "regression-jackknife scheme=hinkley delete=2, 'delete'",
        "regression-jackknife scheme=ordinary replicates=50, 'replicates'",
        "residual-permutation scheme=conditional intercept=false, intercept",
        "residual-permutation reduce=counts, 'lowest'",
        "residual-permutation scheme=rotation reduce=automatic, 'reduce'",
    })
    void anOptionThatDoesNotFitIsRefusedByName(String method, String message) {
        assertThatThrownBy(() -> runMethod(method, wu(WU_Y), "", 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
