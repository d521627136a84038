package org.redraw.engine.replicates;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.statistic.Estimate;

/**
 * Resamples until each side of the estimate has been hit a few times. That takes long only in the tails, where the share
 * matters; and a share that is uniform stays so under this rule.
 */
final class SequentialShare implements InnerShare {
    /** About the draws that a resample takes on average. */
    static final int USUAL_DRAWS = 60;

    private static final int ENOUGH_HITS = 6;
    private static final int MOST_DRAWS = 600;

    private final Estimate estimate;
    private final InnerResampler resampler;

    SequentialShare(Estimate estimate, Units units, Runner runner) {
        this.estimate = estimate;
        this.resampler = new InnerResampler(units, runner);
    }

    @Override
    public double of(Resample resample, UniformRandomProvider random) {
        DoubleSupplier draw = resampler.within(resample, random);
        double below = 0;
        double above = 0;
        for (int inner = 0; inner < MOST_DRAWS && Math.min(below, above) < ENOUGH_HITS; inner++) {
            double value = FloatingPoint.snapOrInfinite(draw.getAsDouble(), estimate.value(), estimate.tolerance());
            double tie = value == estimate.value() ? 0.5 : 0;
            below += value < estimate.value() ? 1 : tie;
            above += value > estimate.value() ? 1 : tie;
        }
        return below / (below + above);
    }
}
