package org.redraw.engine.permutation;

import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.scheme.Deal;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.Values;

/** Brunner and Munzel's statistic of two samples of clusters or counts: P(X > Y) less a half, in standard errors. */
final class DealtPlacements extends Locations implements DealtStatistic {
    private final Deals deals;
    private final Ordering rising;

    // By sample and place.
    private final double[][] weights;
    private final double[][] othersBelow;

    DealtPlacements(Deals deals, Values pool) {
        super(2, FloatingPoint.error(1, 1, pool.size()));
        this.deals = deals;
        this.rising = new Ordering(pool.x(), 0, pool.size());
        this.weights = new double[2][pool.size()];
        this.othersBelow = new double[2][pool.size()];
    }

    @Override
    public double evaluate(Deal deal) {
        deals.weigh(deal, 0, weights[0], 0);
        deals.weigh(deal, 1, weights[1], 0);
        double[] totals = {countBelow(weights[0], othersBelow[1]), countBelow(weights[1], othersBelow[0])};
        double chance = Vectors.dot(weights[0], othersBelow[0]) / totals[0] / totals[1];
        for (int hand = 0; hand < 2; hand++) {
            double[] below = othersBelow[hand];
            double others = totals[1 - hand];
            double mean = others * (hand == 0 ? chance : 1 - chance);
            double variance =
                    deals.meanVariance(deal, hand, totals[hand], place -> below[place] - mean) / (others * others);
            variances[hand] = variance <= locationError * locationError ? 0 : variance;
        }
        locations[0] = chance - 0.5;
        return studentized(deals, deal);
    }

    /** Writes the weight below each place, with ties as half, and returns all of it. */
    private double countBelow(double[] own, double[] below) {
        double[] sorted = rising.sorted();
        double passed = 0;
        double tied = 0;
        int start = 0;
        for (int end = 1; end <= sorted.length; end++) {
            tied += own[rising.row(end - 1)];
            if (end == sorted.length || sorted[end] != sorted[start]) {
                for (; start < end; start++) {
                    below[rising.row(start)] = passed + tied / 2;
                }
                passed += tied;
                tied = 0;
            }
        }
        return passed;
    }

    @Override
    public ObservedValue observed() {
        double value = evaluate(deals.observed());
        return new ObservedValue(value, toleranceOf(value), 0);
    }
}
