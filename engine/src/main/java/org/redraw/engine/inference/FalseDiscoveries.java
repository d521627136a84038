package org.redraw.engine.inference;

import org.redraw.engine.math.Ordering;

/** Adjusts p-values for the false discovery rate. */
public final class FalseDiscoveries {
    private FalseDiscoveries() {}

    /** Benjamini and Hochberg's step-up p-values, as R's {@code p.adjust}. */
    public static double[] adjust(double[] pValues) {
        Ordering order = new Ordering(pValues, 0, pValues.length);
        double[] adjusted = new double[pValues.length];
        double smallest = 1;
        for (int rank = pValues.length; rank > 0; rank--) {
            int test = order.row(rank - 1);
            smallest = Math.min(smallest, pValues[test] * ((double) pValues.length / rank));
            adjusted[test] = smallest;
        }
        return adjusted;
    }
}
