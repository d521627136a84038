package org.redraw.engine.poisson;

import java.util.Optional;
import java.util.function.Function;
import org.redraw.engine.inference.Events;
import org.redraw.engine.inference.Sampled;
import org.redraw.engine.inference.SkewedT;
import org.redraw.engine.statistic.IntervalScale;

/** One statistic, as its sums show it. */
record SampledSums(
        Optional<IntervalScale> scale,
        Function<IntervalScale, Optional<SkewedT>> onScale,
        Optional<Events> events,
        boolean hasEitherSign,
        Optional<Pair> quotient)
        implements Sampled {
    @Override
    public Optional<SkewedT> on(IntervalScale wanted) {
        return onScale.apply(wanted);
    }
}
