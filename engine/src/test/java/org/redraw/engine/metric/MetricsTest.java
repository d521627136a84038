package org.redraw.engine.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.values;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.choice.Metric;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Table;

class MetricsTest {
    private static final int ROWS = 30;

    private static double of(MetricSpec spec, double[] truth, double[] prediction) {
        return spec.bind(truth, prediction).get().evaluate(Vectors.ones(truth.length));
    }

    /** Every class occurs and is predicted, and scores tie often. */
    private static double[][] data(Metric metric, SplittableRandom random) {
        int classes = metric.input() == Metric.Input.LABELS ? 3 : 2;
        double[] truth = IntStream.range(0, ROWS)
                .mapToDouble(row -> metric.input() == Metric.Input.NUMBERS ? random.nextDouble() : row % classes)
                .toArray();
        double[] prediction = IntStream.range(0, ROWS)
                .mapToDouble(row -> metric.input() == Metric.Input.LABELS
                        ? (row < classes ? row : random.nextInt(classes))
                        : random.nextInt(1, 10) / 10.0)
                .toArray();
        return new double[][] {truth, prediction};
    }

    // With d the file: pROC::auc(d$truth, d$score); mean(sapply(d$score[d$truth == 1], function(s) mean(d$truth[d$score
    // >= s])));
    // mean((d$truth - d$score)^2); -mean(log(ifelse(d$truth == 1, d$score, 1 - d$score))); cor(d$truth, d$predicted).
    // The others follow from table(d$truth, d$predicted), whose rows are 35, 20 and 6, 19.
    @ParameterizedTest
    @CsvSource({
        "AUC, score, 0.839636363636",
        "AVERAGE_PRECISION, score, 0.69768768763",
        "BRIER, score, 0.17753875",
        "LOG_LOSS, score, 0.52849738043",
        "MCC, predicted, 0.36755380356",
        "ACCURACY, predicted, 0.675",
        "MICRO_F1, predicted, 0.675",
        "RECALL, predicted, 0.76",
        "F1, predicted, 0.59375",
        "PRECISION, predicted, 0.48717948718",
        "SPECIFICITY, predicted, 0.63636363636",
        "BALANCED_ACCURACY, predicted, 0.69818181818",
        "MACRO_F1, predicted, 0.66145833333",
        "MACRO_PRECISION, predicted, 0.67041901188"
    })
    void aMetricHasRsValue(Metric metric, String column, double expected) {
        Table scores = caseFile("scores");

        assertThat(of(MetricSpec.of(metric), numbersIn(scores, "truth"), numbersIn(scores, column)))
                .isCloseTo(expected, within(1e-10));
    }

    @Test
    void threeClassesHaveTheValuesOfTheirTable() {
        // The rows of the table are 2 1 0, 0 1 1 and 1 0 2, so both margins are 3, 2, 3.
        double[] truth = values(0, 0, 0, 1, 1, 2, 2, 2);
        double[] predicted = values(0, 0, 1, 1, 2, 0, 2, 2);

        assertThat(of(MetricSpec.of(Metric.KAPPA), truth, predicted))
                .isCloseTo((5 * 8 - 22.0) / (64 - 22), within(1e-12));
        assertThat(of(MetricSpec.of(Metric.MCC), truth, predicted)).isCloseTo(18.0 / 42, within(1e-12));
        assertThat(of(MetricSpec.of(Metric.MACRO_F1), truth, predicted))
                .isCloseTo((2.0 / 3 + 0.5 + 2.0 / 3) / 3, within(1e-12));
        assertThat(of(new MetricSpec(Metric.SPECIFICITY, 2, 0.9), truth, predicted))
                .isCloseTo(0.8, within(1e-12));
    }

    @Test
    void errorsOfNumbersHaveTheirClosedForms() {
        double[] truth = values(1, 2, 3, 6);
        double[] predicted = values(2, 2, 1, 5);

        assertThat(of(MetricSpec.of(Metric.RMSE), truth, predicted)).isCloseTo(Math.sqrt(1.5), within(1e-12));
        assertThat(of(MetricSpec.of(Metric.MAE), truth, predicted)).isEqualTo(1);
        assertThat(of(MetricSpec.of(Metric.R_SQUARED), truth, predicted)).isCloseTo(1 - 6.0 / 14, within(1e-12));
    }

    @Test
    void aMetricWithoutItsDenominatorIsUndefinedAndNeverZero() {
        for (Metric metric : List.of(Metric.PRECISION, Metric.MACRO_PRECISION, Metric.MCC)) {
            assertThat(of(MetricSpec.of(metric), values(0, 1, 1), values(0, 0, 0)))
                    .isNaN();
        }
        assertThat(of(MetricSpec.of(Metric.AUC), values(1, 1), values(0.2, 0.7)))
                .isNaN();
        assertThat(of(MetricSpec.of(Metric.R_SQUARED), values(0.1, 0.1, 0.1), values(1, 2, 3)))
                .isNaN();
    }

    @Property(tries = 50, seed = "1")
    void theAucCountsThePairs(@ForAll long seed) {
        double[][] data = data(Metric.AUC, new SplittableRandom(seed));
        double won = 0;
        for (int positive = 1; positive < ROWS; positive += 2) {
            for (int negative = 0; negative < ROWS; negative += 2) {
                won += (1 + Math.signum(data[1][positive] - data[1][negative])) / 2;
            }
        }

        assertThat(of(MetricSpec.of(Metric.AUC), data[0], data[1])).isCloseTo(won / (15 * 15), within(1e-12));
    }

    @Property(tries = 200, seed = "1")
    void aWeightIsSoManyCopies(@ForAll Metric metric, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] data = data(metric, random);
        double[] weights = IntStream.range(0, ROWS)
                .mapToDouble(row -> random.nextInt(row < 3 ? 1 : 0, 4))
                .toArray();
        int[] copies = IntStream.range(0, ROWS)
                .flatMap(row -> IntStream.range(0, (int) weights[row]).map(copy -> row))
                .toArray();
        MetricSpec spec = new MetricSpec(metric, 1, 0.7);

        assertThat(spec.bind(data[0], data[1]).get().evaluate(weights))
                .isCloseTo(of(spec, Vectors.pick(data[0], copies), Vectors.pick(data[1], copies)), within(1e-12));
    }

    @Property(tries = 200, seed = "1")
    void aSlopeIsTheDerivativeByTheRowsWeight(@ForAll Metric metric, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] data = data(metric, random);
        double[] weights = random.doubles(ROWS, 0.5, 2).toArray();
        MetricEstimator estimator = MetricSpec.of(metric).bind(data[0], data[1]).get();
        double[] slopes = new double[ROWS];
        estimator.slopes(weights, slopes);

        assertThat(Vectors.dot(slopes, weights)).isCloseTo(0, within(1e-12));
        // The sensitivity's slopes are those of a smoothed curve.
        for (int row = 0; row < ROWS && metric != Metric.SENSITIVITY_AT_SPECIFICITY; row++) {
            weights[row] += 1e-5;
            double above = estimator.evaluate(weights);
            weights[row] -= 2e-5;
            double below = estimator.evaluate(weights);
            weights[row] += 1e-5;
            assertThat(slopes[row]).isCloseTo((above - below) / 2e-5, within(1e-7));
        }
    }
}
