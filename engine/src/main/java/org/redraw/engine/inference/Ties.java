package org.redraw.engine.inference;

import java.util.Arrays;
import org.redraw.engine.math.Distribution;

/** How many equal values at a quantile mislead a method. A quantile's standard error is half the root of the rows in rank. */
public enum Ties {
    /** Enough to move the estimate by a standard error: too many for a method that smooths or rescales the replicates. */
    SOME,
    /** Too many for a test that shifts the data. */
    SEVERAL,
    /** Enough to hold the quantile fast: too many for the replicates' own quantiles as well. */
    MANY;

    public boolean areAt(double[] values, double share) {
        double held = new Distribution(values).at((int) Math.round((values.length - 1) * share));
        double root = Math.sqrt(values.length);
        double harmless =
                switch (this) {
                    case SOME -> Math.max(2, root / 2);
                    case SEVERAL -> Math.max(4, root);
                    case MANY -> Math.max(4, Math.min(2 * root, values.length / 5.0));
                };
        return Arrays.stream(values).filter(value -> value == held).count() > harmless;
    }
}
