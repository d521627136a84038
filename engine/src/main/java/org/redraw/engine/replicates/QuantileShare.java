package org.redraw.engine.replicates;

import java.util.Optional;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.statistic.Estimate;

/** A resample's k-th value lies below a point if k of its draws do, which has a binomial chance. */
record QuantileShare(Estimate estimate, double probability) implements InnerShare {
    static Optional<InnerShare> of(Estimate estimate, Units units) {
        return estimate.spec()
                .probability()
                .filter(share -> units.areRows() && !units.haveCopies() && units.cells() == 1)
                .map(share -> new QuantileShare(estimate, share));
    }

    @Override
    public double of(Resample resample, UniformRandomProvider random) {
        double[] x = estimate.values().x();
        double[] counts = resample.rowWeights();
        double below = 0;
        double upTo = 0;
        for (int row = 0; row < x.length; row++) {
            below += x[row] < estimate.value() ? counts[row] : 0;
            upTo += x[row] <= estimate.value() ? counts[row] : 0;
        }
        // Between two ranks the incomplete beta function interpolates.
        double rank = (x.length - 1) * probability + 1;
        return (Beta.regularizedBeta(below / x.length, rank, x.length + 1 - rank)
                        + Beta.regularizedBeta(upTo / x.length, rank, x.length + 1 - rank))
                / 2;
    }
}
