package org.redraw.engine.inference;

import org.redraw.engine.math.Distribution;

/**
 * The double bootstrap. A resample's own percentile bound at a level lies above the estimate, which is its truth, just
 * when its share is below that level.
 *
 * @param shares for each resample, the chance that a resample of it falls below the estimate
 */
record Calibration(Distribution shares) {
    /** The quantiles at the levels whose bounds hold as often as they should. */
    Limits limits(Distribution replicates, Tails tails) {
        return tails.limits(probability -> {
            End level = IntervalFormulas.quantile(shares, probability);
            double ofLevel = Double.isNaN(level.monteCarloError()) ? 0 : Math.pow(level.monteCarloError(), 2);
            return IntervalFormulas.quantile(
                    replicates, level.value(), level.value() * (1 - level.value()) + replicates.size() * ofLevel);
        });
    }

    /** Of the percentile interval as it is. */
    double plainCoverage(Tails tails) {
        Limits levels = tails.limits(End::exact);
        return shares.shareBelow(levels.upper().value())
                - shares.shareBelow(levels.lower().value());
    }
}
