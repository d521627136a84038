package org.redraw.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The mean of a number over independent simulations. */
final class Average {
    private final SummaryStatistics values = new SummaryStatistics();

    static <T> Average of(List<T> outcomes, ToDoubleFunction<T> figure) {
        Average average = new Average();
        outcomes.stream().mapToDouble(figure).forEach(average::add);
        return average;
    }

    void add(double value) {
        values.addValue(value);
    }

    double value() {
        return values.getMean();
    }

    double monteCarloError() {
        return Math.sqrt(values.getVariance() / (double) values.getN());
    }

    /** Such as {@code 1.210 ± 0.006}, with one standard error. */
    @Override
    public String toString() {
        return values.getN() == 0 ? "–" : String.format(Locale.ROOT, "%.3f ± %.3f", value(), monteCarloError());
    }
}
