package org.redraw.engine.permutation;

import java.util.Arrays;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Quantiles;
import org.redraw.engine.scheme.Deal;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.Values;

/** Quantiles of samples of clusters, each over Woodruff's error: that of the share of its rows below it. */
final class ClusteredQuantiles extends Locations implements DealtStatistic {
    private final Deals deals;
    private final double share;
    private final double[] x;
    private final Ordering rising;
    private final double[] weights;

    /** For one sample, the rank at which each of the pool's values ends. */
    private final double[] ends;

    ClusteredQuantiles(double share, Deals deals, Values pool) {
        super(deals.hands(), 2 * Pool.of(pool).meanError());
        this.deals = deals;
        this.share = share;
        this.x = pool.x();
        this.rising = new Ordering(x, 0, x.length);
        this.weights = new double[x.length];
        this.ends = new double[x.length];
    }

    @Override
    public double evaluate(Deal deal) {
        for (int hand = 0; hand < locations.length; hand++) {
            deals.weigh(deal, hand, weights, 0);
            double total = 0;
            for (int rank = 0; rank < ends.length; rank++) {
                total += weights[rising.row(rank)];
                ends[rank] = total;
            }
            locations[hand] = quantile(share);
            variances[hand] = SampleQuantile.variance(this::quantile, share, shareError(deal, hand, total));
        }
        return studentized(deals, deal);
    }

    /** At least that of independent rows, which few clusters can fall below by chance. */
    private double shareError(Deal deal, int hand, double total) {
        double own = locations[hand];
        double variance =
                deals.meanVariance(deal, hand, total, place -> x[place] == own ? 0 : (x[place] < own ? 1 : 0) - share);
        return Math.sqrt(Math.max(variance, share * (1 - share) / total));
    }

    private double quantile(double probability) {
        return Quantiles.linear((long) ends[ends.length - 1], probability, this::at);
    }

    /** Ends are whole numbers, so the search never finds one, and gives the first beyond the rank. */
    private double at(long rank) {
        return rising.sorted()[-Arrays.binarySearch(ends, rank + 0.5) - 1];
    }

    @Override
    public ObservedValue observed() {
        double value = evaluate(deals.observed());
        return new ObservedValue(value, toleranceOf(value), 0);
    }
}
