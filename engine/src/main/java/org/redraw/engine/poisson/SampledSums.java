package org.redraw.engine.poisson;

import java.util.Optional;
import org.redraw.engine.inference.Events;
import org.redraw.engine.inference.Sampled;
import org.redraw.engine.inference.SkewedT;
import org.redraw.engine.statistic.IntervalScale;

/** One sample's statistic, as its sums show it. */
record SampledSums(
        Optional<IntervalScale> scale,
        double value,
        InfluenceMoments influence,
        long rows,
        Optional<Events> events,
        boolean hasEitherSign,
        Optional<Pair> quotient)
        implements Sampled {
    @Override
    public Optional<SkewedT> on(IntervalScale wanted) {
        double error = influence.error() * Math.sqrt(rows / (rows - 1.0)) * wanted.slope(value);
        double degrees = wanted.isSpread() ? Double.POSITIVE_INFINITY : rows - 1;
        return wanted.holds(value) && Double.isFinite(error)
                ? Optional.of(new SkewedT(wanted, value, error, degrees, influence.acceleration()))
                : Optional.empty();
    }
}
