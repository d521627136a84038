package org.redraw.engine.metric;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.Metric;

/** One model's predictions beside the truth. They are sorted or coded once, for all metrics and threads. */
public final class Predicted {
    /** The probability that a confident mistake leaves to the true class. */
    private static final double BLUNDER = 0.05;

    private final double[] truth;
    private final double[] prediction;
    private @Nullable Thresholds thresholds;
    private Confusion.@Nullable ClassPairs codes;

    /** Shares the arrays, which are as {@link MetricSpec#bind} takes them. */
    public Predicted(double[] truth, double[] prediction) {
        this.truth = truth;
        this.prediction = prediction;
    }

    /** Gives an estimator for each thread. */
    public Supplier<MetricEstimator> bind(MetricSpec spec) {
        Metric metric = spec.metric();
        return switch (metric.input()) {
            case SCORES ->
                () -> switch (metric) {
                    case AUC -> new AreaUnderCurve(curve());
                    case AVERAGE_PRECISION -> new AveragePrecision(curve());
                    default -> new SensitivityAt(curve(), 1 - spec.specificity());
                };
            case LABELS -> () -> on(new Confusion(codes()), spec);
            case PROBABILITIES, NUMBERS -> {
                double[] losses = new double[truth.length];
                Arrays.setAll(losses, row -> spec.loss(truth[row], prediction[row]));
                MetricEstimator stateless = metric == Metric.R_SQUARED
                        ? new ExplainedVariance(truth, losses)
                        : new MeanLoss(
                                losses, metric == Metric.RMSE, metric.input().isBinary() ? spec.loss(1, BLUNDER) : 0);
                yield () -> stateless;
            }
        };
    }

    /** For each thread, what turns a resample into all these metrics. Those of labels share one pass over the rows. */
    public Supplier<UnaryOperator<double[]>> bindAll(List<MetricSpec> specs) {
        if (specs.stream().allMatch(spec -> spec.metric().input() == Metric.Input.LABELS)) {
            return () -> {
                Confusion table = new Confusion(codes());
                List<LabelMetric> metrics =
                        specs.stream().map(spec -> on(table, spec)).toList();
                return weights -> {
                    table.weigh(weights);
                    return metrics.stream().mapToDouble(LabelMetric::value).toArray();
                };
            };
        }
        List<Supplier<MetricEstimator>> bound = specs.stream().map(this::bind).toList();
        return () -> {
            List<MetricEstimator> metrics = bound.stream().map(Supplier::get).toList();
            return weights -> metrics.stream()
                    .mapToDouble(metric -> metric.evaluate(weights))
                    .toArray();
        };
    }

    private static LabelMetric on(Confusion table, MetricSpec spec) {
        return spec.metric() == Metric.KAPPA || spec.metric() == Metric.MCC
                ? new Agreement(table, spec.metric() == Metric.MCC)
                : new ClassShares(table, spec.metric(), spec.target());
    }

    /** A fresh one, for one thread. */
    public synchronized RocCurve curve() {
        if (thresholds == null) {
            thresholds = new Thresholds(truth, prediction);
        }
        return new RocCurve(thresholds);
    }

    private synchronized Confusion.ClassPairs codes() {
        if (codes == null) {
            codes = Confusion.ClassPairs.of(truth, prediction);
        }
        return codes;
    }

    public double[] truth() {
        return truth;
    }

    public double[] prediction() {
        return prediction;
    }
}
