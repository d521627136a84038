package org.redraw.engine.permutation;

import java.util.Arrays;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.replicates.JackknifeSquares;
import org.redraw.engine.scheme.Deal;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/** Any statistic of samples of clusters or counts, plain or over the jackknife's error. Each sample is a set of weights. */
final class DealtEstimator extends Locations implements DealtStatistic {
    private final Deals deals;
    private final boolean ratio;
    private final boolean sum;
    private final boolean studentized;
    private final Estimator estimator;
    private final double[] weights;
    private final double[] changes;
    private final double[] sizes;

    DealtEstimator(StatisticSpec spec, Deals deals, Values pool, boolean studentized) {
        this(spec, deals, spec.bind(pool), studentized);
    }

    private DealtEstimator(StatisticSpec spec, Deals deals, Estimator estimator, boolean studentized) {
        super(deals.hands(), 2 * deals.hands() * Deals.roundingError(estimator, deals.totals()));
        this.deals = deals;
        this.ratio = spec.contrast() == Contrast.RATIO;
        this.sum = spec.is(SumForm.SUM);
        this.studentized = studentized;
        this.estimator = estimator;
        this.weights = new double[deals.places()];
        this.changes = new double[studentized ? weights.length : 0];
        this.sizes = new double[deals.hands()];
    }

    @Override
    public double evaluate(Deal deal) {
        for (int hand = 0; hand < locations.length; hand++) {
            deals.weigh(deal, hand, weights, 0);
            sizes[hand] = sum || locations.length > 2 ? Arrays.stream(weights).sum() : 0;
            // The estimator scales a sum to the pool's places.
            locations[hand] = (sum ? sizes[hand] / weights.length : 1) * estimator.evaluate(weights);
            if (studentized) {
                estimator.deletionChanges(weights, changes);
                variances[hand] =
                        new JackknifeSquares().add(deals, deal, hand, changes).variance(deals);
            }
        }
        if (!Arrays.stream(locations).allMatch(Double::isFinite)) {
            return Double.NaN;
        }
        if (ratio) {
            return locations[0] / FloatingPoint.snap(locations[1], 0, locationError);
        }
        return studentized ? studentized(deals, deal) : plain(sizes);
    }

    @Override
    public ObservedValue observed() {
        double value = evaluate(deals.observed());
        if (!ratio) {
            return new ObservedValue(value, studentized ? toleranceOf(value) : plainTolerance(sizes), 0);
        }
        double tolerance = locationError
                * (sum ? Math.max(1, sizes[1] / weights.length) : 1)
                * (1 + Math.abs(value))
                / Math.abs(locations[1]);
        return new ObservedValue(value, Double.isFinite(tolerance) ? tolerance : 0, 1);
    }
}
