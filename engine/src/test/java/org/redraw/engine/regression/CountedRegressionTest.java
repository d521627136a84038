package org.redraw.engine.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.regression.SameResults.assertSameResults;
import static org.redraw.engine.regression.SameResults.column;
import static org.redraw.engine.regression.SameResults.run;
import static org.redraw.engine.regression.SameResults.with;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

class CountedRegressionTest {
    private static final String MODEL = " response=y predictors=x";

    private static Table counted(long seed, int rows, int most) {
        Random random = new Random(seed);
        return table(
                column("n", rows, row -> 1 + random.nextInt(most)),
                column("c", rows, row -> row % 7),
                column("f", rows, row -> row % 2),
                column("x", rows, row -> random.nextExponential()),
                column("event", rows, row -> row % 9 == 0 ? 1 : 0),
                column("y", rows, row -> random.nextGaussian()));
    }

    private static Table writtenOut(Table table) {
        int[] rows = IntStream.range(0, table.rowCount())
                .flatMap(row ->
                        IntStream.range(0, (int) table.column("n").number(row)).map(copy -> row))
                .toArray();
        return new Table(table.columns().stream()
                .map(each -> column(each.name(), rows.length, row -> each.number(rows[row])))
                .toList());
    }

    private static void assertSameAsWrittenOut(Table table, String command) {
        assertSameResults(run(table, command + " counts=n"), run(writtenOut(table), command), "x");
    }

    @Test
    void theDoseHasTheSlopeAndErrorOfR() {
        // fit <- lm(y ~ dose, d[rep(seq_len(nrow(d)), d$count), ]); sqrt(vcovHC(fit, "HC2")[2, 2])
        Result result = run(caseFile("counts-regression"), "regression-jackknife response=y counts=count");
        assertThat(number(result, "Estimate", 1)).isCloseTo(0.03265322975, within(1e-10));
        assertThat(number(result, "Std. Error", 1)).isCloseTo(0.01487935523, within(1e-10));
        assertThat(number(result, "Sandwich Std. Error", 1)).isCloseTo(0.01487935523, within(1e-10));
        assertThat(text(result, "Warnings", 1)).isEmpty();
        assertThat(text(run(caseFile("counts-regression"), "regression-jackknife response=y weights=count"), "Notes"))
                .contains("option 'counts'");
    }

    @Property(tries = 5, seed = "1")
    void aRowWithACountIsSoManyRows(@ForAll long seed) {
        for (String command : List.of(
                "regression-jackknife scheme=weighted",
                "regression-jackknife scheme=hinkley",
                "regression-jackknife scheme=ordinary",
                "regression-jackknife interval=automatic",
                "regression-jackknife interval=automatic absorb=c,f",
                "regression-jackknife delete=3 replicates=99",
                "regression-jackknife scheme=delete-a-cluster clusters=c",
                "regression-bootstrap replicates=99 scheme=wild-cluster clusters=c",
                "regression-bootstrap replicates=99 scheme=cluster-pairs clusters=c interval=bca",
                "regression-bootstrap replicates=99 scheme=residual",
                "residual-permutation replicates=99")) {
            assertSameAsWrittenOut(counted(seed, 28, 4), command + MODEL);
        }
        assertSameAsWrittenOut(counted(seed, 28, 2), "regression-jackknife response=event predictors=x");
    }

    @Test
    void theRowsAreTheSumOfTheCounts() {
        Table table = table(numbers("n", 2, 3, 1, 2, 3), numbers("x", 0, 1, 2, 3, 3), numbers("y", 1, 4, 2, 7, 3));
        assertThat(numbersIn(run(table, "regression-jackknife counts=n" + MODEL).summary(), "Rows"))
                .containsOnly(11);
    }

    @Test
    void eachCopyHasASignOfItsOwn() {
        Table table = table(numbers("n", 2, 3, 1, 2, 3), numbers("x", 0, 1, 2, 3, 3), numbers("y", 1, 4, 2, 7, 3));
        String command = "regression-bootstrap replicates=2048" + MODEL;
        assertThat(numbersIn(run(table, command + " counts=n").replicates(), "Studentized Value"))
                .containsExactly(
                        numbersIn(run(writtenOut(table), command).replicates(), "Studentized Value"), within(1e-8));
    }

    @Test
    void drawsOfTrillionsHaveTheSandwichErrorAndAStandardPivot() {
        Table table = with(counted(1, 30, 3), column("many", 30, row -> 1e9 * (1 + row)));
        for (String scheme : List.of(
                "scheme=pairs",
                "multipliers=rademacher",
                "multipliers=mammen",
                "multipliers=webb",
                "multipliers=normal")) {
            Result result = run(table, "regression-bootstrap replicates=1999 counts=many " + scheme + MODEL);
            double error = number(result, "Sandwich Std. Error", 1);
            assertThat(number(result, "Std. Error", 1)).as(scheme).isCloseTo(error, withinPercentage(6));
            assertThat(number(result, "Upper", 1) - number(result, "Lower", 1))
                    .as(scheme)
                    .isCloseTo(3.92 * error, withinPercentage(8));
        }
        Result jackknife = run(table, "regression-jackknife counts=many" + MODEL);
        assertThat(number(jackknife, "Std. Error", 1))
                .isCloseTo(number(jackknife, "Sandwich Std. Error", 1), withinPercentage(1e-6));
        assertThat(text(run(table, "residual-permutation counts=many" + MODEL), "Notes"))
                .contains("counted observations apart");
    }

    @Test
    void fractionsAreNoCounts() {
        assertThatThrownBy(() -> run(counted(1, 9, 2), "regression-jackknife response=y predictors=c counts=x"))
                .hasMessageContaining("A count is a whole number");
    }

    @Test
    void aColumnOfTimesShowsTheDependenceOfShuffledRows() {
        double[] errors = gaussian(1, 101);
        Arrays.setAll(errors, day -> errors[day] + (day == 0 ? 0 : 0.7 * errors[day - 1]));
        Table table = table(column("x", 101, row -> row * 37 % 101), column("y", 101, row -> errors[row * 37 % 101]));
        assertThat(text(run(table, "regression-jackknife" + MODEL), "Warnings", 1))
                .isEmpty();
        assertThat(text(run(table, "regression-jackknife order-by=x" + MODEL), "Warnings", 1))
                .isEqualTo("dependence");
    }
}
