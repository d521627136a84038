package org.redraw.engine.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Result;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.table.Table;

class ModelDiagnosisTest {
    private static final String JACKKNIFE = "regression-jackknife";

    private static String warnings(String command, Table table, String options, int row) {
        return text(run(analysis(command), table, "response=y " + options, 1), "Warnings", row);
    }

    private static Table inOrder(Table table, int[] rows) {
        return new Table(table.columns().stream()
                .map(column -> numbers(
                        column.name(),
                        Arrays.stream(rows).mapToDouble(column::number).toArray()))
                .toList());
    }

    private static Table shuffled(Table table) {
        return inOrder(table, sortedBy(gaussian(1, table.rowCount())));
    }

    private static int[] sortedBy(double[] keys) {
        return IntStream.range(0, keys.length)
                .map(new Ordering(keys, 0, keys.length)::row)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"regression-bootstrap", "regression-jackknife", "residual-permutation"})
    void subjectsAreFoundInAnyOrder(String command) {
        Table table = caseFile("repeated");
        assertThat(warnings(command, table, "predictors=x replicates=999", 1)).contains("dependence");
        assertThat(warnings(command, shuffled(table), "predictors=x replicates=999", 1))
                .contains("dependence");
    }

    @Test
    void namingTheSubjectsEndsTheWarning() {
        assertThat(warnings(JACKKNIFE, caseFile("repeated"), "predictors=x scheme=delete-a-cluster clusters=i", 1))
                .isEmpty();
    }

    @Test
    void crossValidationPointsToGroupedFolds() {
        String model = "response=y predictors=a,b,c,d,e,f,g,h";
        Table table = caseFile("cv-repeated");
        assertThat(text(run(analysis("cross-validation"), shuffled(table), model), "Notes"))
                .contains("Dependence", "'grouped'");
        assertThat(warnings("cross-validation", table, "predictors=a,b,c,d,e,f,g,h scheme=grouped clusters=i", 0))
                .doesNotContain("dependence");
    }

    @Test
    void autoregressiveErrorsHarmATrendButNotAnUnorderedPredictor() {
        double[] y = gaussian(1, 300);
        for (int row = 1; row < y.length; row++) {
            y[row] += 0.6 * y[row - 1];
        }
        Table table = table(
                numbers("t", IntStream.range(0, 300).asDoubleStream().toArray()),
                numbers("x", gaussian(2, 300)),
                numbers("y", y));
        assertThat(warnings(JACKKNIFE, table, "", 1)).isEqualTo("dependence");
        assertThat(warnings(JACKKNIFE, table, "", 2)).isEmpty();
    }

    @Test
    void aTableSortedByTheResponseIsNoEvidence() {
        double[] y = gaussian(1, 200);
        Table table = table(numbers("x", gaussian(2, 200)), numbers("y", y));
        assertThat(run(analysis(JACKKNIFE), inOrder(table, sortedBy(y)), "response=y")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aFarRowIsNamedOnlyForTheTermThatRestsOnIt() {
        double[] x = gaussian(1, 40);
        x[7] = 25;
        Result result = run(
                analysis(JACKKNIFE),
                table(numbers("x", x), numbers("z", gaussian(2, 40)), numbers("y", gaussian(3, 40))),
                "response=y");
        assertThat(text(result, "Notes", 1)).contains("High leverage: row 8");
        assertThat(text(result, "Warnings", 2)).isEmpty();
    }

    @Test
    void cleanRegressionsOfThirtyRowsSeldomWarn() {
        long warned = LongStream.range(0, 200)
                .mapToObj(seed -> table(
                        numbers("x", gaussian(3 * seed, 30)),
                        numbers("z", gaussian(3 * seed + 1, 30)),
                        numbers("y", gaussian(3 * seed + 2, 30))))
                .filter(table -> !run(analysis(JACKKNIFE), table, "response=y", 1)
                        .warnings()
                        .isEmpty())
                .count();
        assertThat(warned).isLessThanOrEqualTo(10);
    }

    @Test
    void theSquaredErrorOfALogNormalResponseWarnsNineTimesInTen() {
        long warned = LongStream.range(0, 100)
                .mapToObj(seed -> table(
                        numbers("x", gaussian(2 * seed, 100)),
                        numbers(
                                "y",
                                Arrays.stream(gaussian(2 * seed + 1, 100))
                                        .map(Math::exp)
                                        .toArray())))
                .filter(table -> !warnings("cross-validation", table, "", 0).isEmpty())
                .count();
        assertThat(warned).isGreaterThanOrEqualTo(90);
    }
}
