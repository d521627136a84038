package org.redraw.engine.bootstraptest;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.replicates.JackknifeSquares;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.scheme.ClusterDeals;
import org.redraw.engine.scheme.CountDeals;
import org.redraw.engine.scheme.Deal;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.Values;

/**
 * Clusters, counted copies or rows of several columns change samples, each of which is a set of weights on their pool.
 *
 * @param studentized whether a difference is divided by the jackknife's error
 */
record DealtNull(Sample sample, Estimate observed, boolean studentized) {
    /** Sums over the pool in another order than the data's lose this share of their digits. */
    private static final double ROUNDING = 1e-12;

    private static final double ROUNDING_OF_ERRORS = 1e-9;

    NullDistribution draw(RandomStream stream, int replicates, Recorder recorder, Runner runner) {
        Deals deals = sample.isClustered()
                ? new ClusterDeals(sample, ClusterDeals.betweenSamples(sample))
                : CountDeals.ofSamples(sample);
        Values pool = deals.pool(observed.values());
        double[] values = new double[replicates];
        recorder.fill(List.of(new Recorder.Series(values)), runner, deals.cost() + pool.size(), () -> {
            Function<UniformRandomProvider, Deal> dealer = deals.dealer();
            ToDoubleFunction<Deal> contrast = contrast(deals, pool);
            return replicate -> values[replicate] = contrast.applyAsDouble(dealer.apply(stream.generator(replicate)));
        });
        // A sum within a formula is scaled to the pool, so the data go the same way as the replicates.
        double value = contrast(deals, pool).applyAsDouble(deals.observed());
        double tolerance = studentized
                ? ROUNDING_OF_ERRORS * (1 + Math.abs(value))
                : 2 * observed.tolerance() + ROUNDING * Math.abs(value);
        if (studentized && !Double.isFinite(value)) {
            throw new UndefinedException(
                    "The statistic has no standard error to studentize by here. Use the permutation test.");
        }
        return new NullDistribution(values, value, observed.spec().contrast().neutral(), tolerance, false);
    }

    private ToDoubleFunction<Deal> contrast(Deals deals, Values pool) {
        Estimator estimator = observed.spec().bind(pool);
        double[] weights = new double[pool.size()];
        double[] changes = new double[studentized ? pool.size() : 0];
        double[] byHand = new double[2];
        return deal -> {
            double variance = 0;
            for (int hand = 0; hand < 2; hand++) {
                deals.weigh(deal, hand, weights, 0);
                byHand[hand] = estimator.evaluate(weights);
                if (studentized) {
                    estimator.deletionChanges(weights, changes);
                    variance += new JackknifeSquares()
                            .add(deals, deal, hand, changes)
                            .variance(deals);
                }
            }
            if (observed.spec().contrast() == Contrast.RATIO) {
                return byHand[0] / byHand[1];
            }
            return (byHand[0] - byHand[1]) / (studentized ? Math.sqrt(variance) : 1);
        };
    }
}
