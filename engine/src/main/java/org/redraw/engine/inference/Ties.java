package org.redraw.engine.inference;

import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.Values;

/** How many equal values at a quantile mislead a method. A quantile's standard error is half the root of the rows in rank. */
public enum Ties {
    /** Enough to move the estimate by a standard error: too many for a method that smooths or rescales the replicates. */
    SOME,
    /** Too many for a test that shifts the data. */
    SEVERAL,
    /** Enough to hold the quantile fast: too many for the replicates' own quantiles as well. */
    MANY;

    public boolean areAt(double[] values, double share) {
        return areAt(Values.of(values), share);
    }

    /** Takes one sample, which may have weights. */
    public boolean areAt(Values values, double share) {
        Frequencies all = new Frequencies(values);
        double size = (double) all.size();
        double held = all.at(Math.round((size - 1) * share));
        double root = Math.sqrt(size);
        double harmless =
                switch (this) {
                    case SOME -> Math.max(2, root / 2);
                    case SEVERAL -> Math.max(4, root);
                    case MANY -> Math.max(4, Math.min(2 * root, size / 5));
                };
        return all.count(value -> value == held) > harmless;
    }
}
