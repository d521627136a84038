package org.redraw.engine.permutation;

import java.util.Arrays;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/** Any statistic of one column. Each sample is a set of weights on the pool, which is therefore sorted only once. */
final class GeneralStatistic implements TestStatistic {
    private final Pool pool;
    private final boolean ratio;
    private final boolean sum;
    private final Estimator estimator;
    private final double[] weights;
    private final double[] bySample;
    private final double zeroTolerance;

    GeneralStatistic(StatisticSpec spec, Pool pool) {
        this.pool = pool;
        this.ratio = spec.contrast() == Contrast.RATIO;
        this.sum = spec.is(SumForm.SUM);
        this.estimator = spec.bind(Values.of(pool.values));
        this.weights = Vectors.ones(pool.values.length);
        this.bySample = new double[pool.layout.samples()];
        this.zeroTolerance = ratio ? estimator.roundingError(weights) : 0;
    }

    @Override
    public double evaluate(int[] order) {
        for (int sample = 0; sample < bySample.length; sample++) {
            weigh(order, sample);
            bySample[sample] = share(sample) * estimator.evaluate(weights);
        }
        double value =
                switch (bySample.length) {
                    case 1 -> bySample[0];
                    case 2 ->
                        ratio
                                ? bySample[0] / FloatingPoint.snap(bySample[1], 0, zeroTolerance)
                                : bySample[0] - bySample[1];
                    default -> pool.dispersion(bySample);
                };
        // A ratio over 0 is as extreme as can be; any other infinity is an overflow.
        return ratio || Double.isFinite(value) ? value : Double.NaN;
    }

    /** The estimator scales a sum up to the whole pool. */
    private double share(int sample) {
        return sum ? (double) pool.layout.sampleSize(sample) / weights.length : 1;
    }

    private void weigh(int[] order, int sample) {
        Arrays.fill(weights, 0);
        for (int position = pool.layout.start(sample); position < pool.layout.end(sample); position++) {
            weights[order[position]] = 1;
        }
    }

    @Override
    public double tolerance(int[] order) {
        double value = Math.abs(evaluate(order));
        double error = 0;
        for (int sample = 0; sample < bySample.length; sample++) {
            weigh(order, sample);
            error += 2 * estimator.roundingError(weights);
        }
        double tolerance = bySample.length > 2
                ? pool.dispersionError(value, error)
                : ratio ? error * (1 + value) / Math.abs(bySample[1]) : error;
        return Double.isFinite(tolerance) ? tolerance : 0;
    }

    @Override
    public double centre() {
        return ratio ? 1 : 0;
    }
}
