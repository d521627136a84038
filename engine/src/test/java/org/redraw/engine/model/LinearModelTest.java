package org.redraw.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.table.Table;

class LinearModelTest {
    private static final Settings Y = Settings.defaults().withText(ModelOptions.RESPONSE, "y");

    @Test
    void longleysCoefficientsHaveElevenDigits() {
        // coef(lm(Employed ~ ., longley))
        double[] expected = {
            -3482.2586346,
            0.0150618722714,
            -0.0358191792926,
            -0.0202022980382,
            -0.0103322686717,
            -0.0511041056536,
            1.82915146461
        };
        double[] actual = Models.fit(example("longley"), "Employed").coefficients();
        for (int index = 0; index < expected.length; index++) {
            assertThat(actual[index]).isCloseTo(expected[index], withinPercentage(1e-9));
        }
    }

    @Test
    void aFactorIsCodedAgainstItsFirstLevel() {
        Settings settings = Y.withText(ModelOptions.RESPONSE, "weight").withText(ModelOptions.PREDICTORS, "group");
        LinearModel model = Models.fit(example("plantgrowth"), settings, new Notes());
        assertThat(model.names()).containsExactly("(Intercept)", "group=trt1", "group=trt2");
        // coef(lm(weight ~ group, PlantGrowth)), and the same with 0 +
        assertThat(model.coefficients()).containsExactly(values(5.032, -0.371, 0.494), within(1e-12));
        LinearModel means =
                Models.fit(example("plantgrowth"), settings.with(ModelOptions.INTERCEPT, false), new Notes());
        assertThat(means.coefficients()).containsExactly(values(5.032, 4.661, 5.526), within(1e-12));
    }

    @Test
    void numbersCanBeLevels() {
        Table table = table(numbers("x", 10, 2, 2, 10, 10), numbers("y", 4, 1, 3, 5, 9));
        LinearModel model = Models.fit(table, Y.withText(ModelOptions.CATEGORICAL, "x"), new Notes());
        assertThat(model.names()).containsExactly("(Intercept)", "x=10");
        assertThat(model.coefficients()).containsExactly(values(2, 4), within(1e-12));
    }

    @Test
    void aliasedColumnsAreNamedEvenWhenRoundingHidesThem() {
        Table table = table(
                numbers("start", 1e10 + 0.1, 1e10 + 5.2, 1e10 + 1.7, 1e10 + 9.3, 1e10 + 4.4, 1e10 + 2.9),
                numbers("end", 1e10 + 1.4, 1e10 + 5.9, 1e10 + 3.8, 1e10 + 9.4, 1e10 + 7.7, 1e10 + 3.1),
                numbers("duration", 1.3, 0.7, 2.1, 0.1, 3.3, 0.2),
                numbers("constant", 0.1, 0.1, 0.1, 0.1, 0.1, 0.1),
                numbers("y", 1, 4, 2, 8, 5, 7));
        assertThat(Models.fit(table, "y").aliased()).containsExactly("duration", "constant");
    }

    @Test
    void neitherAnOffsetNorAScaleOfAPredictorCostsDigits() {
        double[] x = {0, 1, 2, 5, 9, 11};
        double[] y = gaussian(1, 6);
        double slope = Models.line(x, y, row -> 1)[1];
        for (double scale : values(0x1p-600, 1, 0x1p600)) {
            Table table = table(
                    numbers(
                            "x",
                            Arrays.stream(x)
                                    .map(each -> (each + 1.7e12) * scale)
                                    .toArray()),
                    numbers("y", y));
            assertThat(Models.fit(table, "y").coefficients()[1] * scale).isCloseTo(slope, withinPercentage(1e-9));
        }
    }

    @Test
    void theOnlyRowOfALevelHasLeverageOne() {
        Table table = table(texts("g", "a", "a", "a", "a", "b"), numbers("y", 1, 2, 4, 8, 3));
        LinearModel model = Models.fit(table, Y.withText(ModelOptions.PREDICTORS, "g"), new Notes());
        assertThat(IntStream.range(0, 5).filter(model::hasFullLeverage)).containsExactly(4);
        assertThat(model.leverage(0)).isCloseTo(0.25, within(1e-14));
    }

    @Test
    void aRefitWithoutALevelStillDeterminesTheOtherCoefficients() {
        double[] x = {1, 2, 4, 7, 3};
        double[] y = {1, 2, 4, 8, 30};
        Table table = table(numbers("x", x), texts("g", "b", "b", "b", "b", "a"), numbers("y", y));
        LinearModel model = Models.fit(table, Y.withText(ModelOptions.PREDICTORS, "g,x"), new Notes());
        Refit refit = new Refit(model, () -> {});
        int[] counts = {2, 1, 0, 2, 0};
        refit.withCounts(counts);
        assertThat(refit.isSingular()).isTrue();
        assertThat(refit.determines(values(1, 0, 0))).isFalse();
        assertThat(refit.determines(values(0, 1, 0))).isFalse();
        assertThat(refit.determines(values(1, 1, 0))).isTrue();
        assertThat(refit.determines(values(0, 0, 1))).isTrue();
        assertThat(model.coefficients()[2] + refit.change()[2])
                .isCloseTo(Models.line(x, y, row -> counts[row])[1], within(1e-12));
    }

    @Property(tries = 50, seed = "1")
    void aRefitEqualsAWeightedFitFromTheStart(@ForAll long seed) {
        double[] x = gaussian(seed, 12);
        double[] y = gaussian(seed + 1, 12);
        double[] weights = Arrays.stream(gaussian(seed + 2, 12)).map(Math::exp).toArray();
        int[] counts = IntStream.range(0, 12).map(row -> row % 3).toArray();
        Table table = table(numbers("x", x), numbers("y", y), numbers("w", weights));
        LinearModel model = Models.fit(table, Y.withText(ModelOptions.WEIGHTS, "w"), new Notes());
        Refit refit = new Refit(model, () -> {});
        refit.withCounts(counts);
        double[] coefficients = model.coefficients().clone();
        Vectors.add(coefficients, 1, refit.change());
        assertThat(coefficients).containsExactly(Models.line(x, y, row -> counts[row] * weights[row]), within(1e-10));
    }
}
