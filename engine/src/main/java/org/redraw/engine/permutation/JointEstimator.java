package org.redraw.engine.permutation;

import java.util.stream.IntStream;
import org.redraw.engine.replicates.JackknifeSquares;
import org.redraw.engine.scheme.CountDeals;
import org.redraw.engine.scheme.Deal;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** A statistic of all hands of a deal together. It is bound to a copy of the pool for each hand. */
final class JointEstimator extends Locations implements DealtStatistic {
    private final Deals deals;
    private final Estimator estimator;

    private final double[] weights;

    /** Empty unless it is studentized. */
    private final double[] changes;

    private JointEstimator(Deals deals, Estimator estimator, boolean studentized) {
        super(1, 2 * Deals.roundingError(estimator, observedWeights(deals)));
        this.deals = deals;
        this.estimator = estimator;

        this.weights = new double[deals.hands() * deals.places()];
        this.changes = new double[studentized ? weights.length : 0];
    }

    private static double[] observedWeights(Deals deals) {
        double[] weights = new double[deals.hands() * deals.places()];
        deals.weigh(deals.observed(), weights);
        return weights;
    }

    /** The values, followed by their negatives. */
    static JointEstimator ofSigns(StatisticSpec spec, Deals deals, Values values) {
        double[] both = Pool.of(deals.pool(values), true, false).values;
        return new JointEstimator(deals, spec.bind(Values.of(both)), false);
    }

    /** Each value of the first column with each of the second. */
    static JointEstimator ofColumns(StatisticSpec spec, CountDeals deals, Values values, boolean studentized) {
        double[] y = deals.pool(values).y();
        double[] x = IntStream.range(0, deals.hands() * y.length)
                .mapToDouble(cell -> values.x()[deals.rowOf(cell / y.length)])
                .toArray();
        return new JointEstimator(deals, spec.bind(new Values(x, tiled(y, deals), 0, x.length)), studentized);
    }

    private static double[] tiled(double[] column, Deals deals) {
        return IntStream.range(0, deals.hands() * column.length)
                .mapToDouble(cell -> column[cell % column.length])
                .toArray();
    }

    @Override
    public double evaluate(Deal deal) {
        deals.weigh(deal, weights);
        locations[0] = estimator.evaluate(weights);
        if (changes.length == 0) {
            return locations[0];
        }
        estimator.deletionChanges(weights, changes);
        variances[0] = new JackknifeSquares().add(deals, deal, -1, changes).variance(deals);
        return studentized();
    }

    @Override
    public ObservedValue observed() {
        double value = evaluate(deals.observed());
        return new ObservedValue(value, changes.length == 0 ? locationError : toleranceOf(value), 0);
    }
}
