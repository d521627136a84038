package org.redraw.engine.statistic;

import java.util.Arrays;
import java.util.function.Function;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.FloatingPoint;

/**
 * What each row weighs in the data as observed. An {@link Estimator} that is bound to such rows takes factors of these
 * weights, so that all ones are still the data themselves.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
public record CaseWeights(Kind kind, double[] values) {
    /** What a weight means. */
    public enum Kind {
        /** So many observations, each drawn on its own. */
        COUNTS,
        /** So many observations, all drawn with the row's cluster. */
        COUNTS_IN_CLUSTERS,
        /** One observation, which represents so many. */
        SAMPLING
    }

    public boolean areCounts() {
        return kind != Kind.SAMPLING;
    }

    /** A row's weight times a factor. A count that was drawn, divided by the observed one, gives that very count. */
    public double times(int row, double factor) {
        return kind == Kind.COUNTS ? drawn(values[row], factor) : values[row] * factor;
    }

    /** How often a unit of so many copies is in a resample. */
    public static double drawn(double copies, double factor) {
        double product = copies * factor;
        double whole = Math.rint(product);
        return Math.abs(product - whole) <= 2 * FloatingPoint.EPSILON * product ? whole : product;
    }

    public CaseWeights range(int from, int to) {
        return new CaseWeights(kind, Arrays.copyOfRange(values, from, to));
    }

    /** Binds a statistic of one sample, given how it is bound to rows of weight 1. */
    Function<Slice, Estimator> applied(StatisticSpec spec, Function<Slice, Estimator> plain) {
        boolean ofOrder = spec.is(Statistic.Trait.RESISTANT) || !spec.isSmooth();
        return data -> spec.is(SumForm.SUM)
                ? new WeightedTotal(data, this)
                : new WeightedStatistic(plain.apply(data), data, this, ofOrder && !spec.is(Statistic.Trait.LABELS));
    }

    /** For a statistic that takes the samples together. */
    Estimator across(Values values, Estimator plain) {
        return new WeightedStatistic(plain, new Slice(values.x(), values.y(), 0, values.size()), this, false);
    }
}
