package org.redraw.engine.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.regression.Regressions.CARS;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Output;
import org.redraw.engine.regressionbootstrap.RegressionBootstrap;
import org.redraw.engine.regressionjackknife.RegressionJackknife;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Runs;

class NewRowsTest {
    private static Table predict(Table data, Table newRows, String options) {
        return Runs.run(new RegressionJackknife().withNewRows(newRows), data, options)
                .table(Output.NEW_PREDICTIONS);
    }

    @Test
    void aMeanHasTheSandwichsErrorAndAFarRowSaysSo() {
        // x <- c(1, 21); sum(x * coef(fit)); sqrt(x %*% vcovHC(fit, "HC2") %*% x)
        Table predicted = predict(CARS, table(numbers("speed", 21, 60, Double.NaN)), "response=dist");
        assertThat(predicted.column("Prediction").number(0)).isCloseTo(65.001489051, within(1e-8));
        assertThat(predicted.column("Std. Error").number(0)).isCloseTo(3.813114152, within(1e-8));
        assertThat(Stream.of("Prediction Lower", "Lower", "Prediction", "Upper", "Prediction Upper")
                        .map(name -> predicted.column(name).number(0))
                        .toList())
                .isSorted();
        assertThat(textsIn(predicted, "Notes").get(0)).isEmpty();
        assertThat(textsIn(predicted, "Notes").get(1)).contains("beyond");
        assertThat(textsIn(predicted, "Notes").get(2)).isEqualTo("Column 'speed' is missing.");
    }

    @Test
    void aChanceAgreesWithPredictAndHasNoPredictionInterval() {
        // predict(fit, data.frame(age = 25, lwt = 120, smoke = 1, ht = 0), type = "response")
        Table mother = table(numbers("age", 25), numbers("lwt", 120), numbers("smoke", 1), numbers("ht", 0));
        Table predicted = Runs.run(
                        new RegressionBootstrap().withNewRows(mother),
                        example("birthwt"),
                        "model=logistic response=low predictors=age,lwt,smoke,ht replicates=399")
                .table(Output.NEW_PREDICTIONS);
        assertThat(predicted.column("Prediction").number(0)).isCloseTo(0.3820353908, within(1e-9));
        assertThat(predicted.column("Lower").number(0)).isBetween(0.22, 0.3);
        assertThat(predicted.column("Prediction Lower").isMissing(0)).isTrue();
    }

    @Test
    void eachRowGoesToItsGroupsModelAndKeepsItsPlace() {
        Table rows = table(texts("wool", "B", "A", "C", "A"), texts("tension", "L", "H", "L", "none"));
        Table predicted =
                predict(example("warpbreaks"), rows, "model=poisson response=breaks predictors=tension group=wool");
        // tapply(breaks, list(wool, tension), sum)
        assertThat(Arrays.copyOf(numbersIn(predicted, "Prediction"), 2))
                .containsExactly(new double[] {254.0 / 9, 221.0 / 9}, within(1e-7));
        assertThat(textsIn(predicted, "Notes").get(2)).contains("no model for this row");
        assertThat(textsIn(predicted, "Notes").get(3)).contains("'none', a level that the model's rows lack");
    }

    /** Errors that are skewed, and four times as large at one end of x as at the other. */
    private static Table draw(int rows, boolean counts, SplittableRandom random) {
        double[] x = random.doubles(rows).toArray();
        return table(
                numbers("x", x),
                numbers(
                        "y",
                        Arrays.stream(x)
                                .map(value -> Math.pow(4, value) * random.nextExponential())
                                .map(value -> counts ? Math.floor(5 * value) : value)
                                .toArray()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "huber", "reweighted", "poisson"})
    void predictionIntervalsHoldTheNewResponsesAtBothEndsOfThePredictor(String model) {
        SplittableRandom random = new SplittableRandom(1);
        Table fresh = draw(4000, model.equals("poisson"), random);
        Table predicted = predict(draw(600, model.equals("poisson"), random), fresh, "response=y model=" + model);
        for (boolean high : new boolean[] {false, true}) {
            double covered = IntStream.range(0, fresh.rowCount())
                    .filter(row -> high
                            ? fresh.column("x").number(row) > 0.7
                            : fresh.column("x").number(row) < 0.3)
                    .mapToDouble(row -> {
                        double response = fresh.column("y").number(row);
                        return predicted.column("Prediction Lower").number(row) <= response
                                        && response
                                                <= predicted
                                                        .column("Prediction Upper")
                                                        .number(row)
                                ? 1
                                : 0;
                    })
                    .average()
                    .orElseThrow();
            assertThat(covered).isBetween(0.9, 0.995);
        }
    }

    @Test
    void rowsThatCannotBePredictedAreRefusedBeforeTheRun() {
        assertThatThrownBy(() -> predict(CARS, table(numbers("pace", 1)), "response=dist"))
                .hasMessageContaining("The new rows lack the column 'speed'");
        assertThatThrownBy(() -> predict(CARS, table(texts("speed", "fast")), "response=dist"))
                .hasMessageContaining("text in the new rows");
        assertThat(predict(CARS, table(numbers("speed")), "response=dist").rowCount())
                .isZero();
    }
}
