package org.redraw.engine.inference;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.redraw.engine.statistic.IntervalScale;

/** What the data show of a statistic, as far as the automatic interval asks. Rows can answer, and so can sums. */
public interface Sampled {
    /** Two statistics whose difference or quotient is wanted. Their correlation is computed only on demand. */
    record Pair(Sampled first, Sampled second, DoubleSupplier correlation) {}

    /** The scale of its t interval; empty if it has none. */
    Optional<IntervalScale> scale();

    /** Empty if the estimate or a deletion leaves that scale. */
    Optional<SkewedT> on(IntervalScale scale);

    /** If the values are zeros and ones. */
    Optional<Events> events();

    /** Whether the data leave open which side of 0 the statistic is on. */
    boolean hasEitherSign();

    /** The numerator and the denominator, if it is a quotient. */
    Optional<Pair> quotient();
}
