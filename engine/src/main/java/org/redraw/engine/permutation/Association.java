package org.redraw.engine.permutation;

import java.util.Arrays;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.scheme.Arrangements;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** A correlation or covariance as the second column changes rows. Only the sum of products varies. It keeps no state. */
final class Association implements TestStatistic {
    private final Arrangements arrangements;
    private final double[] x;
    private final double[] y;
    private final double divisor;
    private final double tolerance;

    Association(StatisticSpec spec, Values values, Arrangements arrangements) {
        boolean ranked = spec.is(PermutationForm.RANK_CORRELATION);
        boolean scaled = !spec.is(PermutationForm.COVARIANCE);
        this.arrangements = arrangements;
        this.tolerance = 2 * Estimate.of(spec, values).tolerance();
        this.x = centred(ranked ? Ordering.midRanks(values.x()) : values.x(), scaled);
        this.y = centred(ranked ? Ordering.midRanks(values.y()) : values.y(), scaled);
        this.divisor = values.size() - 1;
    }

    private static double[] centred(double[] column, boolean scaled) {
        Distribution near = new Distribution(
                Arrays.stream(column).map(value -> value - column[0]).toArray());
        double mean = near.mean();
        double unit = scaled ? near.sd() : 1;
        return Arrays.stream(column)
                .map(value -> (value - column[0] - mean) / unit)
                .toArray();
    }

    @Override
    public double evaluate(int[] order) {
        return products(y, order);
    }

    private double products(double[] second, int[] order) {
        double sum = 0;
        for (int row = 0; row < x.length; row++) {
            sum += x[row] * second[order[row]];
        }
        return sum / divisor;
    }

    @Override
    public double tolerance(int[] order) {
        return tolerance;
    }

    @Override
    public double centre() {
        return products(arrangements.expected(y), arrangements.identity());
    }
}
